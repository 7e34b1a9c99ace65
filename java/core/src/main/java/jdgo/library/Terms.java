package jdgo.library;

import jdgo.numeric.Vectors;

/** Terms that several formulas use. Sums run from the first index to the last. */
final class Terms {
  /** 2^27 + 1, which splits a double into two halves whose products are exact (Dekker 1971). */
  private static final double SPLITTER = 134217729;

  private Terms() {}

  static double square(double x) {
    return x * x;
  }

  /**
   * x to the power k &ge; 1, computed in twice the precision and rounded once. Unlike repeated
   * multiplication, this almost always equals a host's {@code x^k} to the last bit.
   */
  static double power(double x, int k) {
    double high = x;
    double low = 0;
    for (int bit = Integer.highestOneBit(k) >> 1; bit > 0; bit >>= 1) {
      low = productError(high, high) + 2 * high * low;
      high *= high;
      if ((k & bit) != 0) {
        low = productError(high, x) + low * x;
        high *= x;
      }
    }
    // Near overflow the correction is not finite, so it is left out.
    return Double.isFinite(low) ? high + low : high;
  }

  /** The rounding error of a * b. */
  private static double productError(double a, double b) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double a) {
    double scaled = SPLITTER * a;
    return scaled - (scaled - a);
  }

  /** The sum of x[from] to x[to - 1]. */
  static double sum(double[] x, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += x[j];
    }
    return sum;
  }

  /** The sum of the squares of x[from] to x[to - 1]. */
  static double sumOfSquares(double[] x, int from, int to) {
    return Vectors.dot(x, x, from, to);
  }

  /** The squared distance from x to a point, over the point's coordinates. */
  static double squaredDistance(double[] x, double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += square(x[j] - point[j]);
    }
    return sum;
  }
}
