package jdgo.direct;

import java.util.function.DoubleSupplier;

/**
 * The &epsilon; of Finkel and Kelley's DIRECT-restart: 0 while the search improves, and large for a
 * number of iterations once it stalls.
 */
public final class AdaptiveEpsilon implements IterationHook {
  private static final double MIN_IMPROVEMENT = 1e-4;
  private static final int STALL_ITERATIONS = 5;
  private static final int LAST_GLOBAL_ITERATION = 50;
  private static final double GLOBAL_EPSILON = 0.01;

  private final DoubleSupplier incumbent;
  private double before;
  private long stalled;

  public AdaptiveEpsilon(DoubleSupplier incumbent) {
    this.incumbent = incumbent;
  }

  public double epsilon() {
    return (stalled > STALL_ITERATIONS && stalled < LAST_GLOBAL_ITERATION) ? GLOBAL_EPSILON : 0;
  }

  @Override
  public void afterStart() {
    before = incumbent.getAsDouble();
  }

  @Override
  public void afterDividing() {
    double now = incumbent.getAsDouble();
    stalled = Math.abs(now - before) < MIN_IMPROVEMENT ? stalled + 1 : 0;
    before = now;
  }
}
