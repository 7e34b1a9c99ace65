package jdgo.evaluation;

import jdgo.model.Stop;

/** Thrown to end a search at once. Only the driver catches it. */
public final class StopSignal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Stop stop;

  /** Ends the run for this reason. */
  public StopSignal(Stop stop) {
    super(stop.word(), null, false, false);
    this.stop = stop;
  }

  /** Why the run ends. */
  public Stop stop() {
    return stop;
  }
}
