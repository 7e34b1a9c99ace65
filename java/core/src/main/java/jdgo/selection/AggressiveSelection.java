package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Ranking;
import jdgo.store.IntList;

/** Picks the leader of every group, largest first. */
public final class AggressiveSelection implements Selection {
  private final SizeGroups groups;
  private final Ranking ranking;

  /** The leaders of a ranking. */
  public AggressiveSelection(SizeGroups groups, Ranking ranking) {
    this.groups = groups;
    this.ranking = ranking;
  }

  @Override
  public void select(IntList picks) {
    ranking.refresh();
    for (int position = 0; position < groups.count(); position++) {
      picks.add(ranking.leader(groups.at(position)));
    }
  }
}
