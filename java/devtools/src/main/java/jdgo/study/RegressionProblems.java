package jdgo.study;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Problem;

/** Fits of sums of curves to exact data from seeded parameters in the unit cube. */
final class RegressionProblems {
  private static final int OBSERVATIONS = 24;

  /** A curve's height at a time in [0, 1], given its parameters from index {@code j} on. */
  private interface Curve {
    double at(double t, double[] p, int j);
  }

  private final List<Problem> problems = new ArrayList<>();
  private final long seed;

  private RegressionProblems(long seed) {
    this.seed = seed;
  }

  static List<Problem> of(long seed) {
    Curve decay = (t, p, j) -> 10 * p[j] * exp(-20 * p[j + 1] * t);
    Curve bell = (t, p, j) -> 5 * p[j] * exp(-square((t - p[j + 1]) / (0.03 + 0.1 * p[j + 2])));
    Curve wave = (t, p, j) -> 3 * p[j] * sin(40 * p[j + 1] * t + 6 * p[j + 2]);
    Curve growth = (t, p, j) -> 5 * p[j] / (1 + exp(30 * p[j + 1] * (p[j + 2] - t)));
    RegressionProblems all = new RegressionProblems(seed);
    all.add("fit/decays", decay, 2, RegressionProblems::square);
    all.add("fit/bells", bell, 3, RegressionProblems::square);
    all.add("fit/waves", wave, 3, RegressionProblems::square);
    all.add("fit/robust", growth, 3, miss -> Math.abs(miss) / OBSERVATIONS);
    return all.problems;
  }

  private static double square(double t) {
    return t * t;
  }

  private void add(String name, Curve curve, int parameters, DoubleUnaryOperator loss) {
    for (int n = parameters; n <= 3 * parameters; n += parameters) {
      Random random = AffineFrame.random(seed, name, n);
      double[] truth = new double[n];
      Arrays.setAll(truth, j -> 0.1 + 0.8 * random.nextDouble());
      double[] data = new double[OBSERVATIONS];
      Arrays.setAll(data, i -> model(curve, parameters, truth, i));
      Objective misfit =
          p -> {
            double sum = 0;
            for (int i = 0; i < OBSERVATIONS; i++) {
              sum += loss.applyAsDouble(model(curve, parameters, p, i) - data[i]);
            }
            return sum;
          };
      problems.add(Problem.of(misfit, Bounds.cube(n, 0, 1)).named(name));
    }
  }

  private static double model(Curve curve, int parameters, double[] p, int observation) {
    double sum = 0;
    for (int j = 0; j < p.length; j += parameters) {
      sum += curve.at(observation / (OBSERVATIONS - 1.0), p, j);
    }
    return sum;
  }
}
