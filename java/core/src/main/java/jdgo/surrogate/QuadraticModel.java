package jdgo.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;
import jdgo.store.DoubleList;

/**
 * A quadratic fitted by least squares to values in [-1, 1]^n. With few points it has one curvature
 * for all directions; with enough of them it has a full Hessian.
 */
public final class QuadraticModel {
  /** Beyond this many variables a full fit takes more time than most objectives. */
  private static final int MOST_COUPLED_AXES = 12;

  private static final int POINTS_PER_TERM = 2;

  /** The damping starts at this fraction of the largest coefficient, and then triples. */
  private static final double LEAST_DAMPING = 1e-9;

  private final int n;
  private final boolean full;
  private final List<double[]> terms = new ArrayList<>();
  private final DoubleList values = new DoubleList();
  private double misfit;

  /** A model that will be given this many points. */
  public QuadraticModel(int n, int points) {
    this.n = n;
    full = n <= MOST_COUPLED_AXES && points >= POINTS_PER_TERM * (n + 1) * (n + 2) / 2;
  }

  /** Adds a point to the fit, unless its value is +Inf. */
  public void add(double[] point, double value) {
    if (value < Double.POSITIVE_INFINITY) {
      // The terms are 1, the coordinates, and then their products or their sum of squares.
      double[] row = new double[full ? (n + 1) * (n + 2) / 2 : n + 2];
      row[0] = 1;
      System.arraycopy(point, 0, row, 1, n);
      row[n + 1] = Vectors.dot(point, point);
      for (int i = 0, k = n + 1; full && i < n; i++) {
        for (int j = 0; j <= i; j++) {
          row[k++] = point[i] * point[j];
        }
      }
      terms.add(row);
      values.add(value);
    }
  }

  /**
   * Fits the model and fills {@code bottom} with its minimizer, damped towards 0 until it lies in
   * the cube. Returns false if the points are too few, or their values all equal.
   */
  public boolean findBottom(double[] bottom) {
    Optional<double[]> fit = fit();
    double size = fit.map(c -> Vectors.largest(Arrays.copyOfRange(c, 1, c.length))).orElse(0.0);
    for (double damping = LEAST_DAMPING * size;
        damping > 0 && damping < 10 * n * size;
        damping *= 3) {
      if (solve(fit.get(), damping, bottom) && Vectors.largest(bottom) <= 1) {
        return true;
      }
    }
    return false;
  }

  private Optional<double[]> fit() {
    int count = terms.size();
    if (count == 0 || count <= terms.get(0).length) {
      return Optional.empty();
    }
    // Values are shifted and scaled, so the fit does not depend on their magnitude.
    double[] heights = Arrays.stream(values.toArray(0)).map(f -> f - values.get(0)).toArray();
    double unit = Vectors.unitFor(Vectors.largest(heights));
    Arrays.setAll(heights, i -> heights[i] * unit);
    Optional<double[]> fit = LinearAlgebra.leastSquares(terms.toArray(new double[0][]), heights);
    double mean = Arrays.stream(heights).sum() / count;
    double unexplained = 0;
    double variance = 0;
    for (int i = 0; fit.isPresent() && i < count; i++) {
      double residual = heights[i] - Vectors.dot(terms.get(i), fit.get());
      unexplained += residual * residual / (count - fit.get().length);
      variance += (heights[i] - mean) * (heights[i] - mean) / count;
    }
    misfit = Math.sqrt(unexplained / variance);
    return fit;
  }

  private boolean solve(double[] fit, double damping, double[] bottom) {
    if (!full) {
      Arrays.setAll(bottom, j -> -fit[j + 1] / (2 * Math.max(0, fit[n + 1]) + damping));
      return true;
    }
    double[][] hessian = new double[n][n];
    for (int i = 0, k = n + 1; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        hessian[i][j] = i == j ? 2 * fit[k++] + damping : fit[k++];
        hessian[j][i] = hessian[i][j];
      }
    }
    Optional<double[]> step =
        LinearAlgebra.cholesky(hessian)
            .map(done -> LinearAlgebra.solve(done.getSolver(), Arrays.copyOfRange(fit, 1, n + 1)));
    step.ifPresent(uphill -> Arrays.setAll(bottom, j -> -uphill[j]));
    return step.isPresent();
  }

  /** The square root of the fraction of the values' variance that the fit leaves unexplained. */
  public double misfit() {
    return misfit;
  }
}
