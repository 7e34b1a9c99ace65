package jdgo.ranking;

import jdgo.partition.Partition;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.IndexedList;
import jdgo.store.IntList;

/**
 * The infeasible regions that have no feasible neighbour. Ordered from largest to smallest and then
 * by arrival, each has the value of the previous one plus 1. Values are computed from positions,
 * not stored.
 */
final class IsolatedInfeasibleRegions {
  /** Below this, every integer is a double. */
  private static final double MAX_EXACT_INTEGER = 0x1p53;

  private final Partition partition;
  private final GroupLists lists;

  /** For each group, the value that precedes its first region's. */
  private final DoubleList bases = new DoubleList();

  IsolatedInfeasibleRegions(Partition partition, Arena arena) {
    this.partition = partition;
    this.lists = new GroupLists(arena);
  }

  /** Appends a region to its group's list. */
  void add(int region, int group) {
    lists.add(region, group);
  }

  /** Removes a region. The others keep their values until the next {@link #renumber}. */
  void remove(int region, int group) {
    lists.leave(region, group);
  }

  /** Gives all regions new values, the first one 1 above {@code base}. */
  void renumber(double base) {
    lists.settle();
    SizeGroups groups = partition.groups();
    double last = base;
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      bases.reach(group, base);
      bases.set(group, last);
      last = plusOnes(last, lists.of(group).size());
    }
  }

  double value(int region, int group) {
    return valueAt(lists.position(region, group), group);
  }

  private double valueAt(int position, int group) {
    return plusOnes(bases.get(group), position + 1);
  }

  /** The least value of a group's isolated regions, or +Inf. */
  double least(int group) {
    int position = nextPresent(0, group);
    return position < lists.of(group).size() ? valueAt(position, group) : Double.POSITIVE_INFINITY;
  }

  /**
   * Appends a group's isolated regions within {@code tolerance} of a value, until there are enough.
   */
  void near(int group, double value, double tolerance, int enough, IntList regions) {
    IndexedList list = lists.of(group);
    int low = 0;
    int high = list.size() > 0 && value - valueAt(0, group) > tolerance ? list.size() : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (value - valueAt(middle, group) > tolerance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int position = low; position < list.size() && regions.size() < enough; position++) {
      if (valueAt(position, group) - value > tolerance) {
        return;
      }
      int region = list.get(position);
      if (partition.group(region) == group) {
        regions.add(region);
      }
    }
  }

  private int nextPresent(int from, int group) {
    IndexedList list = lists.of(group);
    int position = from;
    while (position < list.size() && partition.group(list.get(position)) != group) {
      position++;
    }
    return position;
  }

  /**
   * The result of adding 1 {@code count} times, with the same rounding. Only a step across a power
   * of 2 rounds, so the other steps are taken together.
   */
  static double plusOnes(double start, int count) {
    double sum = start;
    int left = count;
    while (left > 0) {
      double room = sum < 0 ? -sum : Math.scalb(2.0, Math.getExponent(sum)) - sum;
      int exact = Math.abs(sum) < MAX_EXACT_INTEGER ? (int) Math.min(left - 1, room) : 0;
      sum += exact;
      if (sum + 1 == sum) {
        return sum;
      }
      sum += 1;
      left -= exact + 1;
    }
    return sum;
  }
}
