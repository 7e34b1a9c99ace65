package jdgo.evaluation;

import java.util.Arrays;

/** One evaluated point, kept beyond its batch. Lower values are better. */
public final class Sample {
  private static final double[] NO_RESIDUALS = new double[0];

  private final double[] x;
  private final double value;
  private final double violation;
  private final double[] constraints;
  private final double[] residuals;

  /** A sample that owns the given arrays. */
  public Sample(double[] x, double value, double violation, double[] constraints) {
    this(x, value, violation, constraints, NO_RESIDUALS);
  }

  /** A sample of a fit. */
  public Sample(
      double[] x, double value, double violation, double[] constraints, double[] residuals) {
    this.residuals = residuals;
    this.x = x;
    this.value = value;
    this.violation = violation;
    this.constraints = constraints;
  }

  /** The incumbent before any point has a value: all NaN, and worse than any other sample. */
  static Sample none(int dimension) {
    double[] x = new double[dimension];
    Arrays.fill(x, Double.NaN);
    return new Sample(x, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, new double[0]);
  }

  /** A copy of the point, in the user's units. */
  public double[] x() {
    return x.clone();
  }

  /** The value, or +Inf. */
  public double value() {
    return value;
  }

  /** The violation. */
  public double violation() {
    return violation;
  }

  /** Whether the point has a value and meets the constraints. */
  public boolean isFeasible() {
    return violation == 0;
  }

  /** The value if the point is feasible, and else +Inf. */
  public double feasibleValue() {
    return isFeasible() ? value : Double.POSITIVE_INFINITY;
  }

  /** Whether this is a real point, and not the stand-in for none. */
  public boolean exists() {
    return !Double.isNaN(x[0]);
  }

  /** Whether the sample carries any constraint values. */
  public boolean hasConstraints() {
    return constraints.length > 0;
  }

  /** A copy of the constraints, numbered as in {@link ConstraintSet}. */
  public double[] constraints() {
    return constraints.clone();
  }

  /** Whether the sample carries the residuals of a fit. */
  public boolean hasResiduals() {
    return residuals.length > 0;
  }

  /** A copy of the residuals, or none. */
  public double[] residuals() {
    return residuals.clone();
  }

  /** Whether a point is better than this one: less violating, or as much and of lower value. */
  public boolean losesTo(double otherValue, double otherViolation) {
    return isBetter(otherValue, otherViolation, value, violation);
  }

  /** Whether the first value and violation make a better point than the second. */
  public static boolean isBetter(
      double value, double violation, double otherValue, double otherViolation) {
    return violation < otherViolation
        || (violation == otherViolation
            && value < otherValue
            && violation < Double.POSITIVE_INFINITY);
  }
}
