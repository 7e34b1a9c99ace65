package jdgo.study;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.Solver;
import jdgo.library.BbobFunction;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;

/** How near one solver came to the minimum of one BBOB problem, within each of the budgets. */
final class BbobRun {
  /** The targets are errors from 1e2 down to 1e-8, five to a decade. */
  static final int TARGETS = 51;

  /** The first of them, down to 1e-2. */
  static final int COARSE_TARGETS = 21;

  private static final int[] USUAL_BUDGETS_OVER_N = {10, 30, 100, 1000};

  final int function;
  final int instance;
  final int n;

  /** The least f - fMin within each budget. */
  private final double[] errors;

  private BbobRun(int function, int instance, int n, double[] errors) {
    this.function = function;
    this.instance = instance;
    this.n = n;
    this.errors = errors;
  }

  /** The budgets at which a run is measured: the usual ones below its own, and its own. */
  static List<Integer> budgetsOverN(int last) {
    return IntStream.concat(
            Arrays.stream(USUAL_BUDGETS_OVER_N).filter(budget -> budget < last), IntStream.of(last))
        .boxed()
        .collect(toList());
  }

  /**
   * Runs an algorithm of the catalog, or a variant that {@link AutoStudy} names. The former needs
   * only the public API, so an older jar at the front of the class path can be measured.
   */
  static BbobRun of(String solver, int function, int instance, int n, int budgetOverN) {
    BbobFunction f = new BbobFunction(function, instance, n);
    List<Integer> budgets = budgetsOverN(budgetOverN);
    double[] errors = new double[budgets.size()];
    Arrays.fill(errors, Double.POSITIVE_INFINITY);
    long[] calls = {0};
    Objective counted =
        x -> {
          double value = f.value(x);
          calls[0]++;
          for (int k = 0; k < errors.length; k++) {
            if (calls[0] <= (long) budgets.get(k) * n && value - f.fMin() < errors[k]) {
              errors[k] = value - f.fMin();
            }
          }
          return value;
        };
    double lastTarget = target(TARGETS - 1);
    Problem problem = Problem.of(counted, f.bounds());
    Options options =
        Options.defaults()
            .maxEvals((long) budgetOverN * n)
            .monitor(state -> errors[errors.length - 1] <= lastTarget);
    if (solver.startsWith(AutoStudy.VARIANT_PREFIX)) {
      AutoStudy.minimize(solver, problem, options);
    } else {
      Solver.named(solver).minimize(problem, options);
    }
    return new BbobRun(function, instance, n, errors);
  }

  /** Reads a line of tools/bbob-peers: function, instance, n and the errors, between tabs. */
  static BbobRun parse(String line) {
    double[] cells = Arrays.stream(line.split("\t", -1)).mapToDouble(Double::parseDouble).toArray();
    return new BbobRun(
        (int) cells[0], (int) cells[1], (int) cells[2], Arrays.copyOfRange(cells, 3, cells.length));
  }

  /** The number of budgets at which it was measured. */
  int budgets() {
    return errors.length;
  }

  /** The smaller error within each budget, of this run and another on the same problem. */
  BbobRun best(BbobRun other) {
    double[] least = new double[errors.length];
    Arrays.setAll(least, k -> Math.min(errors[k], other.errors[k]));
    return new BbobRun(function, instance, n, least);
  }

  private static double target(int index) {
    return StrictMath.pow(10, 2 - index / 5.0);
  }

  /** The percentage of the first targets that were reached within the budget with this index. */
  double percentReached(int targets, int budget) {
    return 100.0
        * IntStream.range(0, targets).filter(k -> errors[budget] <= target(k)).count()
        / targets;
  }
}
