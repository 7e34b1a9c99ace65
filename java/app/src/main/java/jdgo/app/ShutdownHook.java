package jdgo.app;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets work report its results after Ctrl-C or SIGTERM, before the JVM exits. */
final class ShutdownHook {
  private static final long GRACE_SECONDS = 5;

  private ShutdownHook() {}

  /** Does the work and returns its exit code. A signal calls {@code cancel} and awaits the work. */
  static int guard(Runnable cancel, IntSupplier work) {
    CountDownLatch done = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cancelAndWait(cancel, done)));
    try {
      return work.getAsInt();
    } finally {
      done.countDown();
    }
  }

  private static void cancelAndWait(Runnable cancel, CountDownLatch done) {
    cancel.run();
    try {
      if (!done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("jdgo: the work did not stop in time, and was abandoned.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
