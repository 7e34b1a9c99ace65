package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.evaluation.Batch;
import jdgo.partition.MeritFunction;

/** The least value of a partition's samples, seen as they become its keys. */
public final class BestSampleValue implements MeritFunction, DoubleSupplier {
  private final int summed;
  private double record = Double.POSITIVE_INFINITY;
  private double sum;
  private long seen;

  private BestSampleValue(int summed) {
    this.summed = summed;
  }

  /** The true record. */
  public static BestSampleValue least() {
    return new BestSampleValue(0);
  }

  /**
   * A record that starts as the sum of the first two samples, as in the reference toolbox's ADC. If
   * both are negative nothing attains it, yet it steers the search. It is never reported.
   */
  public static BestSampleValue fromCornerSum() {
    return new BestSampleValue(2);
  }

  @Override
  public double key(Batch batch, int sample) {
    double value = batch.value(sample);
    if (value < record) {
      record = value;
    }
    if (++seen <= summed) {
      sum += value;
      if (seen == summed && sum < record && Double.isFinite(sum)) {
        record = sum;
      }
    }
    return value;
  }

  @Override
  public double getAsDouble() {
    return seen == summed && seen > 0 && Double.isFinite(sum) ? sum : record;
  }
}
