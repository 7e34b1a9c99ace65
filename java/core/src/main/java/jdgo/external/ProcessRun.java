package jdgo.external;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import jdgo.evaluation.StopSignal;
import jdgo.model.Stop;
import jdgo.text.Formatting;

/** Runs one process and collects its output. A single thread polls, and never blocks on a pipe. */
final class ProcessRun {
  private static final long MAX_PAUSE_MILLIS = 16;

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
   * Runs the process to its end.
   *
   * @throws NoValueException if it times out or ends with a status other than 0
   * @throws StopSignal if the run is cancelled or its thread interrupted
   */
  void run(ProcessBuilder builder, double timeout) throws IOException, NoValueException {
    stopIfCancelled();
    Process process = builder.start();
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      try {
        watch(process, out, err, timeout);
      } finally {
        if (process.isAlive()) {
          ProcessTree.end(process, true);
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
    long pause = 1;
    while (true) {
      boolean ended = process.waitFor(pause, TimeUnit.MILLISECONDS);
      boolean printed = output.take(out);
      printed |= errors.take(err);
      if (ended) {
        return;
      }
      stopIfCancelled();
      if (seconds() > timeout) {
        throw new NoValueException(
            "it was ended at its timeout of " + Formatting.number(timeout) + " s");
      }
      pause = printed ? 0 : Math.min(2 * pause + 1, MAX_PAUSE_MILLIS);
    }
  }

  /**
   * Throws unless the status is 0. Ctrl-C in a terminal reaches the command before the search is
   * cancelled. That point must not be journaled as failed, so a failure first waits briefly for a
   * cancellation.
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
      stopIfCancelled();
    } while (seconds() < until);
    throw new NoValueException(
        "it ended with status "
            + status
            + (signal > 0 && signal < 32 ? " (signal " + signal + ")" : ""));
  }

  private double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  private void stopIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new StopSignal(Stop.UNFINISHED);
    }
  }
}
