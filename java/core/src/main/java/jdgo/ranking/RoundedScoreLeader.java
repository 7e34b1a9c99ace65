package jdgo.ranking;

import java.util.function.DoubleUnaryOperator;
import jdgo.store.DoubleList;
import jdgo.store.Heap;
import jdgo.store.IntList;

/**
 * Finds the leader under a score that rises with the heaps' keys, but can round different keys to
 * one number. Then the newest of those regions leads, which need not be the top of the heap.
 *
 * <p>A plateau of equal keys is read once: the next greater key is remembered, and while that
 * scores higher the top is the answer.
 */
final class RoundedScoreLeader {
  /** Fewer equal keys than this are read again, rather than push a plateau out of memory. */
  private static final int PLATEAU = 32;

  private final LazyDeletionHeaps heaps;
  private final IntList slots = new IntList();

  /** For each group, a key or NaN, and a bound below which no key is greater than that one. */
  private final DoubleList plateaus = new DoubleList();

  private final DoubleList nextKeys = new DoubleList();

  /** Whether the owner reports each new key through {@link #note}. */
  private final boolean remembers;

  RoundedScoreLeader(LazyDeletionHeaps heaps, boolean remembers) {
    this.heaps = heaps;
    this.remembers = remembers;
  }

  /** A key has joined a group's heap. */
  void note(int group, double key) {
    if (group < plateaus.size() && key > plateaus.get(group) && key < nextKeys.get(group)) {
      nextKeys.set(group, key);
    }
  }

  /** The newest region that scores as the top of a group's heap, which must have one. */
  int leader(int group, DoubleUnaryOperator score) {
    Heap heap = heaps.of(group);
    double least = heap.topKey();
    double leastScore = score.applyAsDouble(least);
    plateaus.reach(group, Double.NaN);
    nextKeys.reach(group, Double.NaN);
    double next = plateaus.get(group) == least ? nextKeys.get(group) : Math.nextUp(least);
    int newest = heap.top();
    if (next == Double.POSITIVE_INFINITY || score.applyAsDouble(next) > leastScore) {
      return newest;
    }
    next = Double.POSITIVE_INFINITY;
    int equal = 0;
    slots.add(0);
    while (!slots.isEmpty()) {
      int slot = slots.pop();
      double key = heap.key(slot);
      if (key == least) {
        equal++;
      } else {
        next = Math.min(next, key);
        if (key == Double.POSITIVE_INFINITY || score.applyAsDouble(key) > leastScore) {
          continue;
        }
        if (heap.item(slot) > newest && heaps.isLive(heap, slot, group)) {
          newest = heap.item(slot);
        }
      }
      long end = Math.min(Heap.firstChild(slot) + Heap.ARITY, heap.size());
      for (long child = Heap.firstChild(slot); child < end; child++) {
        slots.add((int) child);
      }
    }
    if (remembers && equal >= PLATEAU) {
      plateaus.set(group, least);
      nextKeys.set(group, next);
    }
    return newest;
  }
}
