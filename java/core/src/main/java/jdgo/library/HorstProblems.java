package jdgo.library;

import static java.lang.Math.abs;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static jdgo.library.Terms.square;
import static jdgo.numeric.Vectors.dot;

/** The problems of Horst, Pardalos and Thoai: mostly concave functions on polytopes. */
final class HorstProblems {
  private static final double[][] HORST6_QUADRATIC = {
    {0.992934, -0.640117, 0.337286},
    {-0.640117, -0.814622, 0.960807},
    {0.337286, 0.960807, 0.500874}
  };
  private static final double[] HORST6_LINEAR = {-0.992372, -0.046466, 0.891766};
  private static final double[][] HORST6_ROWS = {
    {0.488509, 0.063565, 0.945686, 2.865062},
    {-0.578592, -0.324014, -0.501754, -1.491608},
    {-0.719203, 0.099562, 0.445225, 0.519588},
    {-0.346896, 0.637939, -0.257623, 1.584087},
    {-0.202821, 0.647361, 0.920135, 2.198036},
    {-0.983091, -0.88642, -0.802444, -1.301853},
    {-0.305441, -0.180123, -0.515399, -0.73829}
  };

  private HorstProblems() {}

  static void define(Formulas all) {
    all.minimize(
            "Horst1", x -> -square(x[0]) - 4 * square(x[1]) + 4 * x[0] * x[1] + 2 * x[0] + 4 * x[1])
        .subjectTo(new double[][] {{-4, 2, 1}, {1, 1, 4}, {1, -4, 1}});
    all.minimize("Horst2", x -> -square(x[0]) - pow(x[1], 1.5))
        .subjectTo(new double[][] {{1, 2, 4}, {1, -2, 1}, {-1, 1, 1}});
    all.minimize("Horst3", x -> -square(x[0]) + 4.0 / 3 * x[0] + log(1 + x[1]) - 4.0 / 9)
        .subjectTo(new double[][] {{-2, 1, 1}, {1, 1, 1.5}, {1, 0.1, 1}});
    all.minimize("Horst4", x -> -ridge(x))
        .subjectTo(
            new double[][] {{1, 1, 2, 6}, {1, 0.5, 0, 2}, {0, -1, -2, -1}, {-1, 0, 0, -0.5}});
    all.minimize("Horst5", x -> -ridge(x) - square(x[0]))
        .subjectTo(new double[][] {{1, 1, 1, 2}, {1, 1, -0.25, 1}, {-2, -2, 1, 1}, {0, 0, 1, 3}});
    all.minimize("Horst6", HorstProblems::horst6).subjectTo(HORST6_ROWS);
    all.minimize("Horst7", x -> -square(x[0] + 0.5 * x[2] - 2) - ridge(x))
        .subjectTo(new double[][] {{-1, -1, 0.5, 1}, {1, 2, 0, 6}, {-2, -4, -2, -1}, {0, 0, 1, 3}});
  }

  private static double ridge(double[] x) {
    return pow(abs(x[0] + 0.5 * x[1] + 2.0 / 3 * x[2]), 1.5);
  }

  private static double horst6(double[] x) {
    double quadratic = 0;
    for (int j = 0; j < 3; j++) {
      quadratic += dot(HORST6_QUADRATIC[j], x, 0, 3) * x[j];
    }
    return quadratic + dot(HORST6_LINEAR, x, 0, 3);
  }
}
