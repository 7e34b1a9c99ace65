package jdgo.store;

import java.nio.Buffer;
import java.nio.LongBuffer;

/**
 * Consecutive rows of a {@link Table} in one array, for a loop that reads many. The array is the
 * page itself, or a copy if that lies off the heap.
 */
public final class RowView {
  /** The most cells of a copy, which fits in the L1 cache. It divides the size of a page. */
  public static final int COPY_WORDS = 1 << 10;

  private long[] copy = new long[0];
  private long[] cells;
  private int start;
  private int rows;

  /** The array. After a change to it, call {@link Table#writeBack}. */
  public long[] cells() {
    return cells;
  }

  /** Where the first row begins in it. */
  public int start() {
    return start;
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  void wrap(long[] page, int at, int count) {
    cells = page;
    start = at;
    rows = count;
  }

  void copy(LongBuffer page, int at, int most, int width) {
    int count = Math.min(most, Math.max(1, COPY_WORDS / width));
    if (copy.length < count * width) {
      copy = new long[count * width];
    }
    // Java 8 has these methods only in Buffer.
    ((Buffer) page).position(at);
    page.get(copy, 0, count * width);
    ((Buffer) page).rewind();
    wrap(copy, 0, count);
  }

  void copyTo(LongBuffer page, int at, int width) {
    ((Buffer) page).position(at);
    page.put(copy, 0, rows * width);
    ((Buffer) page).rewind();
  }
}
