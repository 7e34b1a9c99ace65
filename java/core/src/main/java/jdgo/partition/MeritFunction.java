package jdgo.partition;

import jdgo.evaluation.Batch;

/**
 * Turns a sample into its <i>key</i>: the merit by which a partition orders its cuts and values its
 * regions. Lower is better.
 */
@FunctionalInterface
public interface MeritFunction {
  /** The key of a sample; never NaN. Called once for each sample, in the batch's order. */
  double key(Batch batch, int sample);
}
