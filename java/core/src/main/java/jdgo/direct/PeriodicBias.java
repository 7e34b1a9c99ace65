package jdgo.direct;

import jdgo.selection.SizeCutoff;

/**
 * A global bias: once a stall has outlasted the patience, a selection reaches only a quarter of the
 * way to the pivot, but for one in each period.
 */
public final class PeriodicBias implements SizeCutoff {
  private final StallCounter stall;
  private final long patience;
  private final int period;

  public PeriodicBias(StallCounter stall, long patience, int period) {
    this.stall = stall;
    this.patience = patience;
    this.period = period;
  }

  @Override
  public int ranks(int toPivot, double pivotScore) {
    boolean biased = stall.count() > patience && stall.count() % period != 0;
    return biased ? (toPivot + 3) / 4 : toPivot;
  }
}
