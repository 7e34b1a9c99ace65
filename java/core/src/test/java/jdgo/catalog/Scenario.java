package jdgo.catalog;

import java.util.Arrays;
import java.util.SplittableRandom;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/** A random problem that an algorithm accepts, with a random combination of options. */
final class Scenario {
  final Bounds bounds;
  final boolean[] whole;
  final boolean constrained;
  final boolean maximizes;
  final int budget;
  final Objective objective;
  final double[] trusted;
  Options options;

  private final SplittableRandom random;
  private final double[] lower;
  private final double[] upper;
  private final String description;

  Scenario(Algorithm algorithm, long seed) {
    random = new SplittableRandom(seed * 7919 + algorithm.name().hashCode());
    int n = 1 + random.nextInt(3);
    lower = new double[n];
    upper = new double[n];
    whole = new boolean[n];
    boolean[] log = new boolean[n];
    for (int j = 0; j < n; j++) {
      whole[j] = algorithm.takesIntegers() && chance(0.25);
      log[j] = algorithm.scope() != Algorithm.Scope.LINEAR && chance(0.25);
      lower[j] = log[j] ? random.nextDouble(0.01, 2) : random.nextDouble(-5, 2);
      boolean fixed = j > 0 && !whole[j] && chance(0.2);
      upper[j] = fixed ? lower[j] : lower[j] + random.nextDouble(2.5, 30);
    }
    bounds = Bounds.of(lower, upper);
    constrained = algorithm.scope() != Algorithm.Scope.BOX && chance(0.8);
    maximizes = chance(0.25);
    budget = 30 + random.nextInt(400);
    int kind = random.nextInt(7);
    objective = landscape(kind, point());
    trusted = chance(0.3) ? point() : null;
    options =
        Options.defaults()
            .maxEvals(budget)
            .with(Option.INTEGERS, whole)
            .with(Option.LOGSCALE, log)
            .with(Option.MAXIMIZE, maximizes)
            .with(Option.X0, trusted)
            .with(Option.SAMPLES, true)
            .with(Option.POLISH, chance(0.3))
            .with(Option.LOCALSEARCH, Option.LOCALSEARCH.choices().get(random.nextInt(3)))
            .with(Option.REPEATS, chance(0.2) ? 3 : 0)
            .with(Option.TOLX, chance(0.2) ? 0.01 : 0)
            .with(Option.STALL, chance(0.2) ? 8 : null);
    description =
        "seed "
            + seed
            + ", landscape "
            + kind
            + ", D = "
            + bounds
            + ", whole "
            + Arrays.toString(whole);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double[] point() {
    double[] x = new double[lower.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = lower[j] + random.nextDouble() * (upper[j] - lower[j]);
      x[j] = whole[j] ? Math.min(Math.ceil(x[j]), Math.floor(upper[j])) : x[j];
    }
    return x;
  }

  private Objective landscape(int kind, double[] centre) {
    Objective bumpy =
        x -> {
          double sum = 0;
          for (int j = 0; j < x.length; j++) {
            sum +=
                0.05 * (x[j] - centre[j]) * (x[j] - centre[j]) - StrictMath.cos(x[j] - centre[j]);
          }
          return sum;
        };
    switch (kind) {
      case 0:
        return x -> 7;
      case 1:
        return x -> 1e300 * bumpy.value(x);
      case 2:
        return x -> 1e-300 * bumpy.value(x);
      case 3:
        return x -> Math.floor(bumpy.value(x));
      case 4:
        return x -> fraction(x) > 0.45 ? Double.NaN : bumpy.value(x);
      case 5:
        return x -> fraction(x) < 0.3 ? Double.NEGATIVE_INFINITY : bumpy.value(x);
      default:
        return bumpy;
    }
  }

  /** How far along its range the first variable is. */
  private double fraction(double[] x) {
    return (x[0] - lower[0]) / (upper[0] - lower[0]);
  }

  /** A linear constraint that cuts off the box's centre. */
  double constraint(double[] x) {
    return fraction(x) - 0.4;
  }

  boolean hasIntegers() {
    for (boolean isWhole : whole) {
      if (isWhole) {
        return true;
      }
    }
    return false;
  }

  Problem problem(Objective recorded) {
    Problem problem = Problem.of(recorded, bounds);
    return constrained ? problem.withConstraints(1, 0, (x, g, h) -> g[0] = constraint(x)) : problem;
  }

  @Override
  public String toString() {
    return description;
  }
}
