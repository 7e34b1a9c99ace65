package jdgo.ranking;

import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.RowView;
import jdgo.store.Table;

/**
 * One search of a {@link CentreIndex} for its nearest rows. It notes each row that is within reach,
 * and shortens the reach as it goes. All groups share one.
 */
final class NearestQuery {
  private static final int LANES = 4;

  private final ReferenceDistance compass;
  private final RowView span = new RowView();
  private final IntList rows = new IntList();
  private final DoubleList distances = new DoubleList();
  private double reach;

  /** A bound on the signed squares of the distances within reach, which spares most roots. */
  private double reachSquared;

  NearestQuery(ReferenceDistance compass) {
    this.compass = compass;
  }

  void begin(double limit) {
    rows.clear();
    distances.clear();
    reach = Double.POSITIVE_INFINITY;
    reachSquared = reach;
    shorten(limit);
  }

  private void shorten(double distance) {
    double widened = ReferenceDistance.widened(distance);
    if (widened < reach) {
      reach = widened;
      reachSquared =
          ReferenceDistance.widened(reach * Math.abs(reach))
              + ReferenceDistance.TINY * ReferenceDistance.TINY;
    }
  }

  /** The greatest distance that is still sought. */
  double reach() {
    return reach;
  }

  /** Whether a distance of this signed square may be within reach. */
  boolean mayReach(double signedSquare) {
    return signedSquare <= reachSquared;
  }

  /** The number of rows noted. Those beyond the reach have been beaten since. */
  int noted() {
    return rows.size();
  }

  int row(int k) {
    return rows.get(k);
  }

  double distance(int k) {
    return distances.get(k);
  }

  /** Reads rows that begin with a centre, and have one more column. */
  void read(Table table, int first, int end) {
    for (int row = first; row < end; row += span.rows()) {
      table.show(row, end, span);
      for (int k = 0; k < span.rows(); k += LANES) {
        readLanes(row, k, Math.min(LANES, span.rows() - k));
      }
    }
  }

  /** Four sums side by side keep the processor busy. Each is in the order of Geometry.distance. */
  private void readLanes(int firstRow, int k, int lanes) {
    double[] origin = compass.origin();
    long[] cells = span.cells();
    int width = origin.length + 1;
    int at0 = span.start() + k * width;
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

  private void offer(int row, double square) {
    if (mayReach(compass.sign * square)) {
      double distance = compass.sign * Math.sqrt(square);
      rows.add(row);
      distances.add(distance);
      shorten(distance);
    }
  }
}
