package jdgo.ranking;

import java.util.ArrayList;
import java.util.List;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.Arena;

/**
 * Ranks regions by the distance of their centres from a moving anchor. {@link NearestInGroup} says
 * how a query gets by with measuring few of them.
 */
public final class DistanceRanking implements Ranking, PartitionObserver {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final ReferenceDistance compass;
  private final NearestQuery sweep;
  private final Arena arena;
  private final ReferencePoint anchor;
  private final LazyDeletionHeaps measured;
  private final List<NearestInGroup> groups = new ArrayList<>();

  private DistanceRanking(Partition partition, Arena arena, ReferencePoint anchor, double sign) {
    this.compass = new ReferenceDistance(partition, sign);
    this.sweep = new NearestQuery(compass);
    this.arena = arena;
    this.anchor = anchor;
    this.measured = new LazyDeletionHeaps(partition, arena);
  }

  /** A ranking of the regions that it is told of; it does not follow the partition by itself. */
  static DistanceRanking nearestFirst(Partition partition, Arena arena, ReferencePoint anchor) {
    return new DistanceRanking(partition, arena, anchor, 1);
  }

  /** The same by the negative distance. */
  static DistanceRanking farthestFirst(Partition partition, Arena arena, ReferencePoint anchor) {
    return new DistanceRanking(partition, arena, anchor, -1);
  }

  /** A ranking of all regions, which follows the partition from now on. */
  public static DistanceRanking of(Partition partition, Arena arena, ReferencePoint anchor) {
    DistanceRanking ranking = nearestFirst(partition, arena, anchor);
    partition.observe(ranking);
    return ranking;
  }

  @Override
  public void refresh() {
    compass.follow(anchor);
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
    return compass.sign > 0 && limit <= 0 ? FAR : inGroup(group).search(limit, measured.of(group));
  }

  private NearestInGroup inGroup(int group) {
    while (groups.size() <= group) {
      groups.add(new NearestInGroup(compass, sweep, arena, groups.size()));
    }
    return groups.get(group);
  }

  /**
   * After a query, these hold the group's nearest regions and all {@link ReferenceDistance#ALIKE}.
   */
  LazyDeletionHeaps measured() {
    return measured;
  }
}
