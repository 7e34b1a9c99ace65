package jdgo.evaluation;

/** Hears from a {@link Backend}, on the search's thread, which points have their answers. */
public interface CompletionListener {
  /** Point {@code i} has its answer. This may throw to end the run. */
  void answered(int i);

  /** The source is about to wait, perhaps for long: what has been answered must be made safe. */
  default void pause() {}
}
