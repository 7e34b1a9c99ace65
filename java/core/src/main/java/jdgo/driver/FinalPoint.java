package jdgo.driver;

import jdgo.evaluation.Sample;
import jdgo.model.Fit;

/** The point that a run returns: its best sample, or the mean of a point's repeats. */
final class FinalPoint {
  final Sample sample;

  /** The standard deviation of the repeated values; NaN for a single sample. */
  final double spread;

  /** The analysis of a fit at this point, or null. */
  final Fit fit;

  FinalPoint(Sample sample, double spread) {
    this(sample, spread, null);
  }

  private FinalPoint(Sample sample, double spread, Fit fit) {
    this.fit = fit;
    this.sample = sample;
    this.spread = spread;
  }

  FinalPoint with(Fit analysis) {
    return new FinalPoint(sample, spread, analysis);
  }

  static FinalPoint single(Sample sample) {
    return new FinalPoint(sample, Double.NaN);
  }
}
