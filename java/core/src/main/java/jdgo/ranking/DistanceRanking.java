package jdgo.ranking;

import java.util.ArrayList;
import java.util.List;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.Arena;

/**
 * Ranks regions by the distance of their centres from a moving reference point. {@link
 * NearestInGroup} explains how a query avoids measuring most of them.
 */
public final class DistanceRanking implements Ranking, PartitionObserver {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final ReferenceDistance metric;
  private final NearestQuery query;
  private final Arena arena;
  private final ReferencePoint reference;
  private final LazyDeletionHeaps measured;
  private final List<NearestInGroup> groups = new ArrayList<>();

  private DistanceRanking(Partition partition, Arena arena, ReferencePoint reference, double sign) {
    this.metric = new ReferenceDistance(partition, sign);
    this.query = new NearestQuery(metric);
    this.arena = arena;
    this.reference = reference;
    this.measured = new LazyDeletionHeaps(partition, arena);
  }

  /** A ranking of the regions that it is told of; it does not follow the partition by itself. */
  static DistanceRanking nearestFirst(Partition partition, Arena arena, ReferencePoint reference) {
    return new DistanceRanking(partition, arena, reference, 1);
  }

  /** The same by the negative distance. */
  static DistanceRanking farthestFirst(Partition partition, Arena arena, ReferencePoint reference) {
    return new DistanceRanking(partition, arena, reference, -1);
  }

  /** A ranking of all regions, which follows the partition from now on. */
  public static DistanceRanking of(Partition partition, Arena arena, ReferencePoint reference) {
    DistanceRanking ranking = nearestFirst(partition, arena, reference);
    partition.observe(ranking);
    return ranking;
  }

  @Override
  public void refresh() {
    metric.follow(reference);
  }

  @Override
  public void arrive(int region, int group) {
    inGroup(group).add(region);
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
    return metric.sign > 0 && limit <= 0 ? FAR : inGroup(group).search(limit, measured.of(group));
  }

  private NearestInGroup inGroup(int group) {
    while (groups.size() <= group) {
      groups.add(new NearestInGroup(metric, query, arena, groups.size()));
    }
    return groups.get(group);
  }

  /**
   * After a query, these heaps hold the group's nearest regions and all within {@link
   * ReferenceDistance#NEAR_TIE} of them.
   */
  LazyDeletionHeaps measured() {
    return measured;
  }
}
