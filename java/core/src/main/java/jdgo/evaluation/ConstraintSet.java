package jdgo.evaluation;

import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.text.Formatting;

/**
 * All constraints of a task in one numbering, and the violation that they add up to. The order is:
 * the function's g, A&middot;x &minus; b, the function's h, Aeq&middot;x &minus; beq.
 */
public final class ConstraintSet {
  private final OutputLayout shape;
  private final LinearConstraints inequalities;
  private final LinearConstraints equalities;
  private final double[] tolerances;
  private final double[] x;

  ConstraintSet(ProblemSpec task, double[] tolerances) {
    this.shape = task.shape();
    this.inequalities = task.linearInequalities();
    this.equalities = task.linearEqualities();
    this.tolerances = tolerances;
    this.x = new double[task.bounds().dimension()];
    if (task.isConstrained()) {
      checkTolerances();
    }
  }

  /** Refuses a list of tolerances of the wrong length, once the constraints can be counted. */
  void checkTolerances() {
    if (tolerances.length > 1 && shape.isKnown() && tolerances.length != count()) {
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
    return shape.inequalities() + inequalities.count();
  }

  /** The number of inequalities and equalities together. */
  public int count() {
    return shape.width() + inequalities.count() + equalities.count();
  }

  /** By how much constraint {@code k} may miss. */
  public double tolerance(int k) {
    return tolerances[Math.min(k, tolerances.length - 1)];
  }

  /** Constraint {@code k} at point {@code i}. */
  double constraint(RawBatch query, int i, int k) {
    int row = k - shape.inequalities();
    if (row < 0) {
      return query.constraint(i, k);
    }
    LinearConstraints linear = inequalities;
    if (row >= inequalities.count()) {
      row -= inequalities.count() + shape.equalities();
      if (row < 0) {
        return query.constraint(i, k - inequalities.count());
      }
      linear = equalities;
    }
    query.point(i, x);
    return linear.residual(row, x);
  }

  /** The weighted sum of the constraints that miss by more than their tolerance; NaN is +Inf. */
  double violation(RawBatch query, int i, double weight) {
    int firstEquality = inequalities();
    int count = count();
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double constraint = constraint(query, i, k);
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
