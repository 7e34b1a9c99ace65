package jdgo.partition;

import java.util.Arrays;
import jdgo.evaluation.Batch;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * The groups of a partition: regions of one size form a group. A group has a <i>rank</i> among all
 * groups by falling size, which it keeps when it is empty. The groups that hold regions have
 * <i>positions</i> from 0, the largest, to {@code count() - 1}.
 */
public final class SizeGroups {
  private final DoubleList sizes = new DoubleList();
  private final IntList populations = new IntList();
  private final GroupOrder order;
  private PartitionObserver[] observers = new PartitionObserver[0];

  /** For groups that will be created from largest to smallest. */
  SizeGroups() {
    this(new LevelOrder());
  }

  SizeGroups(GroupOrder order) {
    this.order = order;
  }

  /** The number of groups that hold regions. */
  public int count() {
    return order.count();
  }

  /** The group at a position. */
  public int at(int position) {
    return order.at(position);
  }

  /** The size of a group's regions. */
  public double size(int group) {
    return sizes.get(group);
  }

  /** The number of groups, empty ones too, that are larger. */
  public int rank(int group) {
    return order.rank(group);
  }

  /** The number of regions in a group. */
  public int population(int group) {
    return populations.get(group);
  }

  /** Removes an observer. */
  public void forget(PartitionObserver observer) {
    observers =
        Arrays.stream(observers).filter(o -> !o.equals(observer)).toArray(PartitionObserver[]::new);
  }

  void register(PartitionObserver observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
  }

  /** The number of groups ever created. */
  int opened() {
    return sizes.size();
  }

  /** Creates a group and returns its number. */
  int append(double size) {
    sizes.add(size);
    populations.add(0);
    return opened() - 1;
  }

  void born(int region, Batch batch, int sample) {
    for (PartitionObserver observer : observers) {
      observer.born(region, batch, sample);
    }
  }

  void arrive(int region, int group) {
    if (population(group) == 0) {
      order.occupy(group);
    }
    populations.set(group, population(group) + 1);
    for (PartitionObserver observer : observers) {
      observer.arrive(region, group);
    }
  }

  void retire(int region, int group) {
    for (PartitionObserver observer : observers) {
      observer.retire(region);
    }
    leave(region, group);
  }

  void leave(int region, int group) {
    populations.set(group, population(group) - 1);
    if (population(group) == 0) {
      order.vacate(group);
    }
    for (PartitionObserver observer : observers) {
      observer.leave(region, group);
    }
  }
}
