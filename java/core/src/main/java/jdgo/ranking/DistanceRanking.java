package jdgo.ranking;

import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.Arena;
import jdgo.store.IntList;

/**
 * Ranks regions by the distance of their centres from a moving reference point. {@link
 * NearestInGroup} explains how a query avoids measuring most of them.
 */
public final class DistanceRanking implements Ranking, PartitionObserver {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final ReferenceDistance metric;

  private final ReferencePoint reference;
  final LazyDeletionHeaps measured;
  private final PerGroup<NearestInGroup> groups;

  /**
   * A ranking that does not observe the partition. A sign of 1 puts the nearest first, and -1 the
   * farthest.
   */
  DistanceRanking(Partition partition, Arena arena, ReferencePoint reference, double sign) {
    this.metric = new ReferenceDistance(partition, sign);
    NearestQuery query = new NearestQuery(metric);
    IntList moving = new IntList();
    this.groups = new PerGroup<>(group -> new NearestInGroup(metric, query, moving, arena, group));
    this.reference = reference;
    this.measured = new LazyDeletionHeaps(partition, arena);
  }

  /** A ranking of all regions, which follows the partition from now on. */
  public static DistanceRanking of(Partition partition, Arena arena, ReferencePoint reference) {
    DistanceRanking ranking = new DistanceRanking(partition, arena, reference, 1);
    partition.observe(ranking);
    return ranking;
  }

  @Override
  public void refresh() {
    metric.follow(reference);
  }

  @Override
  public void arrive(int region, int group) {
    groups.get(group).add(region);
  }

  /** The nearest region of a group, or {@link Partition#NONE} if none of it is ranked. */
  @Override
  public int leader(int group) {
    return least(group) == FAR ? Partition.NONE : measured.of(group).top();
  }

  @Override
  public double least(int group) {
    return leastBelow(group, FAR);
  }

  @Override
  public double leastBelow(int group, double limit) {
    return metric.sign > 0 && limit <= 0
        ? FAR
        : groups.get(group).search(limit, measured.of(group));
  }
}
