package jdgo.ranking;

import jdgo.evaluation.Batch;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.Arena;
import jdgo.store.Table;

/**
 * The objective value and the constraint violation at each region's centre, whatever the merit
 * function.
 */
public final class CentreValues implements PartitionObserver {
  private static final int VALUE = 0;
  private static final int VIOLATION = 1;

  private final Table rows;
  private boolean anyFeasible;

  private CentreValues(Arena arena) {
    rows = new Table(arena, 2);
  }

  /** The samples of a partition that has no region yet. */
  public static CentreValues of(Partition partition, Arena arena) {
    CentreValues samples = new CentreValues(arena);
    partition.observe(samples);
    return samples;
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    rows.addRow();
    rows.set(region, VALUE, batch.value(sample));
    rows.set(region, VIOLATION, batch.violation(sample));
    anyFeasible |= batch.violation(sample) == 0;
  }

  /** Whether some centre is feasible. */
  public boolean anyFeasible() {
    return anyFeasible;
  }

  /** The value at a feasible centre, and +Inf at any other. */
  public double feasibleValue(int region) {
    return isFeasible(region) ? value(region) : Double.POSITIVE_INFINITY;
  }

  /** Whether a centre has a value and meets the constraints. */
  public boolean isFeasible(int region) {
    return violation(region) == 0;
  }

  double value(int region) {
    return rows.get(region, VALUE);
  }

  double violation(int region) {
    return rows.get(region, VIOLATION);
  }
}
