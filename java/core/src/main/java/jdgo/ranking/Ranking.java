package jdgo.ranking;

/**
 * Scores regions, and finds each group's <i>leader</i>: the region of least score, and among ties
 * the newest.
 */
public interface Ranking {
  /** Brings the scores up to date. A selection calls this before it asks anything. */
  default void refresh() {}

  /** The leader of a group that holds regions. */
  int leader(int group);

  /** The leader's score, which may be +Inf. */
  double least(int group);

  /**
   * The leader's score if it is below {@code limit}; otherwise any number that is at least the
   * limit.
   */
  default double leastBelow(int group, double limit) {
    return least(group);
  }
}
