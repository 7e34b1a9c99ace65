package jdgo.local;

import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;
import org.hipparchus.util.MathArrays;

/** An evaluated point of a least-squares search. */
final class FitPoint {
  /** The coordinates, as in {@link Iterate#u}. */
  final double[] u;

  final Sample sample;

  /** The residuals, and then the constraints. */
  final double[] outputs;

  FitPoint(double[] u, Sample sample) {
    this.u = u;
    this.sample = sample;
    this.outputs = MathArrays.concatenate(sample.residuals(), sample.constraints());
  }

  /** Whether the residuals and the constraints are all finite. */
  boolean hasValue() {
    return Double.isFinite(sample.value()) && Double.isFinite(Vectors.largest(outputs));
  }
}
