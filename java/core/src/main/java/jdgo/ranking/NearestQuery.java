package jdgo.ranking;

import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.RowView;
import jdgo.store.Table;

/**
 * One search of a {@link CentreIndex} for its nearest rows. It collects each row within the search
 * radius, and shrinks the radius as it finds nearer ones. All groups share one instance.
 */
final class NearestQuery {
  private static final int LANES = 4;

  private final ReferenceDistance metric;
  private final RowView view = new RowView();

  /** The rows that the query has collected, and their distances. */
  final IntList rows = new IntList();

  final DoubleList distances = new DoubleList();
  private double radius;

  /** An upper bound on the signed square of the radius, which avoids most square roots. */
  private double radiusSquared;

  NearestQuery(ReferenceDistance metric) {
    this.metric = metric;
  }

  void begin(double limit) {
    rows.clear();
    distances.clear();
    radius = Double.POSITIVE_INFINITY;
    radiusSquared = radius;
    shrinkRadius(limit);
  }

  private void shrinkRadius(double distance) {
    double widened = ReferenceDistance.widened(distance);
    if (widened < radius) {
      radius = widened;
      radiusSquared =
          ReferenceDistance.widened(radius * Math.abs(radius))
              + ReferenceDistance.TINY * ReferenceDistance.TINY;
    }
  }

  /** The greatest distance that is still sought. */
  double radius() {
    return radius;
  }

  /** Whether a distance of this signed square may be within the radius. */
  boolean mayBeWithinRadius(double signedSquare) {
    return signedSquare <= radiusSquared;
  }

  /** Reads rows that begin with a centre, and have one more column. */
  void read(Table table, int first, int end) {
    for (int row = first; row < end; row += view.rows()) {
      table.fillView(row, end, view);
      for (int k = 0; k < view.rows(); k += LANES) {
        readLanes(row, k, Math.min(LANES, view.rows() - k));
      }
    }
  }

  /**
   * Computes four distances at once, so that the processor can overlap them. Each is summed in the
   * order of Geometry.distance.
   */
  private void readLanes(int firstRow, int k, int lanes) {
    double[] origin = metric.origin();
    long[] cells = view.cells();
    int width = origin.length + 1;
    int at0 = view.start() + k * width;
    int at1 = lanes > 1 ? at0 + width : at0;
    int at2 = lanes > 2 ? at1 + width : at0;
    int at3 = lanes > 3 ? at2 + width : at0;
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int j = 0; j < origin.length; j++) {
      sum0 += squaredGap(origin[j], cells[at0 + j]);
      sum1 += squaredGap(origin[j], cells[at1 + j]);
      sum2 += squaredGap(origin[j], cells[at2 + j]);
      sum3 += squaredGap(origin[j], cells[at3 + j]);
    }
    offer(firstRow + k, sum0);
    if (lanes > 1) {
      offer(firstRow + k + 1, sum1);
    }
    if (lanes > 2) {
      offer(firstRow + k + 2, sum2);
    }
    if (lanes > 3) {
      offer(firstRow + k + 3, sum3);
    }
  }

  private static double squaredGap(double coordinate, long cell) {
    double gap = coordinate - Double.longBitsToDouble(cell);
    return gap * gap;
  }

  /** Collects a row if its squared distance is within the radius. */
  void offer(int row, double square) {
    if (mayBeWithinRadius(metric.sign * square)) {
      double distance = metric.sign * Math.sqrt(square);
      rows.add(row);
      distances.add(distance);
      shrinkRadius(distance);
    }
  }
}
