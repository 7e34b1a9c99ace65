package jdgo.discrete;

import jdgo.numeric.Vectors;

/**
 * A trust region: a box around a point that reaches at least one level along each discrete axis. A
 * <i>step</i> is a change of the coordinates, scaled so that the box spans about -1 to 1.
 */
final class TrustBox {
  /** Any two choices of a category are this far apart, in steps. */
  private static final double CATEGORY_DISTANCE = 2;

  final SearchAxes axes;
  final double[] centre;
  final double radius;

  /**
   * For each ordered variable: its least and greatest value, and the coordinate's unit of steps.
   */
  final double[] low;

  final double[] high;
  final double[] scale;
  private final double[] origin;

  TrustBox(SearchAxes axes, double[] centre, double radius) {
    this.axes = axes;
    this.centre = centre;
    this.radius = radius;
    origin = KnownPoint.coordinates(centre, axes);
    low = new double[origin.length];
    high = new double[origin.length];
    scale = new double[origin.length];
    for (int j = 0; j < origin.length; j++) {
      ModelAxis axis = axes.ordered[j];
      low[j] = axis.moved(centre[axis.variable], -radius);
      high[j] = axis.moved(centre[axis.variable], radius);
      double reach =
          Math.max(origin[j] - axis.coordinate(low[j]), axis.coordinate(high[j]) - origin[j]);
      scale[j] = Math.max(reach, Math.ulp(origin[j]));
    }
  }

  /** The step to a coordinate of ordered variable {@code j}. */
  double step(int j, double coordinate) {
    return (coordinate - origin[j]) / scale[j];
  }

  /** The step to a value of ordered variable {@code j}. */
  double stepToValue(int j, double x) {
    return step(j, axes.ordered[j].coordinate(x));
  }

  /** The value of ordered variable {@code j} at a step. It need not be allowed. */
  double value(int j, double step) {
    return Vectors.clamp(axes.ordered[j].value(origin[j] + step * scale[j]), low[j], high[j]);
  }

  /** The distance in steps between a point with these coordinates and a known one. */
  double distance(double[] x, double[] coordinates, KnownPoint point) {
    double square = CATEGORY_DISTANCE * CATEGORY_DISTANCE * axes.categoriesApart(x, point.x);
    for (int j = 0; j < scale.length; j++) {
      double gap = (coordinates[j] - point.coordinates[j]) / scale[j];
      square += gap * gap;
    }
    return Math.sqrt(square);
  }

  /** The distance in steps from the centre. */
  double distance(KnownPoint point) {
    return distance(centre, origin, point);
  }
}
