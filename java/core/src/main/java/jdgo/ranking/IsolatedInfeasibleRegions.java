package jdgo.ranking;

import jdgo.partition.Partition;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.IndexedList;
import jdgo.store.IntList;

/**
 * The infeasible regions without a feasible neighbour. By falling size and then by arrival, each
 * has the value of the one before plus 1. No value is stored: it follows from the position.
 */
final class IsolatedInfeasibleRegions {
  /** Below this, every whole number is a double. */
  private static final double WHOLE = 0x1p53;

  private final Partition partition;
  private final GroupLists rosters;

  /** For each group, the value from which its orphans count. */
  private final DoubleList bases = new DoubleList();

  IsolatedInfeasibleRegions(Partition partition, Arena arena) {
    this.partition = partition;
    this.rosters = new GroupLists(arena);
  }

  /** Adds an orphan behind the others of its group. */
  void add(int region, int group) {
    rosters.add(region, group);
  }

  /** Takes an orphan out. The others keep their values until the next {@link #renumber}. */
  void remove(int region, int group) {
    rosters.leave(region, group);
  }

  /** Gives all orphans new values, the first one 1 above {@code base}. */
  void renumber(double base) {
    rosters.settle();
    SizeGroups groups = partition.groups();
    double last = base;
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      bases.reach(group, base);
      bases.set(group, last);
      last = plusOnes(last, rosters.of(group).size());
    }
  }

  double value(int region, int group) {
    return valueAt(rosters.position(region, group), group);
  }

  private double valueAt(int position, int group) {
    return plusOnes(bases.get(group), position + 1);
  }

  /** The least value of a group's orphans, or +Inf. */
  double least(int group) {
    int position = nextPresent(0, group);
    return position < rosters.of(group).size()
        ? valueAt(position, group)
        : Double.POSITIVE_INFINITY;
  }

  /** Appends a group's orphans within {@code tolerance} of a value, until there are enough. */
  void near(int group, double value, double tolerance, int enough, IntList regions) {
    IndexedList roster = rosters.of(group);
    int low = 0;
    int high = roster.size() > 0 && value - valueAt(0, group) > tolerance ? roster.size() : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (value - valueAt(middle, group) > tolerance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int position = low; position < roster.size() && regions.size() < enough; position++) {
      if (valueAt(position, group) - value > tolerance) {
        return;
      }
      int region = roster.get(position);
      if (partition.group(region) == group) {
        regions.add(region);
      }
    }
  }

  private int nextPresent(int from, int group) {
    IndexedList roster = rosters.of(group);
    int position = from;
    while (position < roster.size() && partition.group(roster.get(position)) != group) {
      position++;
    }
    return position;
  }

  /** Adds 1 so many times. Only a step across a power of 2 rounds, so the others go at once. */
  static double plusOnes(double start, int count) {
    double sum = start;
    int left = count;
    while (left > 0) {
      double room = sum < 0 ? -sum : Math.scalb(2.0, Math.getExponent(sum)) - sum;
      int exact = Math.abs(sum) < WHOLE ? (int) Math.min(left - 1, room) : 0;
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
