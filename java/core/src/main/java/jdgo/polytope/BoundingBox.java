package jdgo.polytope;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/** A box, and the map between it and the unit cube. */
public final class BoundingBox {
  /** A side is far from 0 if its distance is this many times its width. */
  private static final double FAR = 1e4;

  final double[] lower;
  final double[] upper;

  /** A box that owns the arrays. */
  public BoundingBox(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The smallest box around one or more points. */
  public static BoundingBox around(double[][] points) {
    BoundingBox box = new BoundingBox(points[0].clone(), points[0].clone());
    for (double[] point : points) {
      Arrays.setAll(box.lower, j -> Math.min(box.lower[j], point[j]));
      Arrays.setAll(box.upper, j -> Math.max(box.upper[j], point[j]));
    }
    return box;
  }

  /** The number of coordinates. */
  public int dimension() {
    return lower.length;
  }

  /** The least value of a coordinate. */
  public double lower(int j) {
    return lower[j];
  }

  /** The greatest value of a coordinate. */
  public double upper(int j) {
    return upper[j];
  }

  double width(int j) {
    return upper[j] - lower[j];
  }

  /** The greatest magnitude of a coordinate. */
  double magnitude(int j) {
    return Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
  }

  /** The value of a coordinate in the box that is nearest to {@code x}. */
  public double clamp(int j, double x) {
    return Math.max(lower[j], Math.min(upper[j], x));
  }

  /** A point's coordinates in the unit cube; 0 along a side of zero width. */
  public double[] toUnit(double[] x) {
    double[] unit = new double[x.length];
    Arrays.setAll(unit, j -> width(j) == 0 ? 0 : (x[j] - lower[j]) / width(j));
    return unit;
  }

  /**
   * An origin from which coordinates keep their digits: the lower end of each side that is narrow
   * and far from 0, and otherwise 0.
   */
  public double[] localOrigin() {
    double[] origin = new double[dimension()];
    Arrays.setAll(origin, j -> magnitude(j) / FAR > width(j) ? lower[j] : 0);
    return origin;
  }

  /** The same box in coordinates that are measured from {@code origin}. */
  public BoundingBox relativeTo(double[] origin) {
    return new BoundingBox(
        MathArrays.ebeSubtract(lower, origin), MathArrays.ebeSubtract(upper, origin));
  }
}
