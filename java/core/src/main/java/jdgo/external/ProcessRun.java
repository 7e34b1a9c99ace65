package jdgo.external;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import jdgo.evaluation.StopSignal;
import jdgo.model.Stop;
import jdgo.text.Formatting;

/** One process, from its start to its end. One thread does it all, and never blocks on a pipe. */
final class ProcessRun {
  private static final long LONGEST_NAP_MILLIS = 16;

  /** How long a process has between the request to end and being killed. */
  private static final long NOTICE_MILLIS = 200;

  /** The status of a process that a signal ended is this plus the signal's number. */
  private static final int SIGNALLED = 128;

  final OutputBuffer output = new OutputBuffer();
  final OutputBuffer errors = new OutputBuffer();

  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();

  ProcessRun(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /**
   * Runs the process until it ends well.
   *
   * @throws StopSignal if the job is cancelled or its thread interrupted
   */
  void run(ProcessBuilder builder, double timeout) throws IOException, NoValueException {
    haltIfCancelled();
    Process process = builder.start();
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      try {
        watch(process, out, err, timeout);
      } finally {
        if (process.isAlive()) {
          end(process);
        }
      }
      checkStatus(process.exitValue());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StopSignal(Stop.UNFINISHED);
    }
  }

  private void watch(Process process, InputStream out, InputStream err, double timeout)
      throws IOException, InterruptedException, NoValueException {
    long nap = 1;
    while (true) {
      boolean ended = process.waitFor(nap, TimeUnit.MILLISECONDS);
      boolean printed = output.take(out);
      printed |= errors.take(err);
      if (ended) {
        return;
      }
      haltIfCancelled();
      if (seconds() > timeout) {
        throw new NoValueException(
            "it was ended at its timeout of " + Formatting.number(timeout) + " s");
      }
      nap = printed ? 0 : Math.min(2 * nap + 1, LONGEST_NAP_MILLIS);
    }
  }

  /**
   * A terminal sends Ctrl-C to the command too, which ends before the run hears of it. Such a point
   * must not go into a journal as failed, so a failure waits a little for the cancellation.
   */
  private void checkStatus(int status) throws InterruptedException, NoValueException {
    if (status == 0) {
      return;
    }
    int signal = status - SIGNALLED;
    boolean askedToEnd = signal == 1 || signal == 2 || signal == 15;
    double until = seconds() + (askedToEnd ? 1 : Math.min(0.3, seconds()));
    do {
      Thread.sleep(1);
      haltIfCancelled();
    } while (seconds() < until);
    throw new NoValueException(
        "it ended with status "
            + status
            + (signal > 0 && signal < 32 ? " (signal " + signal + ")" : ""));
  }

  private double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  private void haltIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new StopSignal(Stop.UNFINISHED);
    }
  }

  /** Asks first, so that a launcher such as mpirun can end what it started elsewhere. */
  private static void end(Process process) throws InterruptedException {
    // Children cannot be found once their parent is gone.
    List<Object> family = new ArrayList<>();
    addDescendants(onHandle(Process.class, "toHandle", process), family);
    process.destroy();
    family.forEach(member -> onHandle(null, "destroy", member));
    try {
      process.waitFor(NOTICE_MILLIS, TimeUnit.MILLISECONDS);
    } finally {
      new ArrayList<>(family).forEach(member -> addDescendants(member, family));
      addDescendants(onHandle(Process.class, "toHandle", process), family);
      process.destroyForcibly();
      family.forEach(member -> onHandle(null, "destroyForcibly", member));
    }
    process.waitFor(NOTICE_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static void addDescendants(Object handle, List<Object> family) {
    if (handle != null && Boolean.TRUE.equals(onHandle(null, "isAlive", handle))) {
      ((Stream<?>) onHandle(null, "descendants", handle)).forEach(family::add);
    }
  }

  /** Calls a method of a class, by default ProcessHandle. Gives null on Java 8, which lacks it. */
  private static Object onHandle(Class<?> type, String method, Object target) {
    try {
      Class<?> owner = type == null ? Class.forName("java.lang.ProcessHandle") : type;
      return owner.getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
