package jdgo.library;

import static java.lang.StrictMath.pow;
import static jdgo.library.Terms.square;
import static jdgo.library.Terms.sum;
import static jdgo.library.Terms.sumOfSquares;
import static jdgo.numeric.Vectors.dot;

import java.util.Arrays;

/** The linearly constrained problems of Bunnag and Sun, and those of Genocop, which overlap. */
final class BunnagProblems {
  /** Bunnag7 has the first five rows, Bunnag6 all. */
  private static final double[][] TEN_VARIABLE_ROWS = {
    {-2, -6, -1, 0, -3, -3, -2, -6, -2, -2, -4},
    {6, -5, 8, -3, 0, 1, 3, 8, 9, -3, 22},
    {-5, 6, 5, 3, 8, -8, 9, 2, 0, -9, -6},
    {9, 5, 0, -9, 1, -8, 3, -9, -9, -3, -23},
    {-8, 7, -4, -5, -9, 1, -7, -1, 3, -2, -12},
    {-7, -5, -2, 0, -6, -6, -7, -6, 7, 7, -3},
    {1, -3, -3, -4, -1, 0, -4, 0, 6, 0, 1},
    {1, -2, 6, 9, 0, -7, 9, -9, -6, 4, 12},
    {-4, 6, 7, 2, 2, 0, 6, 6, -7, 4, 15},
    {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 9},
    {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1}
  };

  private static final double[] BUNNAG4_COSTS = {-10.5, -7.5, -3.5, -2.547, -1.5, -10};
  private static final double[] BUNNAG6_COSTS = {-20, -80, -20, -50, -60, -90, 0};
  private static final double[] BUNNAG7_COSTS = {48, 42, 48, 45, 44, 41, 47, 42, 45, 46};

  private BunnagProblems() {}

  static void define(Formulas all) {
    all.minimize("Bunnag1", SchittkowskiProblems::hs035)
        .subjectTo(new double[][] {{1, 1, 2, 0, 3}});
    all.minimize("Bunnag2", x -> pow(x[0], 0.6) + 2 * pow(x[1], 0.6) - 2 * x[1] + 2 * x[2] - x[3])
        .subjectTo(new double[][] {{1, 0, 2, 0, 4}, {-3, 0, 0, 1, 1}});
    all.minimize(
            "Bunnag3",
            x -> pow(x[0], 0.6) + pow(x[1], 0.6) + pow(x[2], 0.6) - 4 * x[2] - 2 * x[3] + 5 * x[4])
        .subjectTo(new double[][] {{1, 0, 0, 2, 0, 4}, {3, 0, 0, 3, 1, 4}, {0, 2, 0, 4, 2, 6}});
    all.minimize("Bunnag4", x -> dot(BUNNAG4_COSTS, x, 0, 6) - 0.5 * sumOfSquares(x, 0, 5))
        .subjectTo(2, 0, BunnagProblems::bunnag4Limits);
    all.minimize("Bunnag5", BunnagProblems::bunnag5).subjectTo(bunnag5Rows(3));
    all.minimize(
            "Bunnag6",
            x -> dot(BUNNAG6_COSTS, x, 0, 7) + 10 * sum(x, 7, 10) - 5 * sumOfSquares(x, 0, 7))
        .subjectTo(TEN_VARIABLE_ROWS);
    all.minimize("Bunnag7", x -> dot(BUNNAG7_COSTS, x, 0, 10) - 50 * sumOfSquares(x, 0, 10))
        .subjectTo(Arrays.copyOf(TEN_VARIABLE_ROWS, 5));
    all.minimize("Genocop9", BunnagProblems::genocop9)
        .subjectTo(5, 0, BunnagProblems::genocop9Limits);
    all.minimize(
            "Genocop10", x -> -(pow(x[0], 0.6) + pow(x[1], 0.6) - 6 * x[0] - 4 * x[2] + 3 * x[3]))
        .subjectTo(new double[][] {{0, 1, 0, 2, 4}, {1, 0, 2, 0, 4}});
    all.minimize("Genocop11", BunnagProblems::bunnag5).subjectTo(bunnag5Rows(2));
  }

  private static void bunnag4Limits(double[] x, double[] g, double[] h) {
    // The third variable appears twice, as in the paper's version.
    g[0] = 6 * x[0] + 3 * x[2] + 3 * x[2] + 2 * x[3] + x[4] - 6.5;
    g[1] = 10 * x[0] + 10 * x[2] + x[5] - 20;
  }

  private static double bunnag5(double[] x) {
    return 6.5 * x[0] - 0.5 * square(x[0]) - x[1] - 2 * x[2] - 3 * x[3] - 2 * x[4] - x[5];
  }

  private static double[][] bunnag5Rows(double lastLimit) {
    return new double[][] {
      {1, 2, 8, 1, 3, 5, 16},
      {-8, -4, -2, 2, 4, -1, -1},
      {2, 0.5, 0.2, -3, -1, -4, 24},
      {0.2, 2, 0.1, -4, 2, 2, 12},
      {-0.1, -0.5, 2, 5, -5, 3, lastLimit}
    };
  }

  private static double genocop9(double[] x) {
    double first = (3 * x[0] + x[1] - 2 * x[2] + 0.8) / (2 * x[0] - x[1] + x[2]);
    double second = (4 * x[0] - 2 * x[1] + x[2]) / (7 * x[0] + 3 * x[1] - x[2]);
    return -(first + second);
  }

  private static void genocop9Limits(double[] x, double[] g, double[] h) {
    g[0] = x[0] + x[1] - x[2] - 1;
    g[1] = -x[0] + x[1] - x[2] + 1;
    // The second variable appears twice, as in the paper's version.
    g[2] = 12 * x[0] + 5 * x[1] + 12 * x[1] - 34.8;
    g[3] = 12 * x[0] + 12 * x[1] + 7 * x[2] - 29.1;
    g[4] = -6 * x[0] + x[1] + x[2] + 4.1;
  }
}
