package jdgo.polytope;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/** The points with a&middot;x &le; b. */
public final class HalfSpace {
  final double[] a;
  final double b;

  /** A half-space that owns the array. */
  public HalfSpace(double[] a, double b) {
    this.a = a;
    this.b = b;
  }

  /** Whether the residual is the same at every point. */
  public boolean isConstant() {
    return Arrays.stream(a).allMatch(coefficient -> coefficient == 0);
  }

  /** The value of a&middot;x &minus; b. */
  public double residual(double[] x) {
    return Vectors.dot(a, x) - b;
  }

  /** The greatest residual in a box. */
  public double greatestResidual(BoundingBox box) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += Math.max(a[j] * box.lower[j], a[j] * box.upper[j]);
    }
    return sum - b;
  }

  /** The size of a residual's terms in a box, to which its rounding error is proportional. */
  public double magnitude(BoundingBox box) {
    double sum = Math.abs(b);
    for (int j = 0; j < a.length; j++) {
      sum += Math.abs(a[j]) * box.magnitude(j);
    }
    return sum;
  }

  /**
   * Whether the residual at a point has no rounding error, in any order of summing. Only round
   * numbers pass: 20 bits must be left over, so that a point does not pass by chance.
   */
  public boolean isExactAt(double[] x) {
    double sum = Math.abs(b);
    double finest = lowestBit(b);
    for (int j = 0; j < a.length; j++) {
      sum += Math.abs(a[j] * x[j]);
      finest = Math.min(finest, lowestBit(a[j]) * lowestBit(x[j]));
    }
    // Every partial sum is a multiple of the finest bit, so all fit in a double if the largest
    // does.
    return finest >= 0x1p20 * Math.ulp(sum);
  }

  /** The greatest power of 2 that divides a number; +Inf for 0. */
  private static double lowestBit(double value) {
    long significand = Double.doubleToRawLongBits(value) | (1L << 52);
    return value == 0
        ? Double.POSITIVE_INFINITY
        : Math.ulp(value) * (double) Long.lowestOneBit(significand);
  }

  /** The same half-space in coordinates that are measured from {@code origin}. */
  public HalfSpace relativeTo(double[] origin) {
    return new HalfSpace(a, -residual(origin));
  }
}
