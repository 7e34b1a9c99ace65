package jdgo.link;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/**
 * Loads the classes that use JNA and JavaCPP.
 *
 * <p>Neither library can be relocated, and MATLAB has an old JNA on its class path. So in a host
 * they lie in a jar of their own beside ours, and load through a class loader that does not see the
 * host's class path. Without that jar they are ordinary dependencies.
 */
public final class NativeLoader {
  private static final String PACKAGE = "jdgo.link.binding.";
  private static final String NATIVE_JAR = "jdgo-native.jar";
  private static final ClassLoader OURS = NativeLoader.class.getClassLoader();

  private static ClassLoader libraries;
  private static Linker linker;
  private static Allocator allocator;
  private static boolean triedAllocator;
  private static String allocatorFailure;

  private NativeLoader() {}

  /** The allocator, unless its native library cannot load here. */
  public static synchronized Optional<Allocator> allocator() {
    if (!triedAllocator) {
      triedAllocator = true;
      try {
        allocator = start("JavaCppAllocator", Allocator.class, "org.bytedeco.javacpp.cachedir");
      } catch (IOException absent) {
        allocatorFailure = absent.getMessage();
      }
    }
    return Optional.ofNullable(allocator);
  }

  /** Why {@link #allocator} is empty; or an empty text. */
  public static synchronized String allocatorFailure() {
    return allocator().isPresent() ? "" : allocatorFailure;
  }

  /** The linker, which is loaded at the first call. */
  public static synchronized Linker linker() throws IOException {
    if (linker == null) {
      linker = start("JnaLinker", Linker.class, "jna.tmpdir");
    }
    return linker;
  }

  /**
   * Instantiates a binding class. By default both libraries unpack into the home folder, so the
   * system property {@code property} points them to a temporary one.
   */
  private static <T> T start(String name, Class<T> type, String property) throws IOException {
    Path folder =
        System.getProperty(property) == null ? TempFolders.forLibraries("jdgo-link-") : null;
    try {
      if (folder != null) {
        System.setProperty(property, folder.toString());
      }
      return type.cast(define(name).getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      String cure = NATIVE_JAR + " must lie beside jdgo.jar, and TMPDIR must allow programs.";
      throw new IOException(
          "Java's link to native code does not start (" + reason + "). " + cure, e);
    } finally {
      if (folder != null) {
        System.clearProperty(property);
        TempFolders.remove(folder);
      }
    }
  }

  /** Loads a new copy of a binding class, because JNA can bind each native method only once. */
  static synchronized Class<?> define(String name) throws IOException, ClassNotFoundException {
    if (libraries == null) {
      File nativeJar = new File(ourJar().getParentFile(), NATIVE_JAR);
      ClassLoader jdk = ClassLoader.getSystemClassLoader().getParent();
      libraries =
          nativeJar.isFile()
              ? new URLClassLoader(new URL[] {nativeJar.toURI().toURL()}, jdk)
              : OURS;
    }
    return new BindingLoader(libraries).loadClass(PACKAGE + name);
  }

  private static File ourJar() {
    CodeSource source = NativeLoader.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return new File(File.separator, "unknown");
    }
    try {
      return new File(source.getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException unescaped) {
      return new File(source.getLocation().getPath());
    }
  }

  /** Defines its own copy of the binding classes, which see both our classes and the libraries. */
  private static final class BindingLoader extends ClassLoader {
    BindingLoader(ClassLoader libraries) {
      super(libraries);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(PACKAGE)) {
        return name.startsWith("jdgo.") ? OURS.loadClass(name) : super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known != null ? known : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try {
        byte[] bytes = IOUtils.resourceToByteArray(name.replace('.', '/') + ".class", OURS);
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
