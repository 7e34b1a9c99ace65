package jdgo.library;

import static java.lang.StrictMath.sin;
import static jdgo.library.Terms.power;
import static jdgo.library.Terms.square;
import static jdgo.library.Terms.squaredDistance;
import static jdgo.library.Terms.sum;
import static jdgo.library.Terms.sumOfSquares;

/** The constrained test problems that belong to no larger collection. */
final class AssortedProblems {
  private static final double[][] CIRCLE_POINTS = {
    {2.545724188, 9.983058643},
    {8.589400372, 6.208600402},
    {5.953378204, 9.920197351},
    {3.710241136, 7.860254203},
    {3.629909053, 2.176232347},
    {3.016475803, 6.757468831},
    {4.148474536, 2.435660776},
    {8.706433123, 3.250724797},
    {1.604023507, 7.020357481},
    {5.501896021, 4.918207429}
  };

  /** The approximation of pi in the paper's Gomez problem, on which its minimum depends. */
  private static final double ROUGH_PI = 3.14;

  private AssortedProblems() {}

  static void define(Formulas all) {
    all.minimize("circle", x -> x[2])
        .subjectTo(CIRCLE_POINTS.length, 0, AssortedProblems::circleLimits);
    all.minimize("Goldstein_and_PriceC", x -> PlaneFunctions.goldsteinPrice(x[0], x[1]))
        .subjectTo(2, 0, AssortedProblems::outsideTwoDiscs);
    all.minimize("Gomez", x -> gomez(x[0], x[1])).subjectTo(1, 0, AssortedProblems::gomezLimits);
    all.minimize("Tproblem", x -> sum(x, 0, x.length))
        .scalable(n -> -n, (i, n) -> -1)
        .subjectTo(1, 0, (x, g, h) -> g[0] = sumOfSquares(x, 0, x.length) - x.length);
    all.minimize("zecevic2", x -> 2 * square(x[1]) - 2 * x[0] - 3 * x[1])
        .subjectTo(new double[][] {{1, 1, 2}, {1, 4, 4}});
    all.minimize("zecevic3", x -> 7 * square(x[0]) + 3 * square(x[1]) - 84 * x[0] - 24 * x[1] + 300)
        .subjectTo(2, 0, AssortedProblems::zecevic3Limits);
    all.minimize("zecevic4", x -> 6 * square(x[0]) + square(x[1]) - 60 * x[0] - 8 * x[1] + 166)
        .subjectTo(2, 0, AssortedProblems::zecevic4Limits);
    all.minimize("zy2", x -> power(x[0], 3) - 6 * square(x[0]) + 11 * x[0] + x[1] + x[2])
        .subjectTo(3, 0, AssortedProblems::zy2Limits);
  }

  private static void circleLimits(double[] x, double[] g, double[] h) {
    for (int k = 0; k < CIRCLE_POINTS.length; k++) {
      g[k] = squaredDistance(x, CIRCLE_POINTS[k]) - square(x[2]);
    }
  }

  private static void outsideTwoDiscs(double[] x, double[] g, double[] h) {
    g[0] = -square(x[0] - 1) - square(x[1] - 1) + 0.9;
    g[1] = -square(x[0] + 1) - square(x[1] + 1) + 1.1;
  }

  private static double gomez(double x, double y) {
    return (4 - 2.1 * square(x) + power(x, 4) / 3) * square(x)
        + x * y
        + (-4 + 4 * square(y)) * square(y);
  }

  private static void gomezLimits(double[] x, double[] g, double[] h) {
    g[0] = -sin(4 * ROUGH_PI * x[0]) + 2 * square(sin(2 * ROUGH_PI * x[1]));
  }

  private static void zecevic3Limits(double[] x, double[] g, double[] h) {
    g[0] = 1 - x[0] * x[1];
    g[1] = sumOfSquares(x, 0, 2) - 9;
  }

  private static void zecevic4Limits(double[] x, double[] g, double[] h) {
    g[0] = x[0] * x[1] - x[0] - x[1];
    g[1] = -x[0] - x[1] + 3;
  }

  private static void zy2Limits(double[] x, double[] g, double[] h) {
    double squaredRadius = sumOfSquares(x, 0, 3);
    g[0] = 4 - squaredRadius;
    g[1] = squaredRadius - 10;
    g[2] = x[2] - 5;
  }
}
