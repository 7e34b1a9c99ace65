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
}
