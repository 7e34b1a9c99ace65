package jdgo.link;

import java.nio.ByteBuffer;

/** Allocates native memory, which does not count against the Java heap. JavaCPP implements it. */
public interface Allocator {
  /** A block of zeros, or null if memory is short. The system commits a page at its first write. */
  ByteBuffer allocate(int bytes);

  /** Frees a block. Any later use of it would crash the process. */
  void free(ByteBuffer block);

  /** The physical memory that is free, as the system reports it. */
  long availableBytes();

  /** The physical memory of the machine. */
  long totalBytes();
}
