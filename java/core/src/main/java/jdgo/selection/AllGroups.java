package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.store.IntList;

/** Looks at every group, which is the quickest way for the few hundred that boxes have. */
final class AllGroups implements GroupFilter {
  private final SizeGroups groups;
  private final Candidates candidates;

  AllGroups(SizeGroups groups, Candidates candidates) {
    this.groups = groups;
    this.candidates = candidates;
  }

  @Override
  public int pivot(int first, double record, double gain) {
    int pivot = groups.at(first);
    double flattest = Double.POSITIVE_INFINITY;
    for (int position = first; position < groups.count(); position++) {
      int group = groups.at(position);
      double slope =
          GroupFilter.slopeFromAim(record, gain, candidates.least(group), groups.size(group));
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
