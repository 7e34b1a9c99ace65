package jdgo.store;

import java.io.File;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import jdgo.link.NativeLoader;

/**
 * The memory of one run. It hands out pages, and frees them all at once.
 *
 * <p>A small run stays on the Java heap and needs no native code. A large one goes on outside it,
 * because a host's heap is small; where the native library cannot load, the heap serves. Only the
 * search's own thread may use or close an arena.
 */
public final class Arena implements AutoCloseable {
  /** A host lives in the same heap, so a run ends before it has taken all of it. */
  private static final double HEAP_SHARE = 0.7;

  /** A run is large from this size on, or from an eighth of the heap if that is less. */
  private static final long LARGE_BYTES = 128 << 20;

  private static final int BALLAST_WORDS = 1 << 12;

  private final long heapLimit;

  /** The tables with pages off the heap, which must lose them before they are freed. */
  private final List<Table> tenants = new ArrayList<>();

  /** What a claim holds on the heap. It makes way for pages. */
  private final Deque<long[]> ballast = new ArrayDeque<>();

  private long large;
  private OffHeapPages chunks;
  private long bytes;
  private long ballastOwed;
  private long columns;

  /** An arena that grows on demand, and leaves the heap once it is large. */
  public Arena() {
    long heap = Runtime.getRuntime().maxMemory();
    this.heapLimit = (long) (HEAP_SHARE * heap);
    this.large = Math.min(LARGE_BYTES, heap / 8);
  }

  /** An arena that stays on the heap, and throws {@link OutOfMemoryError} beyond so many bytes. */
  public Arena(long heapLimit) {
    this.heapLimit = heapLimit;
    this.large = Long.MAX_VALUE;
  }

  /** Sets the size from which pages lie off the heap. */
  public void leaveHeapAt(long size) {
    large = size;
  }

  /** A page of zeros: one with an array if it lies on the Java heap, a direct one if not. */
  LongBuffer page(int words) {
    long size = (long) words * Long.BYTES;
    LongBuffer page = liesOffHeap(bytes + size) ? chunks.page(words) : heapPage(words);
    bytes += size;
    return page;
  }

  private boolean liesOffHeap(long total) {
    if (chunks == null && total > large) {
      NativeLoader.allocator()
          .ifPresent(
              system ->
                  chunks =
                      new OffHeapPages(
                          system,
                          new FreeMemory(new File(File.separator).toPath(), system)::bytes));
      large = Long.MAX_VALUE;
    }
    return chunks != null;
  }

  private LongBuffer heapPage(int words) {
    if (bytes + (long) words * Long.BYTES > heapLimit) {
      throw new OutOfMemoryError("The run's share of the Java heap is used up");
    }
    ballastOwed += words;
    while (ballastOwed > 0 && ballast.poll() != null) {
      ballastOwed -= BALLAST_WORDS;
    }
    return LongBuffer.allocate(words);
  }

  /** Takes back a page that a table has outgrown. */
  void release(LongBuffer page) {
    bytes -= (long) page.capacity() * Long.BYTES;
    if (page.isDirect()) {
      chunks.release(page);
    }
  }

  /** Notes a new table. */
  void addColumns(int width) {
    columns += width;
  }

  /** Notes that a table has got its first page off the heap. */
  void addTenant(Table table) {
    tenants.add(table);
  }

  /** The bytes of one row of each table that has been made. */
  public long rowBytes() {
    return columns * Long.BYTES;
  }

  /** The bytes of all pages in use. */
  public long bytes() {
    return bytes;
  }

  /** Whether further pages can have so many bytes. A small need loads no native code. */
  public boolean holds(double more) {
    boolean small = chunks == null && more <= (double) (Math.min(large, heapLimit) - bytes);
    return small || more <= (double) room();
  }

  /** The most bytes that further pages can have. */
  public long room() {
    return liesOffHeap(Long.MAX_VALUE) ? chunks.room() : heapLimit - bytes;
  }

  /**
   * Takes so many bytes from the system now, for later pages. Beyond them the arena still grows.
   *
   * @param check is run now and then, and may throw to break this off
   * @throws OutOfMemoryError if they cannot be had
   */
  public void claim(long wanted, Runnable check) {
    if (liesOffHeap(Long.MAX_VALUE)) {
      chunks.claim(wanted, check);
      return;
    }
    ballastOwed = 0;
    try {
      for (long left = wanted; left > 0; left -= (long) BALLAST_WORDS * Long.BYTES) {
        ballast.add(new long[BALLAST_WORDS]);
      }
    } catch (OutOfMemoryError e) {
      ballast.clear();
      throw e;
    }
  }

  /** Whether new pages lie off the heap. */
  public boolean isOffHeap() {
    return chunks != null;
  }

  /** Whether the machine, and not the Java heap, has run out of memory. */
  public boolean hasFilledMachine() {
    return chunks != null && chunks.isExhausted();
  }

  /** Ends the life of every page. A table that is used afterwards may throw, but cannot crash. */
  @Override
  public void close() {
    for (int k = 0; k < tenants.size(); k++) {
      tenants.get(k).evict();
    }
    tenants.clear();
    ballast.clear();
    if (chunks != null) {
      chunks.free();
    }
    bytes = 0;
  }
}
