package jdgo.ranking;

import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * The regions of each group that a convex hull selection considers: its leader, or all that tie
 * with it. Their scores are finite, because lines are drawn through them.
 */
public interface Candidates {
  /** A hull scan that merges points treats scores as equal if they agree to 12 decimals. */
  double MERGING_SCALE = 1e12;

  /** The least score of a group, or NaN if it has no candidate. */
  double least(int group);

  /** Appends a group's candidates, in the order of their arrival. */
  void collect(int group, IntList regions);

  /** The score of a candidate. */
  double score(int region);

  /** Whether a group has more than one candidate. */
  default boolean isTied(int group) {
    return false;
  }

  /**
   * Appends the candidates' distinct scores. Of scores that agree to 12 decimals, only the least is
   * given.
   */
  default void distinct(int group, DoubleList scores) {
    scores.add(least(group));
  }
}
