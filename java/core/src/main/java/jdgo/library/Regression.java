package jdgo.library;

import static java.lang.Math.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;
import static jdgo.library.Terms.square;

import java.util.Arrays;

/** The squared misfit of a sum of damped sinusoids, each with a damping, frequency and phase. */
final class Regression {
  /** The sinusoids that make the observations. A smaller problem has the first one or two. */
  private static final double[] TRUTH = {-0.2, 0.4, 0.3, -0.3, 0.3, 0.1, -0.4, 0.6, 0.2};

  private final int parameters;
  private final double[] observations;

  private Regression(int parameters, int times) {
    this.parameters = parameters;
    observations = new double[times];
    Arrays.setAll(observations, k -> signal(TRUTH, parameters, k + 1));
  }

  static void define(Formulas all) {
    for (int n : new int[] {3, 6, 9}) {
      for (int times : new int[] {10, 100}) {
        all.minimize("Non_Reg_n" + n + "_T" + times, new Regression(n, times)::misfit);
      }
    }
  }

  private static double signal(double[] x, int parameters, int t) {
    double sum = 0;
    for (int j = 0; j < parameters; j += 3) {
      sum += exp(x[j] * t) * sin(2 * PI * x[j + 1] * t + x[j + 2]);
    }
    return sum;
  }

  private double misfit(double[] x) {
    double sum = 0;
    for (int t = 1; t <= observations.length; t++) {
      sum += square(observations[t - 1] - signal(x, parameters, t));
    }
    return sum;
  }
}
