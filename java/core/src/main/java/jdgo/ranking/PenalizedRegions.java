package jdgo.ranking;

import jdgo.partition.Partition;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.Heap;

/**
 * Infeasible regions, scored (f + violation) + |f &minus; record| for a record that only falls.
 *
 * <p>But for rounding, that is the greater of violation + record, for an f below the record, and 2f
 * + violation &minus; record. So a region waits in one of two heaps whose order the record does not
 * touch, and changes heaps at most once. The keys only bound the scores. The regions that could
 * lead are scored exactly, and stay in a third heap while the record stands, so that the ties of a
 * flat constraint are scored once.
 */
final class PenalizedRegions {
  /** Keys and bounds are this share of a score, so that none overflows. */
  private static final double SCALE = 0.25;

  /** The share of its terms that the rounding of a score and of its bound may amount to. */
  private static final double ROUNDING = 0x1p-49;

  private final CentreValues samples;
  private final LazyDeletionHeaps below;
  private final LazyDeletionHeaps above;
  private final LazyDeletionHeaps scored;

  /** For each group, the record with which its regions were scored. */
  private final DoubleList scoredWith = new DoubleList();

  PenalizedRegions(Partition partition, Arena arena, CentreValues samples) {
    this.samples = samples;
    this.below = new LazyDeletionHeaps(partition, arena);
    this.above = new LazyDeletionHeaps(partition, arena);
    this.scored = new LazyDeletionHeaps(partition, arena);
  }

  /** Adds a region whose value and violation are finite. */
  void add(int region, int group, double record) {
    double f = SCALE * samples.value(region);
    double violation = SCALE * samples.violation(region);
    double floor = violation - ROUNDING * (2 * Math.abs(f) + violation);
    if (samples.value(region) < record) {
      below.push(group, floor, region);
    } else {
      above.push(group, 2 * f + floor, region);
    }
  }

  /** A heap of exact scores, whose top is the group's leader if that scores at most the limit. */
  Heap leaders(int group, double record, double limit) {
    Heap exact = scored.of(group);
    scoredWith.reach(group, record);
    if (scoredWith.get(group) != record) {
      for (int slot = 0; slot < exact.size(); slot++) {
        if (scored.isLive(exact, slot, group)) {
          add(exact.item(slot), group, record);
        }
      }
      exact.clear();
      scoredWith.set(group, record);
    }
    double margin = ROUNDING * SCALE * Math.abs(record) + Double.MIN_NORMAL;
    double toBeat = exact.isEmpty() ? limit : Math.min(limit, exact.topKey());
    for (Heap heap = below.of(group);
        mayReach(heap, SCALE * record - margin, toBeat);
        heap = below.of(group)) {
      int region = heap.top();
      heap.pop();
      if (samples.value(region) < record) {
        toBeat = Math.min(toBeat, score(region, record, exact));
      } else {
        add(region, group, record);
      }
    }
    for (Heap heap = above.of(group);
        mayReach(heap, -SCALE * record - margin, toBeat);
        heap = above.of(group)) {
      toBeat = Math.min(toBeat, score(heap.top(), record, exact));
      heap.pop();
    }
    return exact;
  }

  private static boolean mayReach(Heap heap, double offset, double score) {
    return !heap.isEmpty() && heap.topKey() + offset <= SCALE * score;
  }

  private double score(int region, double record, Heap exact) {
    double f = samples.value(region);
    double score = (f + samples.violation(region)) + Math.abs(f - record);
    exact.push(score, region);
    return score;
  }
}
