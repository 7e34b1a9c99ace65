package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Ranking;
import jdgo.store.IntList;

/** Picks each group's leader if it scores below the leaders of all larger groups, largest first. */
public final class NondominatedSelection implements Selection {
  private final SizeGroups groups;
  private final Ranking ranking;

  /** Selects the Pareto front of size and the ranking's score. */
  public NondominatedSelection(SizeGroups groups, Ranking ranking) {
    this.groups = groups;
    this.ranking = ranking;
  }

  @Override
  public void select(IntList picks) {
    ranking.refresh();
    double leastSoFar = Double.POSITIVE_INFINITY;
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      double score = ranking.leastBelow(group, leastSoFar);
      // The largest group always gives one, so the samples become dense in the limit.
      if (position == 0 || score < leastSoFar) {
        picks.add(ranking.leader(group));
        leastSoFar = score;
      }
    }
  }
}
