package jdgo.study;

import static java.lang.Math.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdgo.library.Library;
import jdgo.library.TestProblem;

/** The residuals of More and Wild's 22 functions (2009), numbered as there. */
final class MoreWildFunctions {
  private static final double[] BARD = {
    0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.1, 4.39
  };
  private static final double[] OSBORNE_2 = {
    1.366, 1.191, 1.112, 1.013, 0.991, 0.885, 0.831, 0.847, 0.786, 0.725, 0.746, 0.679, 0.608,
    0.655, 0.616, 0.606, 0.602, 0.626, 0.651, 0.724, 0.649, 0.649, 0.694, 0.644, 0.624, 0.661,
    0.612, 0.558, 0.533, 0.495, 0.5, 0.423, 0.395, 0.375, 0.372, 0.391, 0.396, 0.405, 0.428, 0.429,
    0.523, 0.562, 0.607, 0.653, 0.672, 0.708, 0.633, 0.668, 0.645, 0.632, 0.591, 0.559, 0.597,
    0.625, 0.739, 0.71, 0.729, 0.72, 0.636, 0.581, 0.428, 0.292, 0.162, 0.098, 0.054
  };

  /** Residual i, from 1, of m. */
  @FunctionalInterface
  interface Residual {
    double at(double[] x, int i, int m);
  }

  private static final Residual[] ALL = {
    (x, i, m) -> (i <= x.length ? x[i - 1] : 0) - 2 * Arrays.stream(x).sum() / m - 1,
    (x, i, m) -> i * weightedSum(x, 0) - 1,
    (x, i, m) -> (i == m ? 0 : (i - 1) * weightedSum(x, 1)) - 1,
    (x, i, m) -> i == 1 ? 10 * (x[1] - x[0] * x[0]) : 1 - x[0],
    (x, i, m) ->
        new double[] {10 * (x[2] - 10 * turns(x)), 10 * (StrictMath.hypot(x[0], x[1]) - 1), x[2]}
            [i - 1],
    (x, i, m) ->
        new double[] {
              x[0] + 10 * x[1],
              Math.sqrt(5) * (x[2] - x[3]),
              pow(x[1] - 2 * x[2], 2),
              Math.sqrt(10) * pow(x[0] - x[3], 2)
            }
            [i - 1],
    (x, i, m) ->
        i == 1
            ? x[0] - 13 + ((5 - x[1]) * x[1] - 2) * x[1]
            : x[0] - 29 + ((1 + x[1]) * x[1] - 14) * x[1],
    (x, i, m) -> BARD[i - 1] - x[0] - i / (x[1] * (16 - i) + x[2] * Math.min(i, 16 - i)),
    ofNist("MGH09"),
    ofNist("MGH10"),
    MoreWildFunctions::watson,
    (x, i, m) -> exp(-0.1 * i * x[0]) - exp(-0.1 * i * x[1]) - x[2] * (exp(-0.1 * i) - exp(-i)),
    (x, i, m) -> 2 + 2 * i - exp(i * x[0]) - exp(i * x[1]),
    (x, i, m) ->
        pow(x[0] + 0.2 * i * x[1] - exp(0.2 * i), 2)
            + pow(x[2] + x[3] * sin(0.2 * i) - cos(0.2 * i), 2),
    (x, i, m) ->
        Arrays.stream(x).map(v -> chebyshev(i, 2 * v - 1)).sum() / x.length
            + (i % 2 == 0 ? 1.0 / (i * i - 1) : 0),
    (x, i, m) ->
        i < m
            ? x[i - 1] + Arrays.stream(x).sum() - m - 1
            : Arrays.stream(x).reduce(1, (a, b) -> a * b) - 1,
    ofNist("MGH17"),
    (x, i, m) ->
        OSBORNE_2[i - 1]
            - x[0] * exp(-0.1 * (i - 1) * x[4])
            - IntStream.range(1, 4)
                .mapToDouble(k -> x[k] * exp(-x[k + 4] * pow(0.1 * (i - 1) - x[k + 7], 2)))
                .sum(),
    (x, i, m) ->
        2 * i <= m
            ? 3 - 4 * x[i - 1]
            : 5 * pow(x[x.length - 1], 2)
                + IntStream.rangeClosed(1, 4)
                    .mapToDouble(k -> k * pow(x[i - m / 2 + k - 2], 2))
                    .sum(),
    (x, i, m) -> i == 1 ? x[0] - 1 : 10 * (x[i - 1] - pow(x[i - 2], 3)),
    (x, i, m) -> 1400 * x[i - 1] + mancino(x[i - 1], i, m),
    MoreWildFunctions::heart
  };

  private MoreWildFunctions() {}

  static Residual numbered(int function) {
    return ALL[function - 1];
  }

  private static Residual ofNist(String name) {
    TestProblem nist = Library.named(name);
    FitCase fit = new FitCase(nist.at(nist.defaultDimension()).problem(), 0, false);
    return (x, i, m) -> fit.residuals(x)[i - 1];
  }

  private static double weightedSum(double[] x, int margin) {
    return IntStream.range(margin, x.length - margin).mapToDouble(j -> (j + 1) * x[j]).sum();
  }

  private static double turns(double[] x) {
    return x[0] == 0 ? 0.25 : StrictMath.atan(x[1] / x[0]) / (2 * PI) + (x[0] < 0 ? 0.5 : 0);
  }

  private static double watson(double[] x, int i, int m) {
    double value = 0;
    double slope = 0;
    for (int j = x.length - 1; j >= 0; j--) {
      slope = slope * i / 29 + value;
      value = value * i / 29 + x[j];
    }
    return i == m ? x[1] - x[0] * x[0] - 1 : i == m - 1 ? x[0] : slope - value * value - 1;
  }

  private static double chebyshev(int degree, double t) {
    double[] pair = {1, t};
    for (int k = 1; k < degree; k++) {
      pair = new double[] {pair[1], 2 * t * pair[1] - pair[0]};
    }
    return pair[1];
  }

  static double mancino(double x, int i, int n) {
    return pow(i - 50, 3)
        + IntStream.rangeClosed(1, n)
            .mapToDouble(j -> Math.sqrt(x * x + (double) i / j))
            .map(v -> v * (pow(sin(StrictMath.log(v)), 5) + pow(cos(StrictMath.log(v)), 5)))
            .sum();
  }

  /** The real and imaginary parts of the sum of a z^k over two complex pairs, for k from 0 to 3. */
  private static double heart(double[] x, int i, int m) {
    double[] measured = {-0.69, -0.044, -1.57, -1.31, -2.65, 2, -12.6, 9.48};
    double sum = 0;
    for (int p = 0; p < 2; p++) {
      double[] term = {x[p], x[p + 2]};
      for (int k = 0; k < (i - 1) / 2; k++) {
        term =
            new double[] {
              term[0] * x[p + 4] - term[1] * x[p + 6], term[0] * x[p + 6] + term[1] * x[p + 4]
            };
      }
      sum += term[(i - 1) % 2];
    }
    return sum - measured[(i - 1) % m];
  }
}
