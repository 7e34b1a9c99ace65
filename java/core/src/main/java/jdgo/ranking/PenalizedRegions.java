package jdgo.ranking;

import jdgo.partition.Partition;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.Heap;
import jdgo.store.IntList;

/**
 * Infeasible regions, scored (f + violation) + |f &minus; incumbent|, where the incumbent value
 * never rises.
 *
 * <p>Apart from rounding, the score is violation + incumbent if f is below the incumbent, and 2f +
 * violation &minus; incumbent otherwise. In neither case does the order depend on the incumbent, so
 * each case has a heap, and a region changes heaps at most once. The heaps' keys are only lower
 * bounds. The regions that could lead are scored exactly and kept in a third heap until the
 * incumbent changes, so that the many ties of a constant constraint are scored only once.
 */
final class PenalizedRegions {
  /** Keys and bounds are scaled by this factor, so that none overflows. */
  private static final double SCALE = 0.25;

  /** A bound on the rounding error of a score and of its key, relative to their terms. */
  private static final double ROUNDING = 0x1p-49;

  private final CentreValues samples;
  private final LazyDeletionHeaps below;
  private final LazyDeletionHeaps above;
  private final LazyDeletionHeaps scored;

  /** For each group, the incumbent value with which its regions were scored. */
  private final DoubleList scoredWith = new DoubleList();

  private final IntList tied = new IntList();

  PenalizedRegions(Partition partition, Arena arena, CentreValues samples) {
    this.samples = samples;
    this.below = new LazyDeletionHeaps(partition, arena);
    this.above = new LazyDeletionHeaps(partition, arena);
    this.scored = new LazyDeletionHeaps(partition, arena);
  }

  /** Adds a region whose value and violation are finite. */
  void add(int region, int group, double incumbent) {
    double f = SCALE * samples.value(region);
    double violation = SCALE * samples.violation(region);
    double floor = violation - ROUNDING * (2 * Math.abs(f) + violation);
    if (samples.value(region) < incumbent) {
      below.push(group, floor, region);
    } else {
      above.push(group, 2 * f + floor, region);
    }
  }

  /** A heap of exact scores, whose top is the group's leader if that scores at most the limit. */
  Heap leaders(int group, double incumbent, double limit) {
    Heap exact = scored.of(group);
    scoredWith.reach(group, incumbent);
    if (scoredWith.get(group) != incumbent) {
      rescore(group, exact, incumbent, limit);
      exact = scored.of(group);
      scoredWith.set(group, incumbent);
    }
    double margin = ROUNDING * SCALE * Math.abs(incumbent) + Double.MIN_NORMAL;
    double toBeat = exact.isEmpty() ? limit : Math.min(limit, exact.topKey());
    for (Heap heap = below.of(group);
        mayReach(heap, SCALE * incumbent - margin, toBeat);
        heap = below.of(group)) {
      int region = heap.top();
      heap.pop();
      if (samples.value(region) < incumbent) {
        toBeat = Math.min(toBeat, score(region, incumbent, exact));
      } else {
        add(region, group, incumbent);
      }
    }
    for (Heap heap = above.of(group);
        mayReach(heap, -SCALE * incumbent - margin, toBeat);
        heap = above.of(group)) {
      toBeat = Math.min(toBeat, score(heap.top(), incumbent, exact));
      heap.pop();
    }
    return exact;
  }

  /**
   * After the incumbent has changed: scores anew the regions that tie with a leader that is still
   * in contention, as they would all be scored again anyway. The others return to their bounds.
   */
  private void rescore(int group, Heap exact, double incumbent, double limit) {
    tied.clear();
    if (!exact.isEmpty() && exact.topKey() - (scoredWith.get(group) - incumbent) <= limit) {
      double rounding = ROUNDING * (Math.abs(exact.topKey()) + 2 * Math.abs(incumbent));
      exact.popUpTo(exact.topKey() + rounding, Long.MAX_VALUE, tied);
    }
    for (int slot = 0; slot < exact.size(); slot++) {
      if (scored.isLive(exact, slot, group)) {
        add(exact.item(slot), group, incumbent);
      }
    }
    exact.clear();
    for (int k = 0; k < tied.size(); k++) {
      score(tied.get(k), incumbent, exact);
    }
  }

  private static boolean mayReach(Heap heap, double offset, double score) {
    return !heap.isEmpty() && heap.topKey() + offset <= SCALE * score;
  }

  private double score(int region, double incumbent, Heap exact) {
    double f = samples.value(region);
    double score = (f + samples.violation(region)) + Math.abs(f - incumbent);
    exact.push(score, region);
    return score;
  }
}
