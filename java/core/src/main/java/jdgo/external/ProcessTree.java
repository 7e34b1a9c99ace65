package jdgo.external;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Ends a process and its descendants. */
final class ProcessTree {
  /** The time between the request to end and the kill. */
  private static final long GRACE_MILLIS = 200;

  private ProcessTree() {}

  /**
   * Asks the process to end, waits briefly, and kills what is left of the tree.
   *
   * @param sigterm whether to ask by SIGTERM, which lets a launcher such as mpirun end its remote
   *     processes, and not only by closing the input
   */
  static void end(Process process, boolean sigterm) {
    // Children cannot be found once their parent is gone.
    List<Object> descendants = new ArrayList<>();
    Object root = call(process, "toHandle");
    addDescendants(root, descendants);
    Optional<Java8ProcessTree> onJava8 =
        root == null && process.isAlive()
            ? Optional.of(new Java8ProcessTree(process))
            : Optional.empty();
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // Nothing reads the input any more.
    }
    if (sigterm) {
      onJava8.ifPresent(tree -> tree.end(false));
      process.destroy();
      descendants.forEach(handle -> call(handle, "destroy"));
    }
    await(process, GRACE_MILLIS);
    new ArrayList<>(descendants).forEach(handle -> addDescendants(handle, descendants));
    addDescendants(root, descendants);
    onJava8.ifPresent(tree -> tree.end(true));
    process.destroyForcibly();
    descendants.forEach(handle -> call(handle, "destroyForcibly"));
    await(process, GRACE_MILLIS);
  }

  /** Waits for the process to end, until the time is up or the thread is interrupted. */
  static void await(Process process, long millis) {
    try {
      process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void addDescendants(Object handle, List<Object> descendants) {
    if (handle != null && Boolean.TRUE.equals(call(handle, "isAlive"))) {
      ((Stream<?>) call(handle, "descendants")).forEach(descendants::add);
    }
  }

  /** Calls a Java 9 method of a Process or a ProcessHandle. Returns null on Java 8. */
  private static Object call(Object target, String method) {
    try {
      Class<?> type =
          target instanceof Process ? Process.class : Class.forName("java.lang.ProcessHandle");
      return type.getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
