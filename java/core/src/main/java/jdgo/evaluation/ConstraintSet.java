package jdgo.evaluation;

import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.text.Formatting;

/**
 * All constraints of a problem in one numbering, and the violation that they add up to. The order
 * is: the function's g, A&middot;x &minus; b, the function's h, Aeq&middot;x &minus; beq.
 */
public final class ConstraintSet {
  private final OutputLayout layout;
  private final LinearConstraints inequalities;
  private final LinearConstraints equalities;
  private final double[] tolerances;
  private final double[] x;

  ConstraintSet(ProblemSpec spec, double[] tolerances) {
    this.layout = spec.layout();
    this.inequalities = spec.linearInequalities();
    this.equalities = spec.linearEqualities();
    this.tolerances = tolerances;
    this.x = new double[spec.bounds().dimension()];
    if (spec.isConstrained()) {
      checkTolerances();
    }
  }

  /** Refuses a list of tolerances of the wrong length, once the constraints can be counted. */
  void checkTolerances() {
    if (tolerances.length > 1 && layout.isKnown() && tolerances.length != count()) {
      throw new DgoException(
          "option",
          "OPTS.ept has "
              + Formatting.count(tolerances.length, "value")
              + " for "
              + Formatting.count(count(), "constraint")
              + ": give one for all, or one each in the order g, P.A, h, P.Aeq.");
    }
  }

  /** The number of inequalities, which come first. A host's are unknown until it has answered. */
  public int inequalities() {
    return layout.inequalities() + inequalities.count();
  }

  /** The number of inequalities and equalities together. */
  public int count() {
    return layout.inequalities() + layout.equalities() + inequalities.count() + equalities.count();
  }

  /** By how much constraint {@code k} may miss. */
  public double tolerance(int k) {
    return tolerances[Math.min(k, tolerances.length - 1)];
  }

  /** Constraint {@code k} at point {@code i}. */
  double constraint(RawBatch batch, int i, int k) {
    int row = k - layout.inequalities();
    if (row < 0) {
      return batch.get(i, OutputKind.G, k);
    }
    LinearConstraints linear = inequalities;
    if (row >= inequalities.count()) {
      row -= inequalities.count() + layout.equalities();
      if (row < 0) {
        return batch.get(i, OutputKind.H, row + layout.equalities());
      }
      linear = equalities;
    }
    batch.point(i, x, 0);
    return linear.residual(row, x);
  }

  /** The weighted sum of the constraints that miss by more than their tolerance; NaN is +Inf. */
  double violation(RawBatch batch, int i, double weight) {
    int firstEquality = inequalities();
    int count = count();
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double constraint = constraint(batch, i, k);
      double miss = k < firstEquality ? constraint : Math.abs(constraint);
      if (Double.isNaN(miss) || miss == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      if (miss > tolerance(k)) {
        sum += weight * miss;
      }
    }
    return sum;
  }
}
