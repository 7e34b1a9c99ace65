package jdgo.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.numeric.Vectors;
import jdgo.surrogate.Quadratic;
import jdgo.surrogate.QuadraticRegression;

/**
 * A quadratic model of the objective or of a constraint. It is fitted to the increasing transform
 * of the values that suits a quadratic best, by Box and Cox's likelihood: the square of a norm,
 * say, or the logarithm of a stress. It is 0 at the centre, and changes by about 1 in one step.
 */
final class OutputModel {
  /** A transform must gain this much in twice the log likelihood to replace the plain values. */
  private static final double EVIDENCE = 4;

  /** With fewer points beyond those that fix the slopes, no transform is tried. */
  private static final int LEAST_SPARE = 3;

  enum Kind {
    OBJECTIVE,
    INEQUALITY,
    EQUALITY
  }

  /** The function (y - shift) ^ power / power, or for the power 0 the logarithm of y - shift. */
  private static final class Transform {
    static final Transform NONE = new Transform(0, 1);

    final double shift;
    final double power;

    Transform(double shift, double power) {
      this.shift = shift;
      this.power = power;
    }

    double of(double y) {
      double z = y - shift;
      return power == 1
          ? z
          : power == 2 ? z * z / 2 : power == 0 ? StrictMath.log(z) : 2 * Math.sqrt(z);
    }

    /** The changes from the first value to each of the others. */
    double[] changes(double[] values) {
      double first = of(values[0]);
      double[] changes = new double[values.length - 1];
      Arrays.setAll(changes, i -> of(values[i + 1]) - first);
      return changes;
    }

    /** The mean logarithm of the derivative at the values. */
    double logSlope(double[] values) {
      double sum = 0;
      for (int i = 0; power != 1 && i < values.length; i++) {
        sum += StrictMath.log(values[i] - shift);
      }
      return (power - 1) * sum / values.length;
    }
  }

  Quadratic quadratic;

  /** The model's value at which the output is 0. */
  double zero;

  /** The typical error of the model within the trust region. */
  double error;

  /** Twice the negative log likelihood of the values, but for a constant. */
  double deviance = Double.POSITIVE_INFINITY;

  private final double[] values;
  final Kind kind;
  private final boolean constraint;
  private final int spare;
  private QuadraticRegression regression;
  private Transform transform;

  /**
   * A model of these values, the centre's first.
   *
   * @param spare the number of points beyond those that fix the slopes
   */
  OutputModel(double[] values, Kind kind, int spare) {
    this.kind = kind;
    this.values = values;
    this.constraint = kind != Kind.OBJECTIVE;
    this.spare = spare;
  }

  /** Keeps this regression, with its best transform, if it explains the values best so far. */
  void consider(QuadraticRegression candidate) {
    double determinant = candidate.logDeterminant();
    for (Transform one : transforms()) {
      double misfit = Math.max(Double.MIN_NORMAL, candidate.misfit(one.changes(values)));
      double score =
          Math.max(1, spare) * (StrictMath.log(misfit) - 2 * one.logSlope(values))
              + determinant
              + (one.power == 1 ? 0 : EVIDENCE);
      if (score < deviance || regression == null) {
        deviance = score;
        regression = candidate;
        transform = one;
      }
    }
  }

  private List<Transform> transforms() {
    List<Transform> all = new ArrayList<>();
    all.add(Transform.NONE);
    if (spare < LEAST_SPARE || kind == Kind.EQUALITY) {
      return all;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    // A constraint's transform must also exist at 0.
    double least = constraint ? Math.min(0, sorted[0]) : sorted[0];
    double spread = sorted[sorted.length / 2] - least;
    if (spread > 0) {
      all.add(new Transform(least - spread, 0));
    }
    if (!constraint && spread > 0) {
      // Near its minimum, a norm or a largest error is a cone, whatever is added to it.
      all.add(new Transform(least - spread / 10, 2));
    }
    if (constraint && least > -1) {
      // Many constraints have the form of a ratio less 1.
      all.add(new Transform(-1, 0));
    } else if (least > 0) {
      all.addAll(Arrays.asList(new Transform(0, 0), new Transform(0, 0.5), new Transform(0, 2)));
    }
    return all;
  }

  /** Fits the model by the best regression. False if there is none, or the fit is not finite. */
  boolean fit() {
    if (regression == null) {
      return false;
    }
    quadratic = regression.fit(transform.changes(values));
    double size = Vectors.norm(quadratic.gradient);
    for (int j = 0; j < quadratic.gradient.length; j++) {
      size = Math.max(size, Math.abs(quadratic.hessian[j][j]) / 2);
    }
    double unit = size > 0 ? size : 1;
    Arrays.setAll(quadratic.gradient, j -> quadratic.gradient[j] / unit);
    for (double[] row : quadratic.hessian) {
      Arrays.setAll(row, j -> row[j] / unit);
    }
    zero = constraint ? (transform.of(0) - transform.of(values[0])) / unit : 0;
    error = regression.error(transform.changes(values), Math.max(1, spare)) / unit;
    return Double.isFinite(size) && Double.isFinite(zero);
  }
}
