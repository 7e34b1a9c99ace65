package jdgo.ranking;

import java.util.Arrays;
import java.util.function.IntConsumer;
import jdgo.partition.Geometry;
import jdgo.store.Arena;
import jdgo.store.RowView;
import jdgo.store.Table;

/**
 * Centres stored by axis, for a large group with too many axes for a {@link CentreTree}.
 *
 * <p>The reference point usually jumps along only one or two axes. So each centre keeps its squared
 * distance, and a search updates that from those axes alone. The updates gather rounding errors, so
 * they only rule centres out, and the others are measured.
 */
final class CentreColumns extends CentreIndex {
  /** All squares are computed anew once this fraction of the centres has been measured. */
  private static final double MOST_MEASURED = 0.25;

  private final Table[] axes;
  private final Table regions;
  private final Table squares;
  private final RowView axisView = new RowView();
  private final RowView squareView = new RowView();

  /** The point from which the squares are measured. */
  private double[] from;

  /** Since the squares were computed: the updates, the path of that point, and centres measured. */
  private long updates;

  private double path;
  private long measured;

  CentreColumns(ReferenceDistance metric, NearestQuery query, Arena arena) {
    super(metric, query);
    this.axes = new Table[n];
    Arrays.setAll(axes, j -> new Table(arena, 1));
    this.regions = new Table(arena, 1);
    this.squares = new Table(arena, 1);
    this.from = metric.origin();
  }

  @Override
  int size() {
    return regions.rows();
  }

  @Override
  int region(int row) {
    return (int) regions.bits(row, 0);
  }

  @Override
  void add(int region) {
    for (int j = 0; j < n; j++) {
      axes[j].set(axes[j].addRow(), 0, metric.centre[j]);
    }
    regions.setBits(regions.addRow(), 0, region);
    squares.set(squares.addRow(), 0, Geometry.squaredDistance(from, metric.centre));
  }

  private void load(int row) {
    for (int j = 0; j < n; j++) {
      metric.centre[j] = axes[j].get(row, 0);
    }
  }

  @Override
  void drain(IntConsumer taker) {
    for (int row = 0; row < size(); row++) {
      load(row);
      taker.accept(region(row));
    }
    Arrays.stream(axes).forEach(Table::shrink);
    regions.shrink();
    squares.shrink();
  }

  @Override
  void remove(int row) {
    for (Table axis : axes) {
      moveLast(axis, row);
    }
    moveLast(regions, row);
    moveLast(squares, row);
  }

  private static void moveLast(Table column, int row) {
    int last = column.rows() - 1;
    column.setBits(row, 0, column.bits(last, 0));
    column.truncate(last);
  }

  @Override
  void search() {
    double[] to = metric.origin();
    boolean anew = measured > MOST_MEASURED * size();
    updates = (anew ? 0 : updates) + 1;
    path = anew ? 0 : path + Geometry.distance(from, to);
    measured = anew ? 0 : measured;
    spend(size());
    for (int first = 0; first < size(); first += RowView.COPY_WORDS) {
      int end = Math.min(size(), first + RowView.COPY_WORDS);
      squares.fillView(first, end, squareView);
      if (anew) {
        Arrays.fill(squareView.cells(), squareView.start(), squareView.start() + end - first, 0);
      }
      for (int j = 0; j < n; j++) {
        if (anew || from[j] != to[j]) {
          axes[j].fillView(first, end, axisView);
          update(from[j], to[j], anew);
        }
      }
      squares.writeBack(first, squareView);
      offerNear(first);
    }
    from = to;
  }

  /** Adds one axis's new term to each square, and takes off its old term unless that is gone. */
  private void update(double before, double after, boolean anew) {
    double weight = anew ? 0 : 1;
    long[] coordinates = axisView.cells();
    long[] sums = squareView.cells();
    for (int k = 0; k < squareView.rows(); k++) {
      double coordinate = Double.longBitsToDouble(coordinates[axisView.start() + k]);
      double change =
          (after - coordinate) * (after - coordinate)
              - weight * (before - coordinate) * (before - coordinate);
      int at = squareView.start() + k;
      sums[at] = Double.doubleToRawLongBits(Double.longBitsToDouble(sums[at]) + change);
    }
  }

  private void offerNear(int first) {
    // No sum has exceeded 2 (distance + path)^2, which is at most 4 (square + path^2).
    double error = 16 * (double) (updates + 1) * metric.rounding;
    double factor = metric.sign - error;
    double margin = error * path * path;
    long[] sums = squareView.cells();
    for (int k = 0; k < squareView.rows(); k++) {
      double square = Double.longBitsToDouble(sums[squareView.start() + k]);
      if (query.mayBeWithinRadius(factor * square - margin)) {
        measured++;
        load(first + k);
        query.offer(first + k, Geometry.squaredDistance(metric.origin(), metric.centre));
      }
    }
  }
}
