package jdgo.store;

import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Rows of a fixed number of 64-bit columns, each a {@code long} or a {@code double}.
 *
 * <p>Rows lie in pages, so growing never copies more than one page, and a page may lie off the Java
 * heap. Only the first page starts small and doubles, so that a short table costs little. A row is
 * contiguous: reading a box touches one or two cache lines.
 */
public final class Table {
  private static final int PAGE_WORDS = 1 << 12;
  private static final int FIRST_WORDS = 16;

  private final Arena arena;
  private final int width;
  private final int shift;
  private final int mask;

  private LongBuffer[] pages = new LongBuffer[1];

  /** Each page's array, or null where it lies off the heap. An array is faster to read. */
  private long[][] arrays = new long[1][];

  private int capacity;
  private int rows;
  private boolean registered;

  /** An empty table with {@code width} columns. */
  public Table(Arena arena, int width) {
    this.arena = arena;
    this.width = width;
    int pageRows = Integer.highestOneBit(Math.max(1, PAGE_WORDS / Math.max(1, width)));
    this.shift = Integer.numberOfTrailingZeros(pageRows);
    this.mask = pageRows - 1;
    arena.addColumns(width);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** Appends a row and returns its number. It is zeros, unless it was used before a truncation. */
  public int addRow() {
    if (rows == capacity) {
      grow();
    }
    return rows++;
  }

  /** Drops all but the first {@code count} rows, and keeps their memory. */
  public void truncate(int count) {
    rows = count;
  }

  /** Drops all rows, and gives back all pages but the first. */
  public void shrink() {
    rows = 0;
    while (capacity > mask + 1) {
      capacity -= mask + 1;
      arena.release(pages[capacity >>> shift]);
      pages[capacity >>> shift] = null;
      arrays[capacity >>> shift] = null;
    }
  }

  private void grow() {
    if (capacity <= mask) {
      int first = Integer.highestOneBit(Math.max(1, FIRST_WORDS / Math.max(1, width)));
      int grown = Math.max(first, 2 * capacity);
      LongBuffer page = arena.page(grown * width);
      if (capacity > 0) {
        page.duplicate().put(pages[0].duplicate());
        arena.release(pages[0]);
      }
      place(0, page);
      capacity = grown;
      return;
    }
    if (capacity > Integer.MAX_VALUE - mask - 1) {
      throw new OutOfMemoryError("A table holds at most 2^31 rows");
    }
    place(capacity >>> shift, arena.page((mask + 1) * width));
    capacity += mask + 1;
  }

  private void place(int index, LongBuffer page) {
    if (index == pages.length) {
      arrays = Arrays.copyOf(arrays, 2 * index);
      pages = Arrays.copyOf(pages, 2 * index);
    }
    if (page.isDirect() && !registered) {
      arena.addOffHeapTable(this);
      registered = true;
    }
    pages[index] = page;
    arrays[index] = page.hasArray() ? page.array() : null;
  }

  /** Forgets all pages, because their memory is about to be freed. */
  void dropPages() {
    Arrays.fill(pages, null);
    Arrays.fill(arrays, null);
  }

  /** A cell as a {@code long}. */
  public long bits(int row, int column) {
    long[] array = arrays[row >>> shift];
    int at = (row & mask) * width + column;
    return array != null ? array[at] : pages[row >>> shift].get(at);
  }

  /** Sets a cell to a {@code long}. */
  public void setBits(int row, int column, long bits) {
    long[] array = arrays[row >>> shift];
    int at = (row & mask) * width + column;
    if (array != null) {
      array[at] = bits;
    } else {
      pages[row >>> shift].put(at, bits);
    }
  }

  /** A cell as a {@code double}. */
  public double get(int row, int column) {
    return Double.longBitsToDouble(bits(row, column));
  }

  /** Sets a cell to a {@code double}. */
  public void set(int row, int column, double value) {
    setBits(row, column, Double.doubleToRawLongBits(value));
  }

  /** Fills {@code into} from the cells that begin at {@code column}. */
  public void read(int row, int column, double[] into) {
    long[] array = arrays[row >>> shift];
    int at = (row & mask) * width + column;
    if (array != null) {
      for (int j = 0; j < into.length; j++) {
        into[j] = Double.longBitsToDouble(array[at + j]);
      }
    } else {
      LongBuffer page = pages[row >>> shift];
      for (int j = 0; j < into.length; j++) {
        into[j] = Double.longBitsToDouble(page.get(at + j));
      }
    }
  }

  /**
   * Points a view at the rows from {@code row} on and before {@code end}: at least one, and at most
   * a page.
   */
  public void fillView(int row, int end, RowView view) {
    long[] array = arrays[row >>> shift];
    int at = (row & mask) * width;
    int count = Math.min(end - row, mask + 1 - (row & mask));
    if (array != null) {
      view.wrap(array, at, count);
    } else {
      view.copy(pages[row >>> shift], at, count, width);
    }
  }

  /** Stores the changes to a view that was filled from {@code row} on. */
  public void writeBack(int row, RowView view) {
    if (arrays[row >>> shift] == null) {
      view.copyTo(pages[row >>> shift], (row & mask) * width, width);
    }
  }

  /** Writes {@code values} to the cells that begin at {@code column}. */
  public void write(int row, int column, double[] values) {
    long[] array = arrays[row >>> shift];
    int at = (row & mask) * width + column;
    if (array != null) {
      for (int j = 0; j < values.length; j++) {
        array[at + j] = Double.doubleToRawLongBits(values[j]);
      }
    } else {
      LongBuffer page = pages[row >>> shift];
      for (int j = 0; j < values.length; j++) {
        page.put(at + j, Double.doubleToRawLongBits(values[j]));
      }
    }
  }
}
