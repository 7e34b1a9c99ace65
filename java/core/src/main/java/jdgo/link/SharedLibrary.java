package jdgo.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One build of a shared library. It is loaded from a private copy. Otherwise the system would
 * return the old build for the same name, lock the file, or crash when a compiler overwrites it.
 */
public final class SharedLibrary {
  private static final Map<Path, SharedLibrary> LATEST = new HashMap<>();

  /** JNA unloads a library that nothing refers to, though a search may still be inside it. */
  private static final List<Object> LOADED = new ArrayList<>();

  private final Linker linker;
  private final List<Object> stamp;
  private final Object handle;
  private final Map<String, NativeFunction> functions = new HashMap<>();

  private SharedLibrary(Path file, List<Object> stamp) throws IOException {
    this.linker = NativeLoader.linker();
    this.stamp = stamp;
    Path folder = TempFolders.forLibraries("jdgo-library-");
    try {
      this.handle = open(Files.copy(file, folder.resolve(file.getFileName())), file);
    } catch (UnsatisfiedLinkError e) {
      throw new IOException(reason(e), e);
    } finally {
      TempFolders.remove(folder);
    }
  }

  /** The library as its file is now. Its functions share their global variables. */
  public static synchronized SharedLibrary at(Path name) throws IOException {
    Path file = name.toRealPath();
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    List<Object> stamp =
        Arrays.asList(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
    SharedLibrary library = LATEST.get(file);
    if (library == null || !library.stamp.equals(stamp)) {
      library = new SharedLibrary(file, stamp);
      LATEST.put(file, library);
      LOADED.add(library.handle);
    }
    return library;
  }

  private Object open(Path copy, Path original) {
    try {
      return linker.open(copy);
    } catch (UnsatisfiedLinkError alone) {
      // It may need libraries from its own folder. Loading the original brings them in.
      LOADED.add(linker.open(original));
      return linker.open(copy);
    }
  }

  /** JNA lists every place that it tried. The system's own reason is the second line. */
  private static String reason(UnsatisfiedLinkError error) {
    String[] lines = String.valueOf(error.getMessage()).split("\\R", -1);
    return lines[Math.min(1, lines.length - 1)]
        + ". It must be a shared library for this machine, linked with all that it calls.";
  }

  /** Whether the library exports a symbol. */
  public boolean has(String symbol) {
    return linker.has(handle, symbol);
  }

  /** The function of a symbol that the library has. */
  public synchronized NativeFunction function(String symbol, boolean fortran) {
    String stub = fortran ? "FortranRoutine" : "CRoutine";
    return functions.computeIfAbsent(stub + " " + symbol, key -> bind(stub, symbol));
  }

  private NativeFunction bind(String stub, String symbol) {
    try {
      Class<?> type = NativeLoader.define(stub);
      linker.bind(type, handle, symbol);
      return (NativeFunction) type.getConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("The class " + stub + " is missing from our jar", e);
    }
  }
}
