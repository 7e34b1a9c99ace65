package jdgo.store;

/**
 * A list that grows at its end and loses items anywhere. An item keeps its <i>ticket</i>, the
 * number of items that were added before it; its <i>position</i> counts only those that are left.
 * Every operation takes logarithmic time, by a Fenwick tree over the tickets.
 */
public final class IndexedList {
  private static final int ITEM = 0;

  /** Row r counts the items left among the {@code lowestOneBit(r + 1)} tickets that end at r. */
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

  /** Appends an item and returns its ticket. */
  public int add(int item) {
    int ticket = rows.addRow();
    long count = 1;
    for (int span = 1; (ticket & span) != 0; span <<= 1) {
      count += rows.bits(ticket - span, COUNT);
    }
    rows.setBits(ticket, ITEM, item);
    rows.setBits(ticket, COUNT, count);
    size++;
    return ticket;
  }

  /** Removes the item of a ticket, which must be left. */
  public void remove(int ticket) {
    for (int row = ticket; row < rows.rows(); row |= row + 1) {
      rows.setBits(row, COUNT, rows.bits(row, COUNT) - 1);
    }
    size--;
  }

  /** The position of a ticket's item. */
  public int position(int ticket) {
    long before = 0;
    for (int end = ticket; end > 0; end &= end - 1) {
      before += rows.bits(end - 1, COUNT);
    }
    return (int) before;
  }

  /** The item at a position. */
  public int get(int position) {
    int ticket = 0;
    long toSkip = position;
    for (int span = Integer.highestOneBit(rows.rows()); span > 0; span >>= 1) {
      if (ticket + span <= rows.rows() && rows.bits(ticket + span - 1, COUNT) <= toSkip) {
        ticket += span;
        toSkip -= rows.bits(ticket - 1, COUNT);
      }
    }
    return (int) rows.bits(ticket, ITEM);
  }
}
