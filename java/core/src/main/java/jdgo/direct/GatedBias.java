package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.selection.SizeCutoff;

/**
 * A global bias: once the record has stalled, four selections in five reach only a quarter of the
 * way to the pivot. A stall counts only while the pivot's score is within a gate of the record. The
 * gate is absolute, as in the reference toolbox.
 */
public final class GatedBias implements IterationHook, SizeCutoff {
  private static final double LEAST_GAIN = 0.01;
  private static final int PATIENCE = 5;
  private static final int PERIOD = 5;

  private final DoubleSupplier record;
  private final double gate;
  private double mark;
  private long stalled;

  public GatedBias(DoubleSupplier record, double gate) {
    this.record = record;
    this.gate = gate;
  }

  @Override
  public void afterStart() {
    reset(record.getAsDouble());
  }

  private void reset(double best) {
    stalled = 0;
    mark = best;
  }

  @Override
  public int ranks(int toPivot, double pivotScore) {
    double best = record.getAsDouble();
    if (Math.abs(best - pivotScore) < gate) {
      if (Math.abs(best - mark) < LEAST_GAIN * Math.abs(best)) {
        stalled++;
      } else {
        reset(best);
      }
    }
    return (stalled > PATIENCE && stalled % PERIOD != 0) ? (toPivot + 1) / 4 : toPivot;
  }

  @Override
  public void afterDividing() {
    double best = record.getAsDouble();
    if (Math.abs(best - mark) > LEAST_GAIN * Math.abs(best)) {
      reset(best);
    }
  }
}
