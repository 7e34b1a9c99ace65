package jdgo.link;

import java.nio.file.Path;

/** Loads shared libraries and binds their functions. JNA implements it; libraries are opaque. */
public interface Linker {
  /**
   * Loads a shared library without making its symbols global.
   *
   * @throws UnsatisfiedLinkError with the system's reason
   */
  Object open(Path file);

  /** Whether a library exports a symbol. */
  boolean has(Object library, String symbol);

  /** Binds the native methods of a class to a symbol. */
  void bind(Class<?> stub, Object library, String symbol);

  /** Calls the C library's abs, which shows that calls of native code work. */
  int abs(int value);

  /** The id of the process behind a Windows handle. */
  long windowsProcessId(long handle);
}
