package jdgo.auto;

import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.space.Space;

/**
 * Searches locally from the best of a few random points, unless it lies in a known basin. So it
 * follows up a point that is good only for its surroundings, as on the rim of a narrow well.
 */
final class RandomMultistart implements Method {
  private static final double RADIUS = 0.1;

  private final Space space;
  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final SplitMix64 random;

  RandomMultistart(RunContext run, LocalSearchRunner searches, int instance) {
    this.space = run.space();
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.random = run.random(6, instance);
  }

  @Override
  public boolean turn() {
    batch.clear();
    double[] point = new double[space.dimension()];
    for (int k = 0; k <= (point.length + 1) / 2; k++) {
      batch.add(random.point(point));
    }
    batch.evaluate();
    Sample start = batch.leader();
    if (!start.isFeasible()
        || searches.basins().isNewBasin(space.toUnit(start.x()), start.value(), batch)) {
      searches.from(start, RADIUS);
    }
    return true;
  }
}
