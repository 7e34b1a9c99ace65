package jdgo.direct;

import jdgo.selection.SizeCutoff;

/**
 * The global bias of Gb-BIRECT and BIRMIN. After more than {@code stallIterations} stalled
 * iterations, a selection considers only the largest quarter of the sizes down to the pivot. One
 * selection in each period is unbiased.
 */
public final class PeriodicBias implements SizeCutoff {
  private final StallCounter stall;
  private final long stallIterations;
  private final int period;

  public PeriodicBias(StallCounter stall, long stallIterations, int period) {
    this.stall = stall;
    this.stallIterations = stallIterations;
    this.period = period;
  }

  @Override
  public int ranks(int toPivot, double pivotScore) {
    boolean biased = stall.count() > stallIterations && stall.count() % period != 0;
    return biased ? (toPivot + 3) / 4 : toPivot;
  }
}
