package jdgo.direct;

import java.util.function.DoubleSupplier;

/**
 * Finkel and Kelley's &epsilon;: 0 while the search gains, and large for a while once it stalls.
 */
public final class AdaptiveEpsilon implements IterationHook {
  private static final double LEAST_GAIN = 1e-4;
  private static final int PATIENCE = 5;
  private static final int GIVE_UP = 50;
  private static final double GLOBAL_EPSILON = 0.01;

  private final DoubleSupplier record;
  private double before;
  private long stalled;

  public AdaptiveEpsilon(DoubleSupplier record) {
    this.record = record;
  }

  public double epsilon() {
    return (stalled > PATIENCE && stalled < GIVE_UP) ? GLOBAL_EPSILON : 0;
  }

  @Override
  public void afterStart() {
    before = record.getAsDouble();
  }

  @Override
  public void afterDividing() {
    double now = record.getAsDouble();
    stalled = Math.abs(now - before) < LEAST_GAIN ? stalled + 1 : 0;
    before = now;
  }
}
