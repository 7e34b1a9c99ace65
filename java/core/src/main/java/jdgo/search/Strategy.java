package jdgo.search;

import jdgo.partition.Partition;

/** The live parts of one run, as the loop that keeps the history and the limits sees them. */
public interface Strategy {
  /** Samples the start-up points. Returns whether that counts as an iteration, with a row. */
  boolean start();

  /** Selects and divides once. Returns whether that counts as an iteration, with a row. */
  boolean iterate();

  /** The search has ended: the last chance to add a notice. */
  default void end() {}

  /** The partition, for its depth, for whether any region is left, and for pictures. */
  Partition partition();

  /** The region that leads the search, or {@link Partition#NONE}. */
  int bestRegion();
}
