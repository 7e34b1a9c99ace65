package jdgo.evaluation;

/** Hears from a {@link Backend}, on the search's thread, which points have been answered. */
public interface CompletionListener {
  /** Point {@code i} has been answered. This may throw to end the run. */
  void answered(int i);

  /** The backend is about to wait, perhaps for long, so the answers so far should be saved. */
  default void pause() {}
}
