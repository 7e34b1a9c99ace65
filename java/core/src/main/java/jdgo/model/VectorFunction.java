package jdgo.model;

/** A function that returns several numbers, such as the residuals of a fit. */
@FunctionalInterface
public interface VectorFunction {
  /**
   * Fills {@code out} with the numbers at {@code x}. A NaN among them means that x has no value.
   */
  void evaluate(double[] x, double[] out);
}
