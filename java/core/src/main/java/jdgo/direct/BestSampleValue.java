package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.evaluation.Batch;
import jdgo.partition.MeritFunction;

/**
 * Tracks the least value among a partition's samples. It sees them by serving as the partition's
 * merit function.
 */
public final class BestSampleValue implements MeritFunction, DoubleSupplier {
  private final int summed;
  private double incumbent = Double.POSITIVE_INFINITY;
  private double sum;
  private long seen;

  private BestSampleValue(int summed) {
    this.summed = summed;
  }

  /** Tracks the true minimum. */
  public static BestSampleValue least() {
    return new BestSampleValue(0);
  }

  /**
   * Starts from the sum of the first two samples, as the reference toolbox's ADC does. If both are
   * negative, no point has that value, yet it steers the search. It is never reported.
   */
  public static BestSampleValue fromCornerSum() {
    return new BestSampleValue(2);
  }

  @Override
  public double key(Batch batch, int sample) {
    double value = batch.value(sample);
    if (value < incumbent) {
      incumbent = value;
    }
    if (++seen <= summed) {
      sum += value;
      if (seen == summed && sum < incumbent && Double.isFinite(sum)) {
        incumbent = sum;
      }
    }
    return value;
  }

  @Override
  public double getAsDouble() {
    return seen == summed && seen > 0 && Double.isFinite(sum) ? sum : incumbent;
  }
}
