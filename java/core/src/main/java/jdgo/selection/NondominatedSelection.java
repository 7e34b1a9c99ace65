package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Ranking;
import jdgo.store.IntList;

/** Picks each group's leader if it scores below the leaders of all larger groups, largest first. */
public final class NondominatedSelection implements Selection {
  private final SizeGroups groups;
  private final Ranking ranking;

  /** The front of a ranking. */
  public NondominatedSelection(SizeGroups groups, Ranking ranking) {
    this.groups = groups;
    this.ranking = ranking;
  }

  @Override
  public void select(IntList picks) {
    ranking.refresh();
    double record = Double.POSITIVE_INFINITY;
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      double score = ranking.leastBelow(group, record);
      // The largest group always gives one, so the samples become dense in the limit.
      if (position == 0 || score < record) {
        picks.add(ranking.leader(group));
        record = score;
      }
    }
  }
}
