package jdgo.auto;

import java.util.Optional;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;

/** Basin hopping: searches locally after each of three kinds of hop, in turn. */
final class BasinHopping implements Method {
  private static final int KINDS = 3;

  /** A centroid is that of 2 to so many points. */
  private static final double MOST_AVERAGED = 40;

  /** The standard deviation of a random step along each axis is drawn between these. */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 0.25;

  /** The first step of a search from a centroid, or after a hop along one axis. */
  private static final double RADIUS = 0.025;

  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final SplitMix64 random;

  /** It starts at the instance's number, so that instances make different hops. */
  private int hops;

  BasinHopping(RunContext run, LocalSearchRunner searches, int instance) {
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.random = run.random(5, instance);
    this.hops = instance;
  }

  @Override
  public boolean turn() {
    int kind = hops % KINDS;
    int round = hops++ / KINDS;
    if (kind == 1) {
      hopAlongOneAxis(round);
    } else if (kind == 2 || !hopToCentroid()) {
      hopNearby();
    }
    return true;
  }

  /** Where many minima lie on one slope, the best of them surround the global one. */
  private boolean hopToCentroid() {
    Optional<double[]> centroid =
        searches.basins().centroidOfBest((int) random.scale(2, MOST_AVERAGED));
    centroid.ifPresent(point -> searches.from(batch.evaluate(point), RADIUS));
    return centroid.isPresent();
  }

  /** Good minima often differ in just one variable, which may be far from its present value. */
  private void hopAlongOneAxis(int round) {
    double[] point = batch.bestPoint();
    point[round % point.length] = random.uniform();
    searches.from(batch.evaluate(point), RADIUS);
  }

  private void hopNearby() {
    double[] point = batch.bestPoint();
    double radius = random.scale(SHORTEST, LONGEST);
    for (int j = 0; j < point.length; j++) {
      point[j] += radius * random.normal();
    }
    searches.from(batch.evaluate(point), radius);
  }
}
