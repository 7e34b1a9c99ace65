package jdgo.ranking;

import java.util.function.IntConsumer;
import jdgo.store.Arena;

/** An unordered list of centres. A search reads them all, sequentially. */
final class CentreList extends CentreRows {
  CentreList(ReferenceDistance metric, NearestQuery query, Arena arena) {
    super(metric, query, arena);
  }

  @Override
  int size() {
    return rows.rows();
  }

  @Override
  void add(int region) {
    store(rows.addRow(), region);
  }

  @Override
  void drain(IntConsumer taker) {
    for (int row = 0; row < size(); row++) {
      taker.accept(load(row));
    }
    rows.shrink();
  }

  @Override
  void search() {
    read(0, size());
  }

  @Override
  void remove(int row) {
    int last = size() - 1;
    store(row, load(last));
    rows.truncate(last);
  }
}
