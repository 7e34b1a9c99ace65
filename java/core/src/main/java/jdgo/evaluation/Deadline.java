package jdgo.evaluation;

import jdgo.model.Stop;

/**
 * A run's clock. It stops the run between two points when the time is up or the run is cancelled.
 */
public final class Deadline {
  private final long start = System.nanoTime();
  private final double limit;
  private volatile boolean cancelled;

  Deadline(double limit) {
    this.limit = limit;
  }

  /** The seconds since the run began. */
  public double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  /** Ends the run at its next point or iteration. Any thread may call this. */
  public void cancel() {
    cancelled = true;
  }

  /** Halts the run if it was cancelled or interrupted, or if its time is up. */
  public void check() {
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new StopSignal(Stop.UNFINISHED);
    }
    if (limit < Double.POSITIVE_INFINITY && seconds() >= limit) {
      throw new StopSignal(Stop.MAXTIME);
    }
  }
}
