package jdgo.ranking;

import java.util.function.IntConsumer;
import jdgo.store.Arena;

/** Centres in no order. A search reads them all, at the speed of memory. */
final class CentreList extends CentreIndex {
  CentreList(ReferenceDistance compass, NearestQuery sweep, Arena arena) {
    super(compass, sweep, arena);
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
