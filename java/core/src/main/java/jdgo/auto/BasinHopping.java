package jdgo.auto;

import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;

/** Basin hopping: searches locally from a random point near the incumbent. */
final class BasinHopping implements Method {
  /** The standard deviation of a hop along each axis is drawn between these. */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 0.25;

  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final SplitMix64 random;

  BasinHopping(RunContext run, LocalSearchRunner searches, int instance) {
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.random = run.random(5, instance);
  }

  @Override
  public boolean turn() {
    double[] point = batch.bestPoint();
    double radius = random.scale(SHORTEST, LONGEST);
    for (int j = 0; j < point.length; j++) {
      point[j] += radius * random.normal();
    }
    searches.from(batch.evaluate(point), radius);
    return true;
  }
}
