package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.selection.SizeCutoff;

/**
 * Counts the iterations since the incumbent value last changed by one percent. The test is
 * relative, as in the reference toolbox, so a value of 0 never counts as stalled.
 */
public final class StallCounter implements IterationHook {
  private static final double MIN_IMPROVEMENT = 0.01;

  private final DoubleSupplier incumbent;
  private double baseline;
  private long count;

  public StallCounter(DoubleSupplier incumbent) {
    this.incumbent = incumbent;
  }

  long count() {
    return count;
  }

  /** Counts from 0 again, keeping the baseline value. */
  void resetCount() {
    count = 0;
  }

  @Override
  public void afterStart() {
    baseline = incumbent.getAsDouble();
  }

  @Override
  public void afterDividing() {
    double best = incumbent.getAsDouble();
    if (Math.abs(best - baseline) < MIN_IMPROVEMENT * Math.abs(best)) {
      count++;
    } else {
      count = 0;
      baseline = best;
    }
  }

  /**
   * The global bias of Gb-BIRECT and BIRMIN. After more than {@code stallIterations} stalled
   * iterations, a selection considers only the largest quarter of the sizes down to the pivot. One
   * selection in each period is unbiased.
   */
  public SizeCutoff periodicBias(long stallIterations, int period) {
    return (toPivot, pivotScore) ->
        count > stallIterations && count % period != 0 ? (toPivot + 3) / 4 : toPivot;
  }
}
