package jdgo.direct;

import java.util.function.DoubleSupplier;

/**
 * Counts the iterations since a record last moved by one percent. The test is relative, as in the
 * reference toolbox, so a record of 0 never stalls.
 */
public final class StallCounter implements IterationHook {
  private static final double LEAST_GAIN = 0.01;

  private final DoubleSupplier record;
  private double mark;
  private long count;

  public StallCounter(DoubleSupplier record) {
    this.record = record;
  }

  long count() {
    return count;
  }

  /** Counts from 0 again, against the same mark. */
  void forgive() {
    count = 0;
  }

  @Override
  public void afterStart() {
    mark = record.getAsDouble();
  }

  @Override
  public void afterDividing() {
    double best = record.getAsDouble();
    if (Math.abs(best - mark) < LEAST_GAIN * Math.abs(best)) {
      count++;
    } else {
      count = 0;
      mark = best;
    }
  }
}
