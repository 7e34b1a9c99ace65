package jdgo.surrogate;

import java.util.Optional;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * Fits quadratics through the origin to values at fixed steps, by Bayesian ridge regression in its
 * dual form. It needs no least number of points: with few, it prefers a linear function, and then a
 * separable one. Far points count less. All outputs share one decomposition.
 */
public final class QuadraticRegression {
  /** The prior variance of a square's coefficient, beyond the 1 of any product's. */
  private static final double SQUARES = 4;

  /** The least error variance of a point, as a fraction of its prior variance. */
  private static final double JITTER = 1e-12;

  private final double[][] steps;
  private final double linear;

  /** The variance of the error at a step of length 1. */
  private final double errorVariance;

  private final CholeskyDecomposition decomposition;

  /** The lower triangular factor of the points' covariance. */
  private final double[][] factor;

  private QuadraticRegression(
      double[][] steps, double linear, double errorVariance, CholeskyDecomposition decomposition) {
    this.errorVariance = errorVariance;
    this.linear = linear;
    this.steps = steps;
    this.decomposition = decomposition;
    this.factor = decomposition.getL().getData();
  }

  /**
   * The regression on these steps, or empty if rounding prevents it.
   *
   * @param linear the prior variance of a slope
   * @param cubic the variance of the error that grows with the cube of a step's length
   * @param noise the variance of the error of any value, also of that at the origin
   */
  public static Optional<QuadraticRegression> of(
      double[][] steps, double linear, double cubic, double noise) {
    int m = steps.length;
    double[][] covariance = new double[m][m];
    for (int i = 0; i < m; i++) {
      for (int k = 0; k <= i; k++) {
        double dot = 0;
        double squares = 0;
        for (int j = 0; j < steps[i].length; j++) {
          double product = steps[i][j] * steps[k][j];
          dot += product;
          squares += product * product;
        }
        double sum = linear * dot + dot * dot + SQUARES * squares + noise;
        covariance[i][k] = i == k ? sum * (1 + JITTER) + cubic * dot * dot * dot + noise : sum;
        covariance[k][i] = covariance[i][k];
      }
    }
    return LinearAlgebra.cholesky(covariance)
        .map(done -> new QuadraticRegression(steps, linear, cubic + noise, done));
  }

  /** How badly the values suit the prior and the errors: their squared Mahalanobis length. */
  public double misfit(double[] values) {
    double[] whitened = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      whitened[i] = (values[i] - Vectors.dot(factor[i], whitened, 0, i)) / factor[i][i];
    }
    return Vectors.dot(whitened, whitened);
  }

  /** The error that the values suggest at a step of length 1, with so many degrees of freedom. */
  public double error(double[] values, int freedom) {
    return Math.sqrt(errorVariance * misfit(values) / freedom);
  }

  /** The logarithm of the determinant of the points' covariance. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < factor.length; i++) {
      sum += 2 * StrictMath.log(factor[i][i]);
    }
    return sum;
  }

  /** The most probable quadratic for these values at the steps. */
  public Quadratic fit(double[] values) {
    double[] weights = LinearAlgebra.solve(decomposition.getSolver(), values);
    Quadratic model = new Quadratic(steps[0].length);
    for (int i = 0; i < steps.length; i++) {
      double[] step = steps[i];
      Vectors.add(model.gradient, linear * weights[i], step);
      for (int j = 0; j < step.length; j++) {
        if (step[j] != 0) {
          Vectors.add(model.hessian[j], 2 * weights[i] * step[j], step);
          model.hessian[j][j] += 2 * SQUARES * weights[i] * step[j] * step[j];
        }
      }
    }
    return model;
  }
}
