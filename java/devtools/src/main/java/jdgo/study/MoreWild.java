package jdgo.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.model.Bounds;
import jdgo.model.Problem;

/**
 * More and Wild's 53 problems. They have no bounds, so each gets a box that reaches 10 max(1, |x0|)
 * to each side of its start x0, which is therefore the centre.
 */
final class MoreWild {
  /** A problem is solved when this fraction of the fall from the start to the minimum is left. */
  private static final double TOLERANCE = 1e-7;

  /** The function, n, m, the number of starts (x0 and 10 x0), and the published minimum. */
  private static final double[][] CASES = {
    {1, 9, 45, 2, 36},
    {2, 7, 35, 2, 8.380282},
    {3, 7, 35, 2, 9.880597},
    {4, 2, 2, 2, 0},
    {5, 3, 3, 2, 0},
    {6, 4, 4, 2, 0},
    {7, 2, 2, 2, 48.98425},
    {8, 3, 15, 2, 0.008214877},
    {9, 4, 11, 1, 0.0003075056},
    {10, 3, 16, 1, 87.94586},
    {11, 6, 31, 2, 0.00228767},
    {11, 9, 31, 2, 1.39976e-06},
    {11, 12, 31, 2, 4.722381e-10},
    {12, 3, 10, 1, 0},
    {13, 2, 10, 1, 124.3622},
    {14, 4, 20, 2, 85822.2},
    {15, 6, 6, 1, 0},
    {15, 7, 7, 1, 0},
    {15, 8, 8, 1, 0.003516874},
    {15, 9, 9, 1, 0},
    {15, 10, 10, 1, 0.004772714},
    {15, 11, 11, 1, 0.002799762},
    {16, 10, 10, 1, 0},
    {17, 5, 33, 1, 5.464895e-05},
    {18, 11, 65, 2, 0.04013774},
    {19, 8, 8, 1, 10.23897},
    {19, 10, 12, 1, 18.28116},
    {19, 11, 14, 1, 22.26059},
    {19, 12, 16, 1, 26.27277},
    {20, 5, 5, 1, 0},
    {20, 6, 6, 1, 0},
    {20, 8, 8, 1, 0},
    {21, 5, 5, 2, 0},
    {21, 8, 8, 1, 0},
    {21, 10, 10, 1, 0},
    {21, 12, 12, 2, 0},
    {22, 8, 8, 2, 0}
  };

  private MoreWild() {}

  static List<FitCase> all() {
    List<FitCase> all = new ArrayList<>();
    for (double[] row : CASES) {
      int m = (int) row[2];
      MoreWildFunctions.Residual residual = MoreWildFunctions.numbered((int) row[0]);
      for (int k = 0; k < row[3]; k++) {
        double factor = k == 0 ? 1 : 10;
        double[] x0 =
            Arrays.stream(start((int) row[0], (int) row[1])).map(v -> factor * v).toArray();
        Bounds box =
            Bounds.of(
                Arrays.stream(x0).map(v -> v - 10 * Math.max(1, Math.abs(v))).toArray(),
                Arrays.stream(x0).map(v -> v + 10 * Math.max(1, Math.abs(v))).toArray());
        Problem problem =
            Problem.ofResiduals(
                (x, out) -> Arrays.setAll(out, i -> residual.at(x, i + 1, m)), m, box);
        // The published minima have seven digits.
        double target =
            row[4] + Math.max(1e-6 * row[4], TOLERANCE * (problem.objective().value(x0) - row[4]));
        all.add(new FitCase(problem.named("problem " + (all.size() + 1)), target, false));
      }
    }
    return all;
  }

  private static double[] start(int function, int n) {
    switch (function) {
      case 4:
        return new double[] {-1.2, 1};
      case 5:
        return new double[] {-1, 0, 0};
      case 6:
        return new double[] {3, -1, 0, 1};
      case 7:
        return new double[] {0.5, -2};
      case 9:
        return new double[] {0.25, 0.39, 0.415, 0.39};
      case 10:
        return new double[] {0.02, 4000, 250};
      case 12:
        return new double[] {0, 10, 20};
      case 13:
        return new double[] {0.3, 0.4};
      case 14:
        return new double[] {25, 5, -5, -1};
      case 15:
        return IntStream.rangeClosed(1, n).mapToDouble(j -> j / (n + 1.0)).toArray();
      case 17:
        return new double[] {0.5, 1.5, 1, 0.01, 0.02};
      case 18:
        return new double[] {1.3, 0.65, 0.65, 0.7, 0.6, 3, 5, 7, 2, 4.5, 5.5};
      case 21:
        return IntStream.rangeClosed(1, n)
            .mapToDouble(i -> -8.710996e-4 * MoreWildFunctions.mancino(0, i, n))
            .toArray();
      case 22:
        return new double[] {-0.3, -0.39, 0.3, -0.344, -1.2, 2.69, 1.59, -1.5};
      default:
        double entry = function == 11 || function == 16 || function == 20 ? 0.5 : 1;
        return IntStream.range(0, n).mapToDouble(j -> entry).toArray();
    }
  }
}
