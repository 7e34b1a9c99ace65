package jdgo.direct;

import jdgo.partition.SizeGroups;
import jdgo.ranking.ValueRanking;
import jdgo.selection.SizeCutoff;

/**
 * Sergeyev and Kvasov's global phase: after a stall of more than n + 1 iterations, some 2^(n+1)
 * selections reach half way to the best region's group, which may be beyond the pivot. A gain ends
 * the phase early, and as in the reference toolbox the next phase then gets only what was left.
 */
public final class GlobalPhase implements SizeCutoff {
  private final SizeGroups groups;
  private final ValueRanking byValue;
  private final StallCounter stall;
  private final int patience;
  private final double length;
  private long spent;

  public GlobalPhase(SearchBuilder parts, StallCounter stall) {
    this.groups = parts.groups;
    this.byValue = parts.byValue;
    this.stall = stall;
    this.patience = parts.partition.dimension() + 1;
    this.length = Math.scalb(1.0, patience);
  }

  @Override
  public int ranks(int toPivot, double pivotScore) {
    if (stall.count() <= patience) {
      return toPivot;
    }
    if (++spent > length) {
      spent = 0;
      stall.forgive();
    }
    return (groups.rank(byValue.bestGroup()) - groups.rank(groups.at(0))) / 2;
  }
}
