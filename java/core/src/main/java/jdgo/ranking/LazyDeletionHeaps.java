package jdgo.ranking;

import java.util.function.IntToDoubleFunction;
import jdgo.partition.Partition;
import jdgo.store.Arena;
import jdgo.store.Heap;
import jdgo.store.IntList;

/** A heap of regions for each group. A region that has left is dropped when it reaches the top. */
final class LazyDeletionHeaps {
  private final Partition partition;
  private final PerGroup<Heap> heaps;

  /** The key that each region has now, or null if keys never change. */
  private final IntToDoubleFunction keys;

  LazyDeletionHeaps(Partition partition, Arena arena) {
    this(partition, arena, null);
  }

  /** Heaps that also drop an entry once its region has another key. */
  LazyDeletionHeaps(Partition partition, Arena arena, IntToDoubleFunction keys) {
    this.partition = partition;
    this.keys = keys;
    this.heaps = new PerGroup<>(group -> new Heap(arena));
  }

  void push(int group, double key, int region) {
    heaps.get(group).push(key, region);
  }

  /** The heap of a group, whose top, if it has one, is still in the group. */
  Heap of(int group) {
    Heap heap = heaps.get(group);
    while (!heap.isEmpty() && !isLive(heap.topKey(), heap.top(), group)) {
      heap.pop();
    }
    return heap;
  }

  /** The heap of a group, for an owner that drops a top as soon as it leaves. */
  Heap unchecked(int group) {
    return heaps.get(group);
  }

  boolean isLive(Heap heap, int slot, int group) {
    return isLive(heap.key(slot), heap.item(slot), group);
  }

  private boolean isLive(double key, int region, int group) {
    return partition.group(region) == group && (keys == null || keys.applyAsDouble(region) == key);
  }

  /**
   * Appends the group's regions whose key is at most {@code tolerance} above {@code base}, in no
   * order, until the list has {@code enough}. On average it costs in proportion to what it finds.
   */
  void near(int group, double base, double tolerance, int enough, IntList regions) {
    Heap heap = heaps.get(group);
    int first = heap.firstSlotFor(key -> key - base <= tolerance);
    for (int slot = heap.size() - 1; slot >= first && regions.size() < enough; slot--) {
      if (heap.key(slot) - base <= tolerance && isLive(heap, slot, group)) {
        regions.add(heap.item(slot));
      }
    }
  }
}
