package jdgo.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import jdgo.model.Objective;

/**
 * A user's objective. If the environment names a file, the first process to reach its tenth call
 * writes its id there and hangs.
 */
public final class Bowl implements Objective {
  static final String VICTIM = "JDGO_TEST_VICTIM";

  private int calls;

  /** Packs this class and {@link Sleeper} into a jar. */
  static Path jar(Path folder) throws IOException {
    Path jar = folder.resolve("bowl.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : new String[] {"Bowl.class", "Sleeper.class"}) {
        try (InputStream in = Bowl.class.getResourceAsStream(name)) {
          out.putNextEntry(new JarEntry("jdgo/spark/" + name));
          in.transferTo(out);
        }
      }
    }
    return jar;
  }

  @Override
  public double value(double[] x) {
    if (x[0] < -5) {
      throw new IllegalArgumentException("too far left");
    }
    if (++calls == 10 && System.getenv(VICTIM) != null && volunteers()) {
      while (true) {
        LockSupport.park();
      }
    }
    return Math.abs(x[0] - 0.31) + (x[1] - 0.7) * (x[1] - 0.7);
  }

  private static boolean volunteers() {
    try {
      Path file = Files.createFile(Path.of(System.getenv(VICTIM)));
      Files.writeString(file, ProcessHandle.current().pid() + "\n");
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
