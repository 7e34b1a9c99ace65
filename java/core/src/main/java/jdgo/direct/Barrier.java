package jdgo.direct;

import jdgo.evaluation.Batch;
import jdgo.partition.MeritFunction;
import jdgo.partition.Partition;

/**
 * Gives each infeasible sample a large value. The value rises by 1 each time, so older infeasible
 * boxes are divided first.
 */
public final class Barrier implements MeritFunction {
  /** The reference toolbox's large number. Feasible values above it rank behind infeasible ones. */
  public static final double HEIGHT = 1e9;

  /** The same number for every infeasible sample. */
  public static final MeritFunction LEVEL =
      (batch, i) -> batch.violation(i) == 0 ? batch.value(i) : HEIGHT;

  private final Partition partition;
  private double next = HEIGHT;

  public Barrier(Partition partition) {
    this.partition = partition;
  }

  @Override
  public double key(Batch batch, int sample) {
    // The first box does not advance the counter, so the next infeasible sample ties with it.
    boolean numbered = batch.violation(sample) > 0 && partition.regions() > 0;
    return numbered ? next++ : LEVEL.key(batch, sample);
  }
}
