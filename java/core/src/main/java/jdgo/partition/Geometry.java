package jdgo.partition;

/** Arithmetic whose last bit decides ties, so that it is written once. */
public final class Geometry {
  private Geometry() {}

  /** The Euclidean distance, summed in coordinate order. */
  public static double distance(double[] p, double[] q) {
    return Math.sqrt(squaredDistance(p, q));
  }

  /** What {@link #distance} takes the root of. */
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
    double whole = Math.floor(scaled);
    return Math.copySign(scaled - whole >= 0.5 ? whole + 1 : whole, value) / scale;
  }
}
