package jdgo.partition;

import jdgo.evaluation.Batch;

/** Follows the regions of a partition, as a rule to keep an index of them. */
public interface PartitionObserver {
  /** A region was made around a sample of its own. Its first arrival follows. */
  default void born(int region, Batch batch, int sample) {}

  /** A region joined a group. */
  default void arrive(int region, int group) {}

  /** A region is too small to divide. It leaves for good, but its sample still stands. */
  default void retire(int region) {}

  /** A region left a group; the partition no longer shows it there. */
  default void leave(int region, int group) {}
}
