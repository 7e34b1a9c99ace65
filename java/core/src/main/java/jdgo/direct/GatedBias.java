package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.selection.SizeCutoff;

/**
 * The global bias of Gb-glbSolve and Gb-DISIMPL. Once the incumbent value has stalled, four
 * selections in five consider only the largest quarter of the sizes down to the pivot. An iteration
 * counts as stalled only if the pivot's score is within {@code gate} of the incumbent value. That
 * tolerance is absolute, as in the reference toolbox.
 */
public final class GatedBias implements IterationHook, SizeCutoff {
  private static final double MIN_IMPROVEMENT = 0.01;
  private static final int STALL_ITERATIONS = 5;
  private static final int PERIOD = 5;

  private final DoubleSupplier incumbent;
  private final double gate;
  private double baseline;
  private long stalled;

  public GatedBias(DoubleSupplier incumbent, double gate) {
    this.incumbent = incumbent;
    this.gate = gate;
  }

  @Override
  public void afterStart() {
    reset(incumbent.getAsDouble());
  }

  private void reset(double best) {
    stalled = 0;
    baseline = best;
  }

  @Override
  public int ranks(int toPivot, double pivotScore) {
    double best = incumbent.getAsDouble();
    if (Math.abs(best - pivotScore) < gate) {
      if (Math.abs(best - baseline) < MIN_IMPROVEMENT * Math.abs(best)) {
        stalled++;
      } else {
        reset(best);
      }
    }
    return (stalled > STALL_ITERATIONS && stalled % PERIOD != 0) ? (toPivot + 1) / 4 : toPivot;
  }

  @Override
  public void afterDividing() {
    double best = incumbent.getAsDouble();
    if (Math.abs(best - baseline) > MIN_IMPROVEMENT * Math.abs(best)) {
      reset(best);
    }
  }
}
