package jdgo.model;

/** Watches a run, and can end it. */
@FunctionalInterface
public interface Monitor {
  /**
   * Called for each row of the history; true ends the run. The state is valid during the call only.
   */
  boolean stop(Progress state);
}
