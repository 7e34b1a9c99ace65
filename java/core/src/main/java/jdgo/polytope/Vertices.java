package jdgo.polytope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the vertices of the part of a box that lies in some half-spaces. */
public final class Vertices {
  /**
   * Vertices are merged if they differ on every axis by less than this fraction of the region's
   * width.
   */
  private static final double SAME = 1e-7;

  /**
   * Tolerances are relative to the box. If the region spans less than this fraction of a side, the
   * box is narrowed and the search repeated.
   */
  private static final double SMALL = 1e-2;

  /** The margin that the narrowed box keeps around the region, as a fraction of the old side. */
  private static final double MARGIN = 1e-6;

  /**
   * No side shrinks below this fraction of its coordinates' magnitude, which is near the precision
   * of doubles.
   */
  private static final double FINEST = 1e-12;

  private static final int MAX_PASSES = 6;

  private Vertices() {}

  /** The mean of some vertices, which is inside their hull. */
  public static double[] mean(double[][] vertices) {
    double[] mean = new double[vertices[0].length];
    for (double[] vertex : vertices) {
      Arrays.setAll(mean, j -> mean[j] + vertex[j] / vertices.length);
    }
    return mean;
  }

  /** The vertices, in no order; none if the region is empty. The box has a volume. */
  public static double[][] of(List<HalfSpace> rows, BoundingBox bounds, WorkLimit work) {
    BoundingBox box = new BoundingBox(bounds.lower.clone(), bounds.upper.clone());
    for (int pass = 1; ; pass++) {
      double[][] found = DoubleDescription.vertices(rows, box, work);
      if (found.length == 0) {
        return found;
      }
      if (pass == MAX_PASSES || !narrow(box, BoundingBox.around(found))) {
        return distinct(found);
      }
    }
  }

  /**
   * Narrows each side of the box that is much longer than the region, and returns whether any was.
   */
  private static boolean narrow(BoundingBox box, BoundingBox region) {
    boolean narrowed = false;
    for (int j = 0; j < box.dimension(); j++) {
      double margin = Math.max(MARGIN * box.width(j), FINEST * region.magnitude(j));
      if (margin > 0 && region.width(j) + 2 * margin < SMALL * box.width(j)) {
        box.lower[j] = box.clamp(j, region.lower[j] - margin);
        box.upper[j] = box.clamp(j, region.upper[j] + margin);
        narrowed = true;
      }
    }
    return narrowed;
  }

  private static double[][] distinct(double[][] points) {
    BoundingBox extent = BoundingBox.around(points);
    List<double[]> kept = new ArrayList<>();
    for (double[] point : points) {
      if (kept.stream().noneMatch(other -> coincide(point, other, extent))) {
        kept.add(point);
      }
    }
    return kept.toArray(new double[0][]);
  }

  private static boolean coincide(double[] p, double[] q, BoundingBox extent) {
    for (int j = 0; j < p.length; j++) {
      if (Math.abs(p[j] - q[j]) > SAME * extent.width(j)) {
        return false;
      }
    }
    return true;
  }
}
