package jdgo.partition;

/**
 * Distances and rounding. Their last bit decides ties, so all callers must use the same arithmetic.
 */
public final class Geometry {
  private Geometry() {}

  /** The Euclidean distance, summed in coordinate order. */
  public static double distance(double[] p, double[] q) {
    return Math.sqrt(squaredDistance(p, q));
  }

  /** The squared Euclidean distance, summed in coordinate order. */
  public static double squaredDistance(double[] p, double[] q) {
    double sum = 0;
    for (int j = 0; j < p.length; j++) {
      double gap = p[j] - q[j];
      sum += gap * gap;
    }
    return sum;
  }

  /** Rounds to a multiple of 1 / {@code scale}, halves away from zero, all in doubles. */
  public static double round(double value, double scale) {
    double scaled = Math.abs(value * scale);
    if (scaled == Double.POSITIVE_INFINITY) {
      return value;
    }
    double floor = Math.floor(scaled);
    return Math.copySign(scaled - floor >= 0.5 ? floor + 1 : floor, value) / scale;
  }
}
