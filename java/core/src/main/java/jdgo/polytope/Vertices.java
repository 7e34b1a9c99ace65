package jdgo.polytope;

import java.util.ArrayList;
import java.util.List;

/** Finds the vertices of the part of a box that lies in some half-spaces. */
public final class Vertices {
  /** Vertices this near along every axis, as a share of the region's extent, are one. */
  private static final double SAME = 1e-7;

  /** Tolerances are shares of the box, so a region that spans less of a side is sought again. */
  private static final double SMALL = 1e-2;

  /** The share of the old box that the new one keeps around such a region. */
  private static final double MARGIN = 1e-6;

  /** No side shrinks below this share of its coordinates, where doubles run out. */
  private static final double FINEST = 1e-12;

  private static final int MAX_PASSES = 6;

  private Vertices() {}

  /** The vertices, in no order; none if the region is empty. The box has a volume. */
  public static double[][] of(List<HalfSpace> rows, BoundingBox bounds, WorkLimit effort) {
    BoundingBox box = new BoundingBox(bounds.lower.clone(), bounds.upper.clone());
    for (int pass = 1; ; pass++) {
      double[][] found = DoubleDescription.vertices(rows, box, effort);
      if (found.length == 0) {
        return found;
      }
      if (pass == MAX_PASSES || !closeIn(box, BoundingBox.around(found))) {
        return distinct(found);
      }
    }
  }

  /** Narrows the sides of a box that a region spans little of, and returns whether any was. */
  private static boolean closeIn(BoundingBox box, BoundingBox region) {
    boolean narrowed = false;
    for (int j = 0; j < box.dimension(); j++) {
      double margin = Math.max(MARGIN * box.width(j), FINEST * region.reach(j));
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
