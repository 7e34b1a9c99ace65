package jdgo.evaluation;

import java.util.function.BooleanSupplier;
import jdgo.model.Model;
import jdgo.model.Objective;
import jdgo.model.VectorFunction;

/** A function that may run for long, and that a {@link JavaBackend} can cancel. */
public interface CancellableFunction extends Objective, Model, VectorFunction {
  /**
   * Evaluates as a model does, and asks {@code cancelled} while it waits.
   *
   * @throws StopSignal if it was broken off; the point then has no answer
   */
  double evaluate(double[] x, double[] g, double[] h, BooleanSupplier cancelled);

  /** Evaluates as a vector function does, and asks {@code cancelled} while it waits. */
  void evaluate(double[] x, double[] out, BooleanSupplier cancelled);

  @Override
  default void evaluate(double[] x, double[] out) {
    evaluate(x, out, () -> false);
  }

  @Override
  default double evaluate(double[] x, double[] g, double[] h) {
    return evaluate(x, g, h, () -> false);
  }

  @Override
  default double value(double[] x) {
    return evaluate(x, new double[0], new double[0]);
  }
}
