package jdgo.library;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static jdgo.library.Terms.power;
import static jdgo.library.Terms.square;

/** Problems from the collections of Hock and Schittkowski (hs) and of Schittkowski (s). */
final class SchittkowskiProblems {
  private static final double ROOT_3 = sqrt(3);

  private SchittkowskiProblems() {}

  static void define(Formulas all) {
    all.minimize("hs021", x -> square(x[0]) / 100 + square(x[1]) - 100)
        .subjectTo(new double[][] {{-10, 1, -10}});
    all.minimize("hs021mod", SchittkowskiProblems::hs021mod)
        .subjectTo(new double[][] {{10, -1, 0, 0, 0, 0, 0, 10}});
    all.minimize("hs024", SchittkowskiProblems::hs024)
        .subjectTo(3, 0, (x, g, h) -> wedge(x, g, x[0] + ROOT_3 * x[1] - 6));
    all.minimize("hs035", SchittkowskiProblems::hs035).subjectTo(new double[][] {{1, 1, 2, 3}});
    all.minimize("hs036", SchittkowskiProblems::parcel).subjectTo(new double[][] {{1, 2, 2, 72}});
    all.minimize("hs037", SchittkowskiProblems::parcel)
        .subjectTo(new double[][] {{1, 2, 2, 72}, {-1, -2, -2, 0}});
    all.minimize("hs038", SchittkowskiProblems::hs038)
        .subjectTo(new double[][] {{1, 2, 2, 0, 72}, {-1, -2, -2, 0, 0}});
    all.minimize(
            "hs044",
            x -> x[0] - x[1] - x[2] - x[0] * x[2] + x[0] * x[3] + x[1] * x[2] - x[1] * x[3])
        .subjectTo(
            new double[][] {
              {1, 2, 0, 0, 8},
              {4, 1, 0, 0, 12},
              {3, 4, 0, 0, 12},
              {0, 0, 2, 1, 8},
              {0, 0, 1, 2, 8},
              {0, 0, 1, 1, 5}
            });
    all.minimize("hs076", SchittkowskiProblems::hs076)
        .subjectTo(new double[][] {{1, 2, 1, 1, 5}, {3, 1, 2, -1, 4}, {0, -1, -4, 0, -1.5}});
    all.minimize("s224", x -> 2 * square(x[0]) + square(x[1]) - 48 * x[0] - 40 * x[1])
        .subjectTo(4, 0, SchittkowskiProblems::s224Limits);
    all.minimize("s231", ScalableFunctions::rosenbrock)
        .subjectTo(2, 0, SchittkowskiProblems::s231Limits);
    all.minimize("s232", SchittkowskiProblems::hs024)
        .subjectTo(3, 0, (x, g, h) -> wedge(x, g, -6 + x[0] + ROOT_3 * x[1]));
    all.minimize("s250", SchittkowskiProblems::parcel)
        .subjectTo(2, 0, SchittkowskiProblems::s250Limits);
    all.minimize("s251", SchittkowskiProblems::parcel)
        .subjectTo(1, 0, (x, g, h) -> g[0] = excessGirth(x));
    all.minimize("s365mod", x -> x[0] * x[2]).subjectTo(9, 0, SchittkowskiProblems::s365Limits);
  }

  private static double hs021mod(double[] x) {
    double light = square(x[0]) + square(x[2]) + square(x[4]) + square(x[5]);
    double heavy = square(x[1]) + square(x[3]) + square(x[6]);
    return -100 + 0.01 * light + heavy;
  }

  private static double hs024(double[] x) {
    return (square(x[0] - 3) - 9) * (power(x[1], 3) / (27 * ROOT_3));
  }

  /** hs024 and s232 sum their last constraint in different orders. */
  private static void wedge(double[] x, double[] g, double last) {
    g[0] = -x[0] / ROOT_3 + x[1];
    g[1] = -x[0] - ROOT_3 * x[1];
    g[2] = last;
  }

  static double hs035(double[] x) {
    double linear = 9 - 8 * x[0] - 6 * x[1] - 4 * x[2];
    return linear
        + 2 * square(x[0])
        + 2 * square(x[1])
        + square(x[2])
        + 2 * x[0] * x[1]
        + 2 * x[0] * x[2];
  }

  private static double parcel(double[] x) {
    return -x[0] * x[1] * x[2];
  }

  private static double excessGirth(double[] x) {
    return -72 + x[0] + 2 * x[1] + 2 * x[2];
  }

  /** Colville's function with its terms in another order, which changes the rounding. */
  private static double hs038(double[] x) {
    return 100 * square(x[1] - square(x[0]))
        + square(1 - x[0])
        + 90 * square(x[3] - square(x[2]))
        + square(1 - x[2])
        + 10.1 * (square(x[1] - 1) + square(x[3] - 1))
        + 19.8 * (x[1] - 1) * (x[3] - 1);
  }

  private static double hs076(double[] x) {
    double squares = square(x[0]) + 0.5 * square(x[1]) + square(x[2]) + 0.5 * square(x[3]);
    return squares - x[0] * x[2] + x[2] * x[3] - x[0] - 3 * x[1] + x[2] - x[3];
  }

  private static void s224Limits(double[] x, double[] g, double[] h) {
    g[0] = -x[0] - 3 * x[1];
    g[1] = -18 + x[0] + 3 * x[1];
    g[2] = -x[0] - x[1];
    g[3] = -8 + x[0] + x[1];
  }

  private static void s365Limits(double[] x, double[] g, double[] h) {
    double p = abs(x[1]) + square(x[2]);
    double q = abs(x[2]) + square(x[1] - x[0]);
    g[0] = 4 - (square(x[3] - x[5]) + square(x[4] - x[6]));
    g[1] = 1 - (x[2] * x[3] - x[1] * x[4]) / p;
    g[2] = 1 - (x[2] * x[5] - x[1] * x[6]) / p;
    g[3] = 1 - (x[0] * x[2] + (x[1] - x[0]) * x[4] - x[2] * x[3]) / q;
    g[4] = 1 - (x[0] * x[2] + (x[1] - x[0]) * x[6] - x[2] * x[5]) / q;
    g[5] = 0.5 - x[0];
    g[6] = 0.5 - x[2];
    g[7] = 1 - x[4];
    g[8] = 1 - x[6];
  }

  private static void s231Limits(double[] x, double[] g, double[] h) {
    g[0] = -x[0] / 3 - x[1] - 0.1;
    g[1] = x[0] / 3 - x[1] - 0.1;
  }

  private static void s250Limits(double[] x, double[] g, double[] h) {
    g[0] = -x[0] - 2 * x[1] - 2 * x[2];
    g[1] = excessGirth(x);
  }
}
