package jdgo.ranking;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import jdgo.store.DoubleList;
import jdgo.store.Heap;

/**
 * Finds a group's leader when the score is a non-decreasing function of the heap's key that can
 * round different keys to the same number. The newest region with the least score leads, and it
 * need not be the top of the heap.
 *
 * <p>A plateau of equal keys is scanned only once. The next greater key is cached, and as long as
 * that scores higher, the top of the heap is the answer.
 */
final class RoundedScoreLeader {
  /**
   * Only a plateau of at least this many equal keys is cached, so that a small one does not
   * displace a large one.
   */
  private static final int PLATEAU = 32;

  private final LazyDeletionHeaps heaps;

  /** For each group, the cached plateau's key or NaN, and a lower bound on the next greater key. */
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

  /**
   * The newest region with the same score as the top of a group's heap, which must not be empty.
   */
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
    DoublePredicate ties =
        key -> key < Double.POSITIVE_INFINITY && score.applyAsDouble(key) <= leastScore;
    for (int slot = heap.firstSlotFor(ties); slot < heap.size(); slot++) {
      double key = heap.key(slot);
      if (key == least) {
        equal++;
      } else {
        next = Math.min(next, key);
        if (heap.item(slot) > newest && ties.test(key) && heaps.isLive(heap, slot, group)) {
          newest = heap.item(slot);
        }
      }
    }
    if (remembers && equal >= PLATEAU) {
      plateaus.set(group, least);
      nextKeys.set(group, next);
    }
    return newest;
  }
}
