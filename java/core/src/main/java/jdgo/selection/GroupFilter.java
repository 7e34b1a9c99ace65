package jdgo.selection;

import jdgo.store.IntList;

/** How a {@link GlbSolveSelection} finds the groups that matter, among those from a position on. */
interface GroupFilter {
  /** The slope from the aim, which lies {@code gain} below a record, to a group's least score. */
  static double slopeFromAim(double record, double gain, double score, double size) {
    return ((score - record) + gain) / size;
  }

  /** The group of least such slope, of ties the largest; the first if no slope is finite. */
  int pivot(int first, double record, double gain);

  /**
   * Lists by falling size the groups up to a rank that lie under a chord. It may add others, and
   * leave out those that cannot change the scan of their hull.
   */
  void list(int first, int lastRank, SupportingLine chord, IntList listed);
}
