package jdgo.library;

import static jdgo.library.Terms.power;
import static jdgo.library.Terms.square;
import static jdgo.numeric.Vectors.dot;

/** G16 and G19 of the CEC 2006 competition, with the symbols of its report. */
final class LongCecProblems {
  /** The lower and upper limit of each of G16's quantities y1 to y17. */
  private static final double[][] G16_RANGES = {
    {213.1, 405.23},
    {17.505, 1053.6667},
    {11.275, 35.03},
    {214.228, 665.585},
    {7.458, 584.463},
    {0.961, 265.916},
    {1.612, 7.046},
    {0.146, 0.222},
    {107.99, 273.366},
    {922.693, 1286.105},
    {926.832, 1444.046},
    {18.766, 537.141},
    {1072.163, 3247.039},
    {8961.448, 26844.086},
    {0.063, 0.386},
    {71084.33, 140000},
    {2802713, 12146108}
  };

  /** Row j holds the report's column j. */
  private static final double[][] G19_A = {
    {-16, 0, -3.5, 0, 0, 2, -1, -1, 1, 1},
    {2, -2, 0, -2, -9, 0, -1, -2, 2, 1},
    {0, 0, 2, 0, -2, -4, -1, -3, 3, 1},
    {1, 0.4, 0, -4, 1, 0, -1, -2, 4, 1},
    {0, 2, 0, -1, -2.8, 0, -1, -1, 5, 1}
  };

  private static final double[] G19_B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
  private static final double[][] G19_C = {
    {30, -20, -10, 32, -10},
    {-20, 39, -6, -31, 32},
    {-10, -6, 10, -6, -10},
    {32, -31, -6, 39, -20},
    {-10, 32, -10, -20, 30}
  };
  private static final double[] G19_D = {4, 8, 10, 6, 2};
  private static final double[] G19_E = {-15, -27, -36, -18, -12};

  private LongCecProblems() {}

  static void define(Formulas all) {
    all.minimize("G16", x -> g16(x, null)).subjectTo(38, 0, (x, g, h) -> g16(x, g));
    all.minimize("G19", LongCecProblems::g19).subjectTo(5, 0, LongCecProblems::g19Limits);
  }

  /**
   * Computes the value and, unless {@code g} is null, the constraints, from the same intermediate
   * quantities.
   */
  private static double g16(double[] x, double[] g) {
    double y1 = x[1] + x[2] + 41.6;
    double y2 = 12.5 / (0.024 * x[3] - 4.62) + 12;
    double c2 = 0.0003535 * square(x[0]) + 0.5311 * x[0] + 0.08705 * y2 * x[0];
    double y3 = c2 / (0.052 * x[0] + 78 + 0.002377 * y2 * x[0]);
    double y4 = 19 * y3;
    double c4 =
        0.04782 * (x[0] - y3) + 0.1956 * square(x[0] - y3) / x[1] + 0.6376 * y4 + 1.594 * y3;
    double y5 = (x[0] - y3 - y4) * (0.95 - c4 / (100 * x[1]));
    double y6 = x[0] - y5 - y4 - y3;
    double c8 = (y5 + y4) * 0.995;
    double y7 = c8 / y1;
    double y8 = c8 / 3798;
    double y9 = 96.82 / (y7 - 0.0663 * y7 / y8 - 0.3153) + 0.321 * y1;
    double y10 = 1.29 * y5 + 1.258 * y4 + 2.29 * y3 + 1.71 * y6;
    double y11 = 1.71 * x[0] - 0.452 * y4 + 0.58 * y3;
    double c12 = 0.995 * y10 + 1998;
    double y12 = 12.3 / 752.3 * x[0] + 1.75 * y2 * (0.995 * x[0]) / c12;
    double y13 = c12 - 1.75 * y2;
    double y14 = 3623 + 64.4 * x[1] + 58.4 * x[2] + 146312 / (y9 + x[4]);
    double y15 = y13 / (0.995 * y10 + 60.8 * x[1] + 48 * x[3] - 0.1121 * y14 - 5095);
    double y16 = 148000 - 331000 * y15 + 40 * y13 - 61 * y15 * y13;
    double y17 = 14130000 - 1328 * y10 - 531 * y11 + (2324 * y10 - 28740000 * y2) / c12;
    if (g != null) {
      g[0] = 0.28 / 0.72 * y5 - y4;
      g[1] = x[2] - 1.5 * x[1];
      g[2] = 3496 * (y2 / c12) - 21;
      g[3] = 110.6 + y1 - 62212 / (y9 + x[4]);
      range(g, 1, y1);
      range(g, 2, y2);
      range(g, 3, y3);
      range(g, 4, y4);
      range(g, 5, y5);
      range(g, 6, y6);
      range(g, 7, y7);
      range(g, 8, y8);
      range(g, 9, y9);
      range(g, 10, y10);
      range(g, 11, y11);
      range(g, 12, y12);
      range(g, 13, y13);
      range(g, 14, y14);
      range(g, 15, y15);
      range(g, 16, y16);
      range(g, 17, y17);
    }
    return 0.000117 * y14
        + 0.1365
        + 0.00002358 * y13
        + 0.000001502 * y16
        + 0.0321 * y12
        + 0.004324 * y5
        + 0.0001 * ((y13 / y15 - y13 / 0.52) / (1.104 - 0.72 * y15))
        + 37.48 * (y2 / c12)
        - 0.0000005843 * y17;
  }

  private static void range(double[] g, int k, double y) {
    g[2 * k + 2] = G16_RANGES[k - 1][0] - y;
    g[2 * k + 3] = y - G16_RANGES[k - 1][1];
  }

  private static double g19(double[] x) {
    double quadratic = 0;
    double cubic = 0;
    for (int j = 0; j < 5; j++) {
      for (int i = 0; i < 5; i++) {
        quadratic += G19_C[i][j] * x[10 + i] * x[10 + j];
      }
      cubic += G19_D[j] * power(x[10 + j], 3);
    }
    return quadratic + 2 * cubic - dot(G19_B, x, 0, 10);
  }

  private static void g19Limits(double[] x, double[] g, double[] h) {
    for (int j = 0; j < 5; j++) {
      double coupling = 0;
      for (int i = 0; i < 5; i++) {
        coupling += G19_C[i][j] * x[10 + i];
      }
      g[j] = -2 * coupling - 3 * G19_D[j] * square(x[10 + j]) - G19_E[j] + dot(G19_A[j], x, 0, 10);
    }
  }
}
