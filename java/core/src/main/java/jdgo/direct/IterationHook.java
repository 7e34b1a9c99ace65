package jdgo.direct;

import jdgo.store.IntList;

/** Code that runs between the steps of a {@link DirectSearch}, to steer it or to search locally. */
public interface IterationHook {
  /** Called when the initial points have been evaluated. */
  default void afterStart() {}

  /** Called after the selection and before any division. The hook may change the picks. */
  default void afterSelecting(IntList picks) {}

  /** Called after the iteration's divisions, before its history row is written. */
  default void afterDividing() {}

  /** Called when the search has ended, before the final message is written. */
  default void afterEnd() {}
}
