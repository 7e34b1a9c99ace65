package jdgo.store;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import jdgo.link.Allocator;

/** Pages off the Java heap, cut from large chunks. */
final class OffHeapPages {
  /** From this size on, glibc maps each block by itself, and so returns it when it is freed. */
  private static final int CHUNK_BYTES = 32 << 20;

  private static final int SYSTEM_PAGE_BYTES = 4096;

  private final Allocator allocator;
  private final LongUnaryOperator freeBytes;
  private final List<ByteBuffer> blocks = new ArrayList<>();
  private final Map<Integer, Deque<LongBuffer>> releasedPages = new HashMap<>();

  /** The blocks from this index on are still unused. */
  private int nextBlock;

  private LongBuffer current = LongBuffer.allocate(0);
  private long held;
  private boolean exhausted;

  /** {@code freeBytes} maps the bytes already held to the bytes that may still be allocated. */
  OffHeapPages(Allocator allocator, LongUnaryOperator freeBytes) {
    this.allocator = allocator;
    this.freeBytes = freeBytes;
  }

  /** A page of zeros. */
  LongBuffer page(int words) {
    Deque<LongBuffer> spare = releasedPages.get(words);
    if (spare != null && !spare.isEmpty()) {
      LongBuffer page = spare.pop();
      page.duplicate().put(new long[words]);
      return page;
    }
    while (current.remaining() < words) {
      if (nextBlock == blocks.size()) {
        add(Math.max(CHUNK_BYTES, Math.multiplyExact(words, Long.BYTES)));
      }
      current = blocks.get(nextBlock++).order(ByteOrder.nativeOrder()).asLongBuffer();
    }
    LongBuffer rest = current.slice();
    // Java 8 has these methods only in Buffer.
    ((Buffer) rest).limit(words);
    ((Buffer) current).position(current.position() + words);
    return rest.slice();
  }

  void release(LongBuffer page) {
    releasedPages.computeIfAbsent(page.capacity(), words -> new ArrayDeque<>()).push(page);
  }

  /**
   * Allocates this many bytes and touches them, so that the system really provides them. {@code
   * check} may throw to cancel.
   */
  void claim(long bytes, Runnable check) {
    for (long left = bytes; left > 0; left -= CHUNK_BYTES) {
      check.run();
      ByteBuffer block = add(CHUNK_BYTES);
      for (int at = 0; at < Math.min(left, CHUNK_BYTES); at += SYSTEM_PAGE_BYTES) {
        block.put(at, (byte) 0);
      }
    }
  }

  private ByteBuffer add(int bytes) {
    ByteBuffer block = bytes <= room() ? allocator.allocate(bytes) : null;
    if (block == null) {
      exhausted = true;
      throw new OutOfMemoryError("The machine has no more memory to spare");
    }
    blocks.add(block);
    held += bytes;
    return block;
  }

  /** The bytes that can still be allocated, rounded down to a multiple of the chunk size. */
  long room() {
    return freeBytes.applyAsLong(held) / CHUNK_BYTES * CHUNK_BYTES;
  }

  /** Whether a chunk has been refused. */
  boolean isExhausted() {
    return exhausted;
  }

  /** Frees all memory. No page may be used afterwards. */
  void free() {
    releasedPages.clear();
    current = LongBuffer.allocate(0);
    blocks.forEach(allocator::free);
    blocks.clear();
    nextBlock = 0;
    held = 0;
  }
}
