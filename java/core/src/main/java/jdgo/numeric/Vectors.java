package jdgo.numeric;

/** Arithmetic in place, in a fixed order, for the solvers' inner loops. */
public final class Vectors {
  private Vectors() {}

  /** The inner product over the length of {@code a}. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** The sum of a[j] * b[j] for j from {@code from} to {@code to - 1}, in that order. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The greatest magnitude; NaN if there is one. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Adds {@code factor * a} to {@code sum}. */
  public static void add(double[] sum, double factor, double[] a) {
    if (factor != 0) {
      for (int j = 0; j < a.length; j++) {
        sum[j] += factor * a[j];
      }
    }
  }

  public static void subtract(double[] a, double[] b, double[] into) {
    for (int j = 0; j < a.length; j++) {
      into[j] = a[j] - b[j];
    }
  }

  /** Rotates two rows, from column {@code first} on, so that a pair (p, q) would become (r, 0). */
  public static double rotate(double p, double q, double[] upper, double[] lower, int first) {
    if (q == 0) {
      return p;
    }
    double size = Math.abs(p) + Math.abs(q);
    double r = size * Math.sqrt((p / size) * (p / size) + (q / size) * (q / size));
    double cos = p / r;
    double sin = q / r;
    for (int j = first; j < upper.length; j++) {
      double above = upper[j];
      upper[j] = cos * above + sin * lower[j];
      lower[j] = cos * lower[j] - sin * above;
    }
    return r;
  }

  /** The nearest number in [low, high]; {@code low} for NaN. */
  public static double clamp(double x, double low, double high) {
    return x > high ? high : x > low ? x : low;
  }

  /** A power of two that brings {@code size} near 1, and so rounds nothing; 1 for 0. */
  public static double unitFor(double size) {
    return size == 0
        ? 1
        : Math.scalb(1.0, Math.max(-1000, Math.min(1000, -Math.getExponent(size))));
  }

  /** The greatest difference between two vectors in any coordinate. */
  public static double gap(double[] a, double[] b) {
    double gap = 0;
    for (int j = 0; j < a.length; j++) {
      gap = Math.max(gap, Math.abs(a[j] - b[j]));
    }
    return gap;
  }

  /**
   * The mean, summed as differences from the first value, so that equal values give exactly that
   * value.
   */
  public static double mean(double[] series) {
    double excess = 0;
    for (double value : series) {
      if (!Double.isFinite(value)) {
        return value;
      }
      excess += value / series.length - series[0] / series.length;
    }
    return series[0] + excess;
  }

  /** The sample standard deviation. It does not overflow. */
  public static double deviation(double[] series) {
    double mean = mean(series);
    double norm = 0;
    for (double value : series) {
      norm = StrictMath.hypot(norm, value - mean);
    }
    return norm / Math.sqrt(series.length - 1.0);
  }
}
