package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.store.IntList;

/** Scans every group, which is fastest for the few hundred groups of a partition into boxes. */
final class AllGroups implements GroupFilter {
  private final SizeGroups groups;
  private final Candidates candidates;

  AllGroups(SizeGroups groups, Candidates candidates) {
    this.groups = groups;
    this.candidates = candidates;
  }

  @Override
  public int pivot(int first, double incumbent, double gain) {
    int pivot = groups.at(first);
    double flattest = Double.POSITIVE_INFINITY;
    for (int position = first; position < groups.count(); position++) {
      int group = groups.at(position);
      double slope =
          GroupFilter.slopeFromTarget(incumbent, gain, candidates.least(group), groups.size(group));
      if (slope < flattest) {
        flattest = slope;
        pivot = group;
      }
    }
    return pivot;
  }

  @Override
  public void list(int first, int lastRank, SupportingLine chord, IntList listed) {
    for (int at = first; at < groups.count() && groups.rank(groups.at(at)) <= lastRank; at++) {
      listed.add(groups.at(at));
    }
  }
}
