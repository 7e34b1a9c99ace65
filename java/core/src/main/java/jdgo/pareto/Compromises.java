package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import jdgo.auto.AutoMethod;
import jdgo.auto.CoordinateSearch;
import jdgo.auto.DirectAuto;
import jdgo.evaluation.RunContext;
import jdgo.local.LocalSearch;
import jdgo.model.Option;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.search.Method;
import jdgo.search.Strategy;

/** Lets a single-objective search work on one end of the front, or on one place between. */
final class Compromises extends FrontMethod {
  /** The searches, each with its evaluations per variable. */
  enum Search {
    LOCAL(10),
    COORDINATES(12),
    AUTO(20);

    final double budget;

    Search(double budget) {
      this.budget = budget;
    }
  }

  /** At an end, the other objectives have this weight, which only breaks ties. */
  private static final double OTHERS = 1e-2;

  /** The greatest excess is smoothed over this distance on the scaled front. */
  private static final double SMOOTHING = 0.1;

  /** See {@link Subproblem}. It shrinks as the front gets denser. */
  private static final double MARGIN = 2e-3;

  /** The first search for an end has the evaluations of so many gradient steps. */
  private static final double END_ITERATIONS = 6;

  /** This fraction of the later searches is for an end. */
  private static final double END_FRACTION = 0.3;

  private final Search search;

  Compromises(
      RunContext run, Designs designs, SuccessRate success, SplitMix64 random, Search search) {
    super(run, designs, success, random);
    this.search = search;
  }

  @Override
  public boolean turn() {
    if (!designs.hasValues()) {
      return false;
    }
    Scaling scaling = designs.scaling();
    int m = scaling.range.length;
    // Later searches are longer, since the easy gains have been made.
    long budget =
        (long) Math.max(search.budget * n, search == Search.AUTO ? run.evaluations() / 20.0 : 0);
    if (designs.front.size() == 0 || random.uniform() < END_FRACTION) {
      solve(
          end(
              (int) (m * random.uniform()),
              scaling.ideal,
              scaling.range,
              random.scale(1e-4, OTHERS)),
          designs.best(),
          budget);
    } else {
      double[] target = scaling.scaled(designs.parent(random).f);
      Arrays.setAll(target, k -> target[k] + designs.spacing() * random.normal() / 2);
      solve(f -> smoothExcess(scaling.scaled(f), target), designs.best(), budget);
    }
    return true;
  }

  /** Samples the centre and its axes, unless enough is known, and then searches for each end. */
  void open() {
    if (designs.latest().size() <= n + 1 || !designs.hasValues()) {
      evaluate(star());
    }
    if (!designs.hasValues()) {
      return;
    }
    // No search starts where another has ended, which may be on a piece of front far from its own
    // end.
    List<Design> starts =
        designs.latest().stream().filter(d -> d.f != null).collect(Collectors.toList());
    double limit =
        starts.stream().mapToDouble(d -> d.violation).sorted().toArray()[starts.size() / 3];
    starts.removeIf(d -> d.violation > limit);
    starts.addAll(designs.front.members());
    double[] spread = designs.spread();
    for (int k = 0; k < spread.length; k++) {
      solve(
          end(k, designs.scaling().ideal, spread, OTHERS),
          starts,
          (long) (END_ITERATIONS * (n + 1)));
    }
  }

  private List<double[]> star() {
    double[] start = new double[n];
    Arrays.setAll(
        start, a -> run.options().get(Option.SEED) == 0 ? 0.5 : 0.3 + 0.4 * random.uniform());
    List<double[]> points = new ArrayList<>();
    points.add(run.space().toUser(start));
    for (int k = 0; k < 2 * n; k++) {
      double[] point = start.clone();
      point[k / 2] += (k % 2 == 0 ? 1 : -1) / 3.0;
      points.add(run.space().toUser(point));
    }
    return points;
  }

  private static ToDoubleFunction<double[]> end(
      int objective, double[] origin, double[] range, double others) {
    return f -> {
      double sum = 1;
      for (int k = 0; k < f.length; k++) {
        sum += (k == objective ? 1 : others) * (f[k] - origin[k]) / range[k];
      }
      return sum;
    };
  }

  /** A smooth maximum. It rises with every objective, so its minimizers are on the front. */
  private static double smoothExcess(double[] y, double[] target) {
    Vectors.subtract(y, target, y);
    double most = Arrays.stream(y).max().getAsDouble();
    return 1
        + most
        + SMOOTHING
            * StrictMath.log(
                Arrays.stream(y).map(v -> StrictMath.exp((v - most) / SMOOTHING)).sum());
  }

  private void solve(ToDoubleFunction<double[]> scalarization, List<Design> starts, long budget) {
    Design start =
        Collections.min(starts, Comparator.comparingDouble(d -> scalarization.applyAsDouble(d.f)));
    new Subproblem(this, scalarization, search == Search.LOCAL ? MARGIN * designs.spacing() : 0)
        .solve(start, budget, this::search);
  }

  private void search(RunContext inner) {
    if (search == Search.LOCAL) {
      LocalSearch.of(inner).ifPresent(local -> local.adaptive().from(inner.evaluator().best()));
    } else if (search == Search.COORDINATES) {
      Method lines = new CoordinateSearch(inner);
      boolean more = true;
      while (more) {
        more = lines.turn();
      }
    } else {
      Strategy auto = new DirectAuto(inner, EnumSet.allOf(AutoMethod.class));
      auto.start();
      while (!auto.exhausted()) {
        auto.iterate();
      }
    }
  }
}
