package jdgo.direct;

import jdgo.store.IntList;

/**
 * A part that acts between the steps of a {@link DirectSearch}: it steers, or it searches locally.
 */
public interface IterationHook {
  /** The start-up points are in. */
  default void afterStart() {}

  /** The picks are made and none is divided yet. The phase may change them. */
  default void afterSelecting(IntList picks) {}

  /** The iteration's divisions are done, and its row is not yet written. */
  default void afterDividing() {}

  /** The search has ended, and its message is not yet written. */
  default void afterEnd() {}
}
