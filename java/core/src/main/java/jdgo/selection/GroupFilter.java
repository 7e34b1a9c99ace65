package jdgo.selection;

import jdgo.store.IntList;

/**
 * Finds the groups that a {@link GlbSolveSelection} must consider, among those from a given
 * position on.
 */
interface GroupFilter {
  /**
   * The slope from the target, which lies {@code gain} below the incumbent value, to a group's
   * least score.
   */
  static double slopeFromTarget(double incumbent, double gain, double score, double size) {
    return ((score - incumbent) + gain) / size;
  }

  /** The group of least such slope, of ties the largest; the first if no slope is finite. */
  int pivot(int first, double incumbent, double gain);

  /**
   * Lists by falling size the groups up to a rank that lie under a chord. It may add others, and
   * leave out those that cannot change the scan of their hull.
   */
  void list(int first, int lastRank, SupportingLine chord, IntList listed);
}
