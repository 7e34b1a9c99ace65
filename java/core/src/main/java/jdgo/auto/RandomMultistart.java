package jdgo.auto;

import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.space.Space;

/**
 * Searches locally from the best of a few points drawn anywhere, unless it lies in a known basin.
 * So it follows up a point that is only good for its surroundings, as on the rim of a narrow well.
 */
public final class RandomMultistart implements Method {
  private static final double RADIUS = 0.1;

  private final Space space;
  private final UnitBatch trials;
  private final LocalSearchRunner descents;
  private final SplitMix64 draws = new SplitMix64(6);
  private final double[] point;

  /** Starts within a run. */
  public RandomMultistart(RunContext run, LocalSearchRunner descents) {
    this.space = run.space();
    this.trials = new UnitBatch(run);
    this.descents = descents;
    this.point = new double[space.dimension()];
  }

  @Override
  public long turn() {
    trials.clear();
    for (int k = 0; k <= (point.length + 1) / 2; k++) {
      trials.add(draws.point(point));
    }
    long points = trials.evaluate();
    Sample start = trials.leader();
    if (start.isFeasible()) {
      points += KnownBasins.TEST_POINTS;
      if (!descents.landmarks().isNewBasin(space.toUnit(start.x()), start.value())) {
        return points;
      }
    }
    return points + descents.from(start, RADIUS);
  }
}
