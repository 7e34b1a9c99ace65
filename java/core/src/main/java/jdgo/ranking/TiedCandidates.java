package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * Makes every region within a tolerance of its group's least value a candidate. Regions without a
 * value do not tie, or a large area of failures would take most of the budget.
 *
 * <p>A plateau costs nothing until it is selected, because its distinct values are cached until a
 * region leaves its group.
 */
final class TiedCandidates extends ValueCandidates implements PartitionObserver {

  private final LazyDeletionHeaps heaps;
  private final double tolerance;
  private final IntList found = new IntList();
  private final ArrivalOrder order;

  /**
   * For each group, the cached result of {@link #distinct}, updated on arrivals; empty if out of
   * date.
   */
  private final PerGroup<DoubleList> remembered = new PerGroup<>(group -> new DoubleList());

  TiedCandidates(Partition partition, ValueRanking ranking, double tolerance) {
    super(partition, ranking);
    this.heaps = ranking.heaps;
    this.tolerance = tolerance;
    this.order = new ArrivalOrder(partition);
  }

  @Override
  public void collect(int group, IntList regions) {
    find(group, Integer.MAX_VALUE);
    order.append(found, regions);
  }

  @Override
  public boolean isTied(int group) {
    find(group, 2);
    return found.size() > 1;
  }

  private void find(int group, int enough) {
    found.clear();
    heaps.near(group, ranking.least(group), tolerance, enough, found);
    if (found.isEmpty()) {
      found.add(ranking.leader(group));
    }
  }

  @Override
  public void distinct(int group, DoubleList scores) {
    if (tolerance == 0 || ranking.least(group) == Double.POSITIVE_INFINITY) {
      scores.add(least(group));
      return;
    }
    DoubleList values = remembered(group);
    if (values.size() == 0) {
      find(group, Integer.MAX_VALUE);
      for (int k = 0; k < found.size(); k++) {
        remember(values, ranking.value(found.get(k)));
      }
    }
    int kept = 0;
    for (int k = 0; k < values.size(); k++) {
      if (values.get(k) - ranking.least(group) <= tolerance) {
        scores.add(values.get(k));
        values.set(kept++, values.get(k));
      }
    }
    values.truncate(kept);
  }

  private DoubleList remembered(int group) {
    if (remembered.size() == 0) {
      // Only a hull scan that merges points calls this, so the other selections do not pay for an
      // observer.
      partition.observe(this);
    }

    return remembered.get(group);
  }

  private static void remember(DoubleList values, double value) {
    double rounded = Geometry.round(value, MERGING_SCALE);
    for (int k = 0; k < values.size(); k++) {
      if (Geometry.round(values.get(k), MERGING_SCALE) == rounded) {
        values.set(k, Math.min(values.get(k), value));
        return;
      }
    }
    values.add(value);
  }

  @Override
  public void arrive(int region, int group) {
    if (group < remembered.size() && remembered.get(group).size() > 0) {
      double value = ranking.value(region);
      if (value - ranking.least(group) <= tolerance) {
        remember(remembered.get(group), value);
      }
    }
  }

  @Override
  public void leave(int region, int group) {
    if (group < remembered.size()) {
      remembered.get(group).clear();
    }
  }
}
