package jdgo.evaluation;

/** A test that may stop a run within an iteration, at an exact count of evaluations. */
public interface Checkpoint {
  /** The count at which {@link #reached} is due. A batch that would pass it is split there. */
  long next();

  /** Runs the test, which may throw a {@link StopSignal}. */
  void reached();
}
