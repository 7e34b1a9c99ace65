package jdgo.link.binding;

import java.nio.ByteBuffer;
import jdgo.link.Allocator;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;

/** The C library's own allocator. JavaCPP's typed pointers would be capped at the heap's size. */
public final class JavaCppAllocator implements Allocator {
  /** Loads JavaCPP's native library. */
  public JavaCppAllocator() {
    Loader.load(Loader.class);
    Pointer.totalPhysicalBytes();
  }

  @Override
  public ByteBuffer allocate(int bytes) {
    Pointer block = Pointer.calloc(bytes, 1);
    return block == null || block.isNull() ? null : block.capacity(bytes).asByteBuffer();
  }

  @Override
  public void free(ByteBuffer block) {
    Pointer.free(new Pointer(block));
  }

  @Override
  public long availableBytes() {
    return Pointer.availablePhysicalBytes();
  }

  @Override
  public long totalBytes() {
    return Pointer.totalPhysicalBytes();
  }
}
