package jdgo.link.binding;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import jdgo.link.Linker;

/** Binds functions by JNA's direct mapping, whose calls cost a third of its other mappings. */
public final class JnaLinker implements Linker {
  /** Resolves symbols at load time, so that a missing one is an error and not a later crash. */
  private static final int RTLD_NOW = 2;

  /** The default on Linux. Without it, a new build would call the functions of the old one. */
  private static final int RTLD_LOCAL_ON_MAC = 4;

  private String wanted;

  /** Loads JNA's own native library. */
  public JnaLinker() {
    Native.getNativeSize(long.class);
  }

  @Override
  public Object open(Path file) {
    Map<String, Object> options = new HashMap<>();
    FunctionMapper mapper = (library, method) -> wanted;
    options.put(Library.OPTION_FUNCTION_MAPPER, mapper);
    if (!Platform.isWindows()) {
      options.put(Library.OPTION_OPEN_FLAGS, RTLD_NOW | (Platform.isMac() ? RTLD_LOCAL_ON_MAC : 0));
    }
    return NativeLibrary.getInstance(file.toString(), options);
  }

  @Override
  public boolean has(Object library, String symbol) {
    try {
      return ((NativeLibrary) library).getFunction(symbol) != null;
    } catch (UnsatisfiedLinkError absent) {
      return false;
    }
  }

  @Override
  public synchronized void bind(Class<?> stub, Object library, String symbol) {
    wanted = symbol;
    Native.register(stub, (NativeLibrary) library);
  }

  @Override
  public int abs(int value) {
    return Function.getFunction(Platform.C_LIBRARY_NAME, "abs").invokeInt(new Object[] {value});
  }

  @Override
  public long windowsProcessId(long handle) {
    Function function = Function.getFunction("kernel32", "GetProcessId", Function.ALT_CONVENTION);
    return Integer.toUnsignedLong(function.invokeInt(new Object[] {new Pointer(handle)}));
  }
}
