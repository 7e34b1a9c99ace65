package jdgo.store;

import java.io.File;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import jdgo.link.NativeLoader;

/**
 * Allocates the pages of one run's tables, and frees them all at once.
 *
 * <p>A small run stays on the Java heap and needs no native code. A large run continues in native
 * memory, because the heap of MATLAB or Octave is small. If the native library cannot load, the run
 * stays on the heap. Only the search thread may use or close an arena.
 */
public final class Arena implements AutoCloseable {
  /** The fraction of the Java heap that a run may use. The host needs the rest. */
  private static final double HEAP_FRACTION = 0.7;

  /** A run is large from this size on, or from an eighth of the heap if that is less. */
  private static final long LARGE_BYTES = 128 << 20;

  private static final int RESERVE_WORDS = 1 << 12;

  private final long heapLimit;

  /** The tables with off-heap pages, which must drop them before the memory is freed. */
  private final List<Table> offHeapTables = new ArrayList<>();

  /**
   * Arrays that hold the heap space reserved by {@link #claim}. Each is released when pages need
   * its space.
   */
  private final Deque<long[]> reserve = new ArrayDeque<>();

  private long offHeapThreshold;
  private OffHeapPages offHeap;
  private long bytes;
  private long wordsToRelease;
  private long columns;

  /** An arena that grows on demand, and leaves the heap once it is large. */
  public Arena() {
    long heap = Runtime.getRuntime().maxMemory();
    this.heapLimit = (long) (HEAP_FRACTION * heap);
    this.offHeapThreshold = Math.min(LARGE_BYTES, heap / 8);
  }

  /**
   * An arena that stays on the heap, and throws {@link OutOfMemoryError} beyond this many bytes.
   */
  public Arena(long heapLimit) {
    this.heapLimit = heapLimit;
    this.offHeapThreshold = Long.MAX_VALUE;
  }

  /** Sets the size from which pages lie off the heap. */
  public void leaveHeapAt(long size) {
    offHeapThreshold = size;
  }

  /** A page of zeros: one with an array if it lies on the Java heap, a direct one if not. */
  LongBuffer page(int words) {
    long size = (long) words * Long.BYTES;
    LongBuffer page = liesOffHeap(bytes + size) ? offHeap.page(words) : heapPage(words);
    bytes += size;
    return page;
  }

  private boolean liesOffHeap(long total) {
    if (offHeap == null && total > offHeapThreshold) {
      NativeLoader.allocator()
          .ifPresent(
              system ->
                  offHeap =
                      new OffHeapPages(
                          system,
                          new FreeMemory(new File(File.separator).toPath(), system)::bytes));
      offHeapThreshold = Long.MAX_VALUE;
    }
    return offHeap != null;
  }

  private LongBuffer heapPage(int words) {
    if (bytes + (long) words * Long.BYTES > heapLimit) {
      throw new OutOfMemoryError("The run's part of the Java heap is used up");
    }
    wordsToRelease += words;
    while (wordsToRelease > 0 && reserve.poll() != null) {
      wordsToRelease -= RESERVE_WORDS;
    }
    return LongBuffer.allocate(words);
  }

  /** Releases a page that a table no longer uses. */
  void release(LongBuffer page) {
    bytes -= (long) page.capacity() * Long.BYTES;
    if (page.isDirect()) {
      offHeap.release(page);
    }
  }

  /** Counts the columns of a new table, for {@link #rowBytes}. */
  void addColumns(int width) {
    columns += width;
  }

  /** Registers a table when it gets its first off-heap page. */
  void addOffHeapTable(Table table) {
    offHeapTables.add(table);
  }

  /** The size of one row, summed over all tables. */
  public long rowBytes() {
    return columns * Long.BYTES;
  }

  /** The bytes of all pages in use. */
  public long bytes() {
    return bytes;
  }

  /** Whether this many more bytes can be allocated. A small request loads no native code. */
  public boolean holds(double more) {
    boolean small =
        offHeap == null && more <= (double) (Math.min(offHeapThreshold, heapLimit) - bytes);
    return small || more <= (double) room();
  }

  /** The number of bytes that can still be allocated. */
  public long room() {
    return liesOffHeap(Long.MAX_VALUE) ? offHeap.room() : heapLimit - bytes;
  }

  /**
   * Reserves memory now for later pages. The arena can still grow beyond it.
   *
   * @param check is called regularly, and may throw to cancel
   * @throws OutOfMemoryError if the memory is not available
   */
  public void claim(long wanted, Runnable check) {
    if (liesOffHeap(Long.MAX_VALUE)) {
      offHeap.claim(wanted, check);
      return;
    }
    wordsToRelease = 0;
    try {
      for (long left = wanted; left > 0; left -= (long) RESERVE_WORDS * Long.BYTES) {
        reserve.add(new long[RESERVE_WORDS]);
      }
    } catch (OutOfMemoryError e) {
      reserve.clear();
      throw e;
    }
  }

  /** Whether new pages lie off the heap. */
  public boolean isOffHeap() {
    return offHeap != null;
  }

  /** Whether the machine, and not the Java heap, has run out of memory. */
  public boolean hasFilledMachine() {
    return offHeap != null && offHeap.isExhausted();
  }

  /** Frees all pages. A table that is used afterwards may throw, but cannot crash the process. */
  @Override
  public void close() {
    for (int k = 0; k < offHeapTables.size(); k++) {
      offHeapTables.get(k).dropPages();
    }
    offHeapTables.clear();
    reserve.clear();
    if (offHeap != null) {
      offHeap.free();
    }
    bytes = 0;
  }
}
