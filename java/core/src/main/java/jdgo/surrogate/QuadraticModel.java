package jdgo.surrogate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;

/**
 * A quadratic fitted to values by weighted least squares. With few points it has one curvature for
 * all directions, with more one for each axis, and with enough a full Hessian.
 */
public final class QuadraticModel {
  /** Beyond this many variables a full fit takes more time than most objectives. */
  private static final int MOST_COUPLED_AXES = 12;

  /** Beyond this many, a fit with a curvature for each axis does. */
  private static final int MOST_SEPARATE_AXES = 40;

  /** The model, without its constant, in units in which the values span about 1. */
  public final Quadratic quadratic;

  private final double[] residuals;
  private final int terms;

  private QuadraticModel(int n, double[] coefficients, double[] residuals) {
    this.quadratic = new Quadratic(n);
    this.residuals = residuals;
    this.terms = coefficients.length;
    System.arraycopy(coefficients, 1, quadratic.gradient, 0, n);
    for (int i = 0, k = 2 * n + 1; i < n; i++) {
      quadratic.hessian[i][i] = 2 * coefficients[terms > n + 2 ? n + 1 + i : n + 1];
      for (int j = 0; j < i && terms > 2 * n + 1; j++) {
        quadratic.hessian[i][j] = coefficients[k];
        quadratic.hessian[j][i] = coefficients[k++];
      }
    }
  }

  /**
   * The number of coefficients of the richest model of n variables that has at most {@code most}.
   */
  public static int terms(int n, double most) {
    int full = (n + 1) * (n + 2) / 2;
    return n <= MOST_COUPLED_AXES && most >= full
        ? full
        : n <= MOST_SEPARATE_AXES && most >= 2 * n + 1 ? 2 * n + 1 : n + 2;
  }

  /**
   * Fits a model with so many {@link #terms} to points of a size of about 1. It is empty if the
   * points do not determine it. {@code weights} multiply the residuals, and may be null.
   */
  public static Optional<QuadraticModel> fit(
      double[][] points, double[] values, double[] weights, int terms) {
    if (points.length < terms) {
      return Optional.empty();
    }
    // Values are shifted and scaled, so the fit does not depend on their magnitude.
    double[] heights = Arrays.stream(values).map(f -> f / 2 - values[0] / 2).toArray();
    double unit = Vectors.unitFor(Vectors.largest(heights));
    double[][] rows = new double[points.length][];
    for (int i = 0; i < rows.length; i++) {
      double weight = weights == null ? 1 : weights[i];
      rows[i] = expand(points[i], terms, weight);
      heights[i] *= unit * weight;
    }
    return LinearAlgebra.leastSquares(rows, heights)
        .map(
            fit ->
                new QuadraticModel(
                    points[0].length,
                    fit,
                    IntStream.range(0, rows.length)
                        .mapToDouble(i -> (heights[i] - Vectors.dot(rows[i], fit)) / unit * 2)
                        .toArray()));
  }

  /** The terms are 1, the coordinates, their squares or the sum of those, and their products. */
  private static double[] expand(double[] point, int terms, double weight) {
    int n = point.length;
    double[] row = new double[terms];
    row[0] = weight;
    for (int i = 0, k = 2 * n + 1; i < n; i++) {
      row[1 + i] = weight * point[i];
      row[terms > n + 2 ? n + 1 + i : n + 1] += weight * point[i] * point[i];
      for (int j = 0; j < i && terms > 2 * n + 1; j++) {
        row[k++] = weight * point[i] * point[j];
      }
    }
    return row;
  }

  /** The standard deviation of the residuals, in the units of the values. */
  public double error() {
    double unit = Vectors.unitFor(Vectors.largest(residuals));
    return Math.sqrt(
            Arrays.stream(residuals).map(r -> r * unit * r * unit).sum()
                / (residuals.length - terms))
        / unit;
  }
}
