package jdgo.ranking;

import jdgo.store.Arena;
import jdgo.store.Table;

/** An index that keeps each centre in one row of a table. */
abstract class CentreRows extends CentreIndex {
  /** A centre, and then its region. */
  final Table rows;

  CentreRows(ReferenceDistance metric, NearestQuery query, Arena arena) {
    super(metric, query);
    this.rows = new Table(arena, n + 1);
  }

  @Override
  final int region(int row) {
    return (int) rows.bits(row, n);
  }

  final void read(int first, int end) {
    spend(end - first);
    query.read(rows, first, end);
  }

  /** Loads a row's centre into {@link ReferenceDistance#centre}, and returns its region. */
  final int load(int row) {
    rows.read(row, 0, metric.centre);
    return region(row);
  }

  final void store(int row, int region) {
    rows.write(row, 0, metric.centre);
    rows.setBits(row, n, region);
  }
}
