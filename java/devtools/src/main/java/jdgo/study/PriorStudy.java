package jdgo.study;

import java.util.Arrays;
import java.util.Locale;
import jdgo.Solver;
import jdgo.model.Options;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.numeric.SplitMix64;
import jdgo.space.Space;
import jdgo.store.DoubleList;

/**
 * Measures what random old points are worth to DIRECT_auto on the fresh problems, for tools/study.
 */
public final class PriorStudy {
  private static final int OLD_POINTS = 150;
  private static final long BUDGET_OVER_N = 1000;
  private static final double TOL = 0.01;

  private PriorStudy() {}

  /** The old points of a problem, a row each. */
  public static double[][] oldPoints(FreshProblem fresh) {
    Space space = new Space(fresh.problem.bounds(), Options.defaults());
    SplitMix64 random = new SplitMix64(fresh.problem.name().hashCode());
    double[][] points = new double[OLD_POINTS][];
    Arrays.setAll(points, i -> space.toUser(random.point(new double[space.dimension()])));
    return points;
  }

  /** Runs DIRECT_auto until it is on target, or for so many new evaluations. */
  public static Result run(FreshProblem fresh, boolean withPrior, long budget) {
    Options options = Options.defaults().maxEvals(budget).target(fresh.target, TOL);
    double[][] old = oldPoints(fresh);
    double[] values = Arrays.stream(old).mapToDouble(fresh.problem.objective()::value).toArray();
    return Solver.named("DIRECT_auto")
        .minimize(fresh.problem, withPrior ? options.prior(old, values) : options);
  }

  /** Takes seeds with commas between. A run that fails counts as twice its budget. */
  public static void main(String[] args) {
    DoubleList ratios = new DoubleList();
    for (String seed : args[0].split(",", -1)) {
      for (FreshProblem fresh : FreshProblem.all(Long.parseLong(seed))) {
        long budget = BUDGET_OVER_N * fresh.problem.bounds().dimension();
        double without = cost(run(fresh, false, budget), budget);
        double with = cost(run(fresh, true, budget), budget);
        // A problem that an old point solves, or that neither run does, shows nothing.
        if (with > 0 && Math.min(with, without) <= budget) {
          ratios.add(with / without);
        }
      }
    }
    double[] all = ratios.toArray(0);
    System.out.printf(
        Locale.ROOT,
        "%d problems: with the old points %.2f times the new evaluations; under half in %d, more in %d, over twice in %d%n",
        all.length,
        StrictMath.exp(Arrays.stream(all).map(StrictMath::log).average().orElse(0)),
        Arrays.stream(all).filter(ratio -> ratio < 0.5).count(),
        Arrays.stream(all).filter(ratio -> ratio > 1).count(),
        Arrays.stream(all).filter(ratio -> ratio > 2).count());
  }

  private static double cost(Result result, long budget) {
    return result.stop() == Stop.TARGET ? (double) result.evaluations() : 2.0 * budget;
  }
}
