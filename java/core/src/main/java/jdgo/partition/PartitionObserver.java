package jdgo.partition;

import jdgo.evaluation.Batch;

/** Is told of the changes to a partition's regions, usually to keep an index of them. */
public interface PartitionObserver {
  /**
   * A region was created with a new sample. A call of {@link #arrive} follows, unless the region is
   * discarded.
   */
  default void born(int region, Batch batch, int sample) {}

  /** A region joined a group. */
  default void arrive(int region, int group) {}

  /**
   * A region is too small to divide. It leaves its group for good, but its sample remains valid.
   */
  default void retire(int region) {}

  /** A region left a group; the partition no longer shows it there. */
  default void leave(int region, int group) {}
}
