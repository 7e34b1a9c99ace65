package jdgo.store;

/**
 * A list that appends at its end and removes anywhere. An item's <i>id</i> is the number of items
 * added before it, and never changes. Its <i>position</i> counts only the items that remain. Every
 * operation takes logarithmic time, using a Fenwick tree over the ids.
 */
public final class IndexedList {
  private static final int ITEM = 0;

  /** Row r counts the items left among the {@code lowestOneBit(r + 1)} ids that end at r. */
  private static final int COUNT = 1;

  private final Table rows;
  private int size;

  /** An empty list. */
  public IndexedList(Arena arena) {
    rows = new Table(arena, 2);
  }

  /** The number of items left. */
  public int size() {
    return size;
  }

  /** Appends an item and returns its id. */
  public int add(int item) {
    int id = rows.addRow();
    long count = 1;
    for (int span = 1; (id & span) != 0; span <<= 1) {
      count += rows.bits(id - span, COUNT);
    }
    rows.setBits(id, ITEM, item);
    rows.setBits(id, COUNT, count);
    size++;
    return id;
  }

  /** Removes the item with this id, which must still be in the list. */
  public void remove(int id) {
    for (int row = id; row < rows.rows(); row |= row + 1) {
      rows.setBits(row, COUNT, rows.bits(row, COUNT) - 1);
    }
    size--;
  }

  /** The position of the item with this id. */
  public int position(int id) {
    long before = 0;
    for (int end = id; end > 0; end &= end - 1) {
      before += rows.bits(end - 1, COUNT);
    }
    return (int) before;
  }

  /** The item at a position. */
  public int get(int position) {
    int id = 0;
    long toSkip = position;
    for (int span = Integer.highestOneBit(rows.rows()); span > 0; span >>= 1) {
      if (id + span <= rows.rows() && rows.bits(id + span - 1, COUNT) <= toSkip) {
        id += span;
        toSkip -= rows.bits(id - 1, COUNT);
      }
    }
    return (int) rows.bits(id, ITEM);
  }
}
