package jdgo.search;

import java.util.Optional;
import jdgo.partition.Partition;

/** One running search, as the driver sees it. */
public interface Strategy {
  /** Samples the first points. Returns whether that counts as an iteration, with a history row. */
  boolean start();

  /** Takes one step. Returns whether that counts as an iteration, with a history row. */
  boolean iterate();

  /** Whether an iteration can take most of a run, so that the history needs rows within it. */
  default boolean hasLongIterations() {
    return false;
  }

  /**
   * Frees the search's threads, however it ends, and counts its pending points.
   *
   * @param wait whether to wait for points that have no answer yet
   */
  default void close(boolean wait) {}

  /** The search has ended: the last chance to add a notice. */
  default void end() {}

  /** Whether nothing is left to try. */
  boolean exhausted();

  /** The most times that a side has been cut, for {@code maxdeep}. */
  int depth();

  /** Whether the incumbent has been located to within {@code tolX}, in the user's units. */
  boolean converged(double tolX);

  /** The partition to draw, if the search has one. */
  default Optional<Partition> partition() {
    return Optional.empty();
  }
}
