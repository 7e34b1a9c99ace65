package jdgo.auto;

import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;

/** Basin hopping: searches locally from a point drawn near the best one. */
public final class BasinHopping implements Method {
  /** The hop's standard deviation along each axis is drawn between these. */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 0.25;

  private final UnitBatch trials;
  private final LocalSearchRunner descents;
  private final SplitMix64 draws = new SplitMix64(5);

  /** Hops within a run. */
  public BasinHopping(RunContext run, LocalSearchRunner descents) {
    this.trials = new UnitBatch(run);
    this.descents = descents;
  }

  @Override
  public long turn() {
    double[] point = trials.bestPoint();
    double radius = draws.scale(SHORTEST, LONGEST);
    for (int j = 0; j < point.length; j++) {
      point[j] += radius * draws.normal();
    }
    Sample start = trials.evaluate(point);
    return 1 + descents.from(start, radius);
  }
}
