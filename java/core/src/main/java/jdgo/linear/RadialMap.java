package jdgo.linear;

import java.util.Arrays;
import jdgo.partition.DomainMap;
import jdgo.polytope.BoundingBox;
import jdgo.polytope.HalfSpace;
import jdgo.space.Axis;
import jdgo.space.Space;

/**
 * Maps the cube onto a polytope's bounding box, and then shortens each ray from an inner point so
 * that the box's boundary falls on the polytope's. Every image is feasible.
 */
final class RadialMap implements DomainMap {
  private final Space space;
  private final BoundingBox box;
  private final double[] middle;
  private final HalfSpace[] rows;

  /** Each row's residual at {@link #middle}. */
  private final double[] residuals;

  private final FeasibilityCorrection correction;
  private final double[] point;

  /**
   * {@code middle} must lie strictly inside the box and all rows. All are given over the free
   * variables.
   */
  RadialMap(
      Space space,
      BoundingBox box,
      double[] middle,
      HalfSpace[] rows,
      FeasibilityCorrection correction) {
    this.space = space;
    this.box = box;
    this.middle = middle;
    this.rows = rows;
    this.residuals = Arrays.stream(rows).mapToDouble(row -> row.residual(middle)).toArray();
    this.correction = correction;
    this.point = new double[middle.length];
  }

  @Override
  public void toUser(double[] unit, double[] x) {
    for (int j = 0; j < point.length; j++) {
      point[j] = box.lower(j) + unit[j] * (box.upper(j) - box.lower(j));
    }
    double fraction = feasibleFraction();
    for (int j = 0; j < point.length; j++) {
      Axis axis = space.axis(j);
      double moved = fraction == 1 ? point[j] : middle[j] + fraction * (point[j] - middle[j]);
      x[space.variable(j)] = Math.max(axis.lower(), Math.min(axis.upper(), moved));
    }
    correction.apply(x);
  }

  @Override
  public double[] toUnit(double[] x) {
    // The best point may lie outside the polytope, if it is x0 or comes from a local search.
    Arrays.setAll(point, j -> box.clamp(j, x[space.variable(j)]));
    double fraction = feasibleFraction();
    Arrays.setAll(point, j -> box.clamp(j, middle[j] + (point[j] - middle[j]) / fraction));
    return box.toUnit(point);
  }

  /**
   * The feasible fraction of the ray from {@link #middle} through {@link #point} to the box's
   * boundary.
   */
  private double feasibleFraction() {
    double toBox = 0;
    for (int j = 0; j < point.length; j++) {
      double wall = point[j] > middle[j] ? box.upper(j) : box.lower(j);
      toBox = Math.max(toBox, (point[j] - middle[j]) / (wall - middle[j]));
    }
    double toRows = 0;
    for (int row = 0; row < rows.length; row++) {
      toRows = Math.max(toRows, (rows[row].residual(point) - residuals[row]) / -residuals[row]);
    }
    return toRows > toBox ? toBox / toRows : 1;
  }
}
