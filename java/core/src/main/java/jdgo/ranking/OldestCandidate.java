package jdgo.ranking;

import java.util.ArrayList;
import java.util.List;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * Gives one candidate for each group: the oldest region within a tolerance of the group's least
 * value. It costs O(log N), however many regions tie and however many distinct values they have.
 */
public final class OldestCandidate extends ValueCandidates implements PartitionObserver {

  private final double tolerance;
  private final PerGroup<Queue> queues;

  /** Each region's place in its group's queue. */
  private final Table places;

  /** Candidates that follow a partition from its start. */
  public OldestCandidate(Partition partition, ValueRanking ranking, Arena arena, double tolerance) {
    super(partition, ranking);
    this.queues = new PerGroup<>(group -> new Queue(arena));
    this.tolerance = tolerance;
    this.places = new Table(arena, 1);
    partition.observe(this);
  }

  @Override
  public void arrive(int region, int group) {

    while (places.rows() <= region) {
      places.addRow();
    }
    double key = Math.min(partition.value(region), Double.MAX_VALUE);
    places.setBits(region, 0, queues.get(group).add(key, region));
  }

  @Override
  public void leave(int region, int group) {
    queues.get(group).remove((int) places.bits(region, 0));
  }

  @Override
  public void collect(int group, IntList regions) {
    regions.add(queues.get(group).first(tolerance));
  }

  @Override
  public void distinct(int group, DoubleList scores) {
    scores.add(score(queues.get(group).first(tolerance)));
  }

  /** A group's keys in the order of arrival, under a tree whose nodes hold the least key below. */
  private static final class Queue {
    private static final int FAN_BITS = 3;
    private static final int FAN = 1 << FAN_BITS;
    private static final double GONE = Double.POSITIVE_INFINITY;

    private final Arena arena;
    private final Table regions;

    /** The keys, then each tier of the tree. The last has one node. */
    private final List<Table> tiers = new ArrayList<>();

    /** The last answer of {@link #first}, or NONE if it is out of date. */
    private int known = Partition.NONE;

    Queue(Arena arena) {
      this.arena = arena;
      this.regions = new Table(arena, 1);
      tiers.add(new Table(arena, 1));
    }

    int add(double key, int region) {
      int place = regions.addRow();
      regions.setBits(place, 0, region);
      Table top = tiers.get(tiers.size() - 1);
      if (place == 1L << (FAN_BITS * (tiers.size() - 1))) {
        Table above = new Table(arena, 1);
        above.set(above.addRow(), 0, top.get(0, 0));
        tiers.add(above);
      }
      for (int height = 0, node = place; height < tiers.size(); height++, node >>= FAN_BITS) {
        Table tier = tiers.get(height);
        if (node == tier.rows()) {
          tier.addRow();
        } else if (tier.get(node, 0) <= key) {
          return place;
        }
        tier.set(node, 0, key);
      }
      known = Partition.NONE;
      return place;
    }

    void remove(int place) {
      known = Partition.NONE;
      tiers.get(0).set(place, 0, GONE);
      for (int height = 1, node = place; height < tiers.size(); height++) {
        node >>= FAN_BITS;
        Table below = tiers.get(height - 1);
        double least = GONE;
        int end = Math.min(below.rows(), (node + 1) * FAN);
        for (int child = node * FAN; child < end; child++) {
          double key = below.get(child, 0);
          least = key < least ? key : least;
        }
        tiers.get(height).set(node, 0, least);
      }
    }

    /** The first region whose key is within a tolerance of the least. The queue is not empty. */
    int first(double tolerance) {
      if (known == Partition.NONE) {
        double least = tiers.get(tiers.size() - 1).get(0, 0);
        int node = 0;
        for (int height = tiers.size() - 2; height >= 0; height--) {
          Table tier = tiers.get(height);
          node *= FAN;
          while (tier.get(node, 0) - least > tolerance) {
            node++;
          }
        }
        known = (int) regions.bits(node, 0);
      }
      return known;
    }
  }
}
