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
 * Ranks regions under hidden constraints. An infeasible region has a <i>stand-in</i> for a value:
 * the record plus its distance from the best centre. A feasible one scores its share of the way
 * from the record to the <i>ceiling</i>, an infeasible one its distance as a share of the cube's
 * diagonal; both times their size.
 *
 * <p>The ceiling is the greatest value or stand-in, as it was before the last update, in the groups
 * that hold a feasible region. No stand-in is stored: only the farthest region can set the ceiling.
 */
public final class HiddenConstraintRanking implements Ranking, PartitionObserver, MeritFunction {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Keeps the share from being 0 / 0 while all values are equal. */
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

  private double record;
  private double ceiling;

  /** The regions from this number on are new since the last update. */
  private int firstNew;

  /** The size of the group that is being scored. */
  private double size;

  private HiddenConstraintRanking(
      RunContext run,
      Partition partition,
      CentreValues samples,
      ValueRanking feasible,
      double firstRecord) {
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
    this.record = firstRecord;
    this.firstNew = partition.regions();
    Arrays.fill(bestCentre, 0.5);
    ReferencePoint anchor = unit -> System.arraycopy(bestCentre, 0, unit, 0, n);
    this.greatest = new LazyDeletionHeaps(partition, run.arena());
    this.nearest = DistanceRanking.nearestFirst(partition, run.arena(), anchor);
    this.farthest = DistanceRanking.farthestFirst(partition, run.arena(), anchor);
    this.valueTies = new RoundedScoreLeader(feasible.heaps(), true);
    this.distanceTies = new RoundedScoreLeader(nearest.measured(), false);
  }

  /**
   * A ranking that follows the partition from now on. It needs an {@link #update} before its use.
   *
   * @param feasible ranks by {@link CentreValues#feasibleValue}, and has a finite record
   * @param firstRecord the stand-ins so far are this plus the distance from the cube's centre
   */
  public static HiddenConstraintRanking of(
      RunContext run,
      Partition partition,
      CentreValues samples,
      ValueRanking feasible,
      double firstRecord) {
    HiddenConstraintRanking ranking =
        new HiddenConstraintRanking(run, partition, samples, feasible, firstRecord);
    ranking.followBestCentre();
    partition.observe(ranking);
    return ranking;
  }

  private void followBestCentre() {
    nearest.refresh();
    farthest.refresh();
  }

  /**
   * A sample's value, or its first stand-in. As in the reference toolbox, that one measures from
   * the best centre in the unit cube to the sample in the user's units.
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
    return record + Geometry.distance(bestCentre, freeVariables);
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

  /** Finds the ceiling, and then renews the stand-ins. Call it after each iteration. */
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
        double tooNear = Math.nextDown(ceiling - record);
        ceiling = Math.max(ceiling, record - farthest.leastBelow(group, -tooNear));
      }
    }
    record = feasible.record();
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
    if (distanceScore(nearest.leastBelow(group, reach(least))) == least) {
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
    double distance = nearest.leastBelow(group, reach(Math.min(limit, byValue)));
    return Math.min(byValue, distanceScore(distance));
  }

  private double valueScore(double value) {
    if (value == NONE) {
      return NONE;
    }
    double span = Math.abs((ceiling - record) + TINY);
    // Halves keep the share finite where the values span more than a double holds.
    double share =
        span < NONE
            ? Math.abs((value - record) + TINY) / span
            : (value / 2 - record / 2) / (ceiling / 2 - record / 2);
    return share * size;
  }

  private double distanceScore(double distance) {
    return (distance / diagonal) * size;
  }

  /** A distance beyond all that score at most this. */
  private double reach(double score) {
    return score / size * diagonal * (1 + 2 * ReferenceDistance.ALIKE);
  }
}
