package jdgo.ranking;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.partition.Geometry;
import jdgo.partition.MeritFunction;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.space.Space;
import jdgo.store.Heap;

/**
 * DIRECT-GLh's ranking for hidden constraints. An infeasible region gets a <i>surrogate value</i>:
 * the incumbent value plus its distance from the best centre. A feasible region scores (value -
 * incumbent) / (ceiling - incumbent), and an infeasible one scores its distance divided by the
 * cube's diagonal. Both scores are multiplied by the region's size.
 *
 * <p>The <i>ceiling</i> is the greatest value or surrogate value, as of before the last update, in
 * the groups that hold a feasible region. Surrogate values are not stored, because only the
 * farthest region can set the ceiling.
 */
public final class HiddenConstraintRanking implements Ranking, PartitionObserver, MeritFunction {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Keeps the quotient from being 0 / 0 while all values are equal. */
  private static final double TINY = 1e-16;

  private final Partition partition;
  private final SizeGroups groups;
  private final Space space;
  private final CentreValues samples;
  private final ValueRanking feasible;
  private final LazyDeletionHeaps greatest;
  private final DistanceRanking nearest;
  private final DistanceRanking farthest;
  private final RoundedScoreLeader valueTies;
  private final RoundedScoreLeader distanceTies;
  private final DoubleUnaryOperator valueScore = this::valueScore;
  private final DoubleUnaryOperator distanceScore = this::distanceScore;
  private final double diagonal;
  private final double[] bestCentre;
  private final double[] x;
  private final double[] freeVariables;

  private double incumbent;
  private double ceiling;

  /** The regions from this number on are new since the last update. */
  private int firstNew;

  /** The size of the group that is being scored. */
  private double size;

  /**
   * A ranking that follows the partition from now on. It needs an {@link #update} before its use.
   *
   * @param feasible ranks by {@link CentreValues#feasibleValue}, and has a finite best value
   * @param initialValue the surrogate values so far are this plus the distance from the cube's
   *     centre
   */
  public HiddenConstraintRanking(
      RunContext run,
      Partition partition,
      CentreValues samples,
      ValueRanking feasible,
      double initialValue) {
    this.partition = partition;
    this.groups = partition.groups();
    this.space = run.space();
    this.samples = samples;
    this.feasible = feasible;
    int n = partition.dimension();
    this.diagonal = Math.sqrt(n);
    this.bestCentre = new double[n];
    this.freeVariables = new double[n];
    this.x = space.newPoint();
    this.incumbent = initialValue;
    this.firstNew = partition.regions();
    Arrays.fill(bestCentre, 0.5);
    ReferencePoint reference = unit -> System.arraycopy(bestCentre, 0, unit, 0, n);
    this.greatest = new LazyDeletionHeaps(partition, run.arena());
    this.nearest = new DistanceRanking(partition, run.arena(), reference, 1);
    this.farthest = new DistanceRanking(partition, run.arena(), reference, -1);
    this.valueTies = new RoundedScoreLeader(feasible.heaps, true);
    this.distanceTies = new RoundedScoreLeader(nearest.measured, false);
    followBestCentre();
    partition.observe(this);
  }

  private void followBestCentre() {
    nearest.refresh();
    farthest.refresh();
  }

  /**
   * A feasible sample's value, or else its first surrogate value. As in the reference toolbox, that
   * mixes units: it measures from the best centre in the unit cube to the sample in the user's
   * units.
   */
  @Override
  public double key(Batch batch, int sample) {
    if (batch.violation(sample) == 0) {
      return batch.value(sample);
    }
    batch.point(sample, x);
    for (int axis = 0; axis < freeVariables.length; axis++) {
      freeVariables[axis] = x[space.variable(axis)];
    }
    return incumbent + Geometry.distance(bestCentre, freeVariables);
  }

  @Override
  public void arrive(int region, int group) {
    if (samples.isFeasible(region)) {
      greatest.push(group, -samples.value(region), region);
      valueTies.note(group, samples.value(region));
    } else {
      nearest.arrive(region, group);
      if (region < firstNew) {
        farthest.arrive(region, group);
      }
    }
  }

  /** Finds the ceiling, and then updates the surrogate values. Call it after each iteration. */
  public void update() {
    ceiling = -NONE;
    for (int region = firstNew; region < partition.regions(); region++) {
      if (feasible.least(partition.group(region)) < NONE) {
        ceiling = Math.max(ceiling, partition.value(region));
      }
    }
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      Heap values = greatest.of(group);
      if (!values.isEmpty()) {
        ceiling = Math.max(ceiling, -values.topKey());
        double tooNear = Math.nextDown(ceiling - incumbent);
        ceiling = Math.max(ceiling, incumbent - farthest.leastBelow(group, -tooNear));
      }
    }
    incumbent = feasible.record();
    partition.centre(feasible.best(), bestCentre);
    followBestCentre();
    for (; firstNew < partition.regions(); firstNew++) {
      if (!samples.isFeasible(firstNew)) {
        farthest.arrive(firstNew, partition.group(firstNew));
      }
    }
  }

  @Override
  public int leader(int group) {
    double least = least(group);
    int newest = Partition.NONE;
    if (valueScore(feasible.least(group)) == least) {
      newest = valueTies.leader(group, valueScore);
    }
    if (distanceScore(nearest.leastBelow(group, maxDistance(least))) == least) {
      newest = Math.max(newest, distanceTies.leader(group, distanceScore));
    }
    return newest;
  }

  @Override
  public double least(int group) {
    return leastBelow(group, NONE);
  }

  @Override
  public double leastBelow(int group, double limit) {
    size = groups.size(group);
    double byValue = valueScore(feasible.least(group));
    double distance = nearest.leastBelow(group, maxDistance(Math.min(limit, byValue)));
    return Math.min(byValue, distanceScore(distance));
  }

  private double valueScore(double value) {
    if (value == NONE) {
      return NONE;
    }
    double span = Math.abs((ceiling - incumbent) + TINY);
    // Halving keeps the quotient finite if the range of the values overflows.
    double fraction =
        span < NONE
            ? Math.abs((value - incumbent) + TINY) / span
            : (value / 2 - incumbent / 2) / (ceiling / 2 - incumbent / 2);
    return fraction * size;
  }

  private double distanceScore(double distance) {
    return (distance / diagonal) * size;
  }

  /** An upper bound on the distance of the regions that score at most this. */
  private double maxDistance(double score) {
    return score / size * diagonal * (1 + 2 * ReferenceDistance.NEAR_TIE);
  }
}
