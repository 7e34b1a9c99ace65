package jdgo.study;

import java.util.Arrays;
import jdgo.model.Bounds;
import jdgo.model.Problem;
import jdgo.model.VectorFunction;
import jdgo.numeric.SplitMix64;

/** Five species and seven reactions under mass action, observed at twelve times with noise. */
final class ReactionNetwork {
  /** Each reaction's two reactants and its product. Species 5 stands for none, and stays at 1. */
  private static final int[][] REACTIONS = {
    {0, 5, 1}, {1, 5, 0}, {1, 5, 2}, {0, 1, 3}, {3, 5, 2}, {2, 5, 4}, {1, 2, 4}
  };

  private static final int SPECIES = 5;
  private static final int TIMES = 12;
  private static final int STEPS = 30;
  private static final double NOISE = 0.01;

  private ReactionNetwork() {}

  /**
   * The fit to the data of seeded rate constants. Its target is their own sum of squares.
   *
   * @param rounded whether the simulation gives only four decimals, as a program's output might
   */
  static FitCase fit(int seed, boolean rounded) {
    SplitMix64 random = new SplitMix64(seed);
    double[] truth = new double[REACTIONS.length];
    Arrays.setAll(truth, j -> random.scale(0.03, 30));
    double[] data = Arrays.stream(simulate(truth)).map(y -> y + NOISE * random.normal()).toArray();
    VectorFunction residuals =
        (k, out) -> {
          double[] y = simulate(k);
          Arrays.setAll(out, i -> (rounded ? Math.rint(1e4 * y[i]) / 1e4 : y[i]) - data[i]);
        };
    Problem problem =
        Problem.ofResiduals(residuals, data.length, Bounds.cube(truth.length, 0.01, 100));
    return new FitCase(problem.named("network " + seed), problem.objective().value(truth), true);
  }

  /** The times double from 0.01. A step takes from no species more than it has, so it is stable. */
  private static double[] simulate(double[] k) {
    double[] observed = new double[SPECIES * TIMES];
    double[] y = {1, 0, 0, 0, 0, 1};
    for (int time = 0; time < TIMES; time++) {
      double h = Math.scalb(0.01, Math.max(0, time - 1)) / STEPS;
      for (int step = 0; step < STEPS; step++) {
        y = advance(y, k, h);
      }
      System.arraycopy(y, 0, observed, SPECIES * time, SPECIES);
    }
    return observed;
  }

  private static double[] advance(double[] y, double[] k, double h) {
    double[] made = y.clone();
    double[] decay = new double[y.length];
    for (int r = 0; r < k.length; r++) {
      decay[REACTIONS[r][0]] += h * k[r] * y[REACTIONS[r][1]];
      decay[REACTIONS[r][1]] += h * k[r] * y[REACTIONS[r][0]];
    }
    decay[SPECIES] = 0;
    for (int r = 0; r < k.length; r++) {
      int[] species = REACTIONS[r];
      double amount =
          h * k[r] * y[species[0]] * y[species[1]] / (1 + decay[species[0]] + decay[species[1]]);
      made[species[0]] -= amount;
      made[species[1]] -= amount;
      made[species[2]] += amount;
    }
    made[SPECIES] = 1;
    return made;
  }
}
