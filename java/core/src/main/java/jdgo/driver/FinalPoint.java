package jdgo.driver;

import jdgo.evaluation.Sample;

/** The point that a run returns: its best sample, or the mean of a point's repeats. */
final class FinalPoint {
  final Sample sample;

  /** The standard deviation of the repeated values; NaN for a single sample. */
  final double spread;

  FinalPoint(Sample sample, double spread) {
    this.sample = sample;
    this.spread = spread;
  }

  static FinalPoint single(Sample sample) {
    return new FinalPoint(sample, Double.NaN);
  }
}
