package jdgo.ranking;

import java.util.function.IntToDoubleFunction;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.Heap;
import jdgo.store.IntList;

/** Ranks regions by values that never change. Each group's least value is cached. */
public final class ValueRanking implements Ranking, PartitionObserver {
  private static final double NO_VALUE = Double.POSITIVE_INFINITY;

  private final Partition partition;
  private final IntToDoubleFunction values;
  final LazyDeletionHeaps heaps;
  private final DoubleList least = new DoubleList();
  private double worst = Double.NEGATIVE_INFINITY;
  private int bestRetired = Partition.NONE;

  private ValueRanking(Partition partition, Arena arena, IntToDoubleFunction values) {
    this.partition = partition;
    this.values = values;
    this.heaps = new LazyDeletionHeaps(partition, arena);
  }

  /** A ranking by the partition's values, which follows the partition from now on. */
  public static ValueRanking of(Partition partition, Arena arena) {
    return of(partition, arena, partition::value);
  }

  /** The same by other values, with +Inf for none. */
  public static ValueRanking of(Partition partition, Arena arena, IntToDoubleFunction values) {
    ValueRanking ranking = new ValueRanking(partition, arena, values);
    partition.observe(ranking);
    return ranking;
  }

  double value(int region) {
    return values.applyAsDouble(region);
  }

  @Override
  public void arrive(int region, int group) {
    double value = value(region);
    heaps.push(group, value, region);
    least.reach(group, NO_VALUE);
    if (value < least.get(group)) {
      least.set(group, value);
    }
    if (value > worst && value < NO_VALUE) {
      worst = value;
    }
  }

  @Override
  public void retire(int region) {
    if (bestRetired == Partition.NONE || value(region) < value(bestRetired)) {
      bestRetired = region;
    }
  }

  @Override
  public void leave(int region, int group) {
    Heap heap = heaps.unchecked(group);
    if (heap.top() == region) {
      heap.pop();
      // Checking the new top misses the cache. It is needless if all entries are in the group.
      if (heap.size() > partition.groups().population(group)) {
        heaps.of(group);
      }
      least.set(group, heap.isEmpty() ? NO_VALUE : heap.topKey());
    }
  }

  @Override
  public int leader(int group) {
    return heaps.unchecked(group).top();
  }

  @Override
  public double least(int group) {
    return least.get(group);
  }

  /** The largest group that has the least value, or {@link Partition#NONE} if all are empty. */
  public int bestGroup() {
    SizeGroups groups = partition.groups();
    int bestGroup = Partition.NONE;
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      if (bestGroup == Partition.NONE || least(group) < least(bestGroup)) {
        bestGroup = group;
      }
    }
    return bestGroup;
  }

  /** The leader of {@link #bestGroup}, or a better retired region. */
  public int best() {
    return bestGiven(bestGroup());
  }

  int bestGiven(int bestGroup) {
    boolean retiredLeads =
        bestGroup == Partition.NONE
            || (bestRetired != Partition.NONE && value(bestRetired) < least(bestGroup));
    return retiredLeads ? bestRetired : leader(bestGroup);
  }

  /** The value of {@link #best}. It rises if the partition drops that region. */
  public double record() {
    int best = best();
    return best == Partition.NONE ? NO_VALUE : value(best);
  }

  /** One candidate for each group: its leader. */
  public Candidates leaders() {
    return new ValueCandidates(partition, this) {
      @Override
      public void collect(int group, IntList regions) {
        regions.add(leader(group));
      }
    };
  }

  /** As candidates, all regions that are at most {@code tolerance} above their group's leader. */
  public Candidates within(double tolerance) {
    return new TiedCandidates(partition, this, tolerance);
  }

  /**
   * The value or, in place of +Inf, the worst finite value so far. So a region without a value
   * ranks last, but is selected eventually.
   */
  double finite(double value) {
    if (value < NO_VALUE) {
      return value;
    }
    return worst == Double.NEGATIVE_INFINITY ? 0 : worst;
  }
}
