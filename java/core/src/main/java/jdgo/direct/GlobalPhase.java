package jdgo.direct;

import jdgo.partition.SizeGroups;
import jdgo.ranking.ValueRanking;
import jdgo.selection.SizeCutoff;

/**
 * The global phase of Sergeyev and Kvasov's ADC. After more than n + 1 stalled iterations, about
 * 2^(n+1) selections consider only the larger half of the sizes down to the best region's, which
 * may include sizes beyond the pivot. An improvement ends the phase early. As in the reference
 * toolbox, the next phase then has only the remaining selections.
 */
public final class GlobalPhase implements SizeCutoff {
  private final SizeGroups groups;
  private final ValueRanking byValue;
  private final StallCounter stall;
  private final int stallIterations;
  private final double length;
  private long spent;

  public GlobalPhase(SearchBuilder parts, StallCounter stall) {
    this.groups = parts.groups;
    this.byValue = parts.byValue;
    this.stall = stall;
    this.stallIterations = parts.partition.dimension() + 1;
    this.length = Math.scalb(1.0, stallIterations);
  }

  @Override
  public int ranks(int toPivot, double pivotScore) {
    if (stall.count() <= stallIterations) {
      return toPivot;
    }
    if (++spent > length) {
      spent = 0;
      stall.resetCount();
    }
    return (groups.rank(byValue.bestGroup()) - groups.rank(groups.at(0))) / 2;
  }
}
