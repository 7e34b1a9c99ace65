package jdgo.partition;

import jdgo.evaluation.Batch;

/** Turns a sample into the number by which a partition orders its cuts and values its regions. */
@FunctionalInterface
public interface MeritFunction {
  /** The key of a sample; never NaN. Asked once for each sample, in the batch's order. */
  double key(Batch batch, int sample);
}
