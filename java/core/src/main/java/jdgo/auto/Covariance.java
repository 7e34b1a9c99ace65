package jdgo.auto;

import java.util.Arrays;
import java.util.Optional;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * The covariance matrix of CMA-ES, and its Cholesky factor as of the last {@link #refactor}. Both
 * are stored as lower triangles. With many variables only the diagonal is kept, because a full
 * matrix would cost more time than most objectives, and more points to learn than most budgets.
 */
final class Covariance {
  private static final int MOST_COUPLED_AXES = 50;

  private final int n;
  private final boolean full;
  private final double[][] matrix;
  private final double[][] factor;

  /** The identity. */
  Covariance(int n) {
    this.n = n;
    full = n <= MOST_COUPLED_AXES;
    matrix = new double[n][];
    factor = new double[n][];
    for (int i = 0; i < n; i++) {
      matrix[i] = new double[full ? i + 1 : 1];
      matrix[i][matrix[i].length - 1] = 1;
      factor[i] = matrix[i].clone();
    }
  }

  /**
   * The factor on the learning rates: a diagonal matrix is learnt faster (Ros and Hansen, 2008).
   */
  double ease() {
    return full ? 1 : (n + 2) / 3.0;
  }

  /** The standard deviation along an axis. */
  double deviation(int axis) {
    return Math.sqrt(matrix[axis][full ? axis : 0]);
  }

  /** Turns a standard normal {@code z} into a {@code y} of this covariance. */
  void shape(double[] z, double[] y) {
    for (int i = 0; i < n; i++) {
      y[i] = full ? Vectors.dot(factor[i], z) : factor[i][0] * z[i];
    }
  }

  /** The inverse of {@link #shape}, in place. */
  double[] unshape(double[] y) {
    for (int i = 0; i < n; i++) {
      y[i] = full ? (y[i] - Vectors.dot(factor[i], y, 0, i)) / factor[i][i] : y[i] / factor[i][0];
    }
    return y;
  }

  void scale(double share) {
    for (double[] row : matrix) {
      for (int j = 0; j < row.length; j++) {
        row[j] *= share;
      }
    }
  }

  /** Adds {@code weight} times the outer product of {@code y}. */
  void add(double weight, double[] y) {
    for (int i = 0; i < n; i++) {
      double[] row = matrix[i];
      double times = weight * y[i];
      if (full) {
        for (int j = 0; j <= i; j++) {
          row[j] += times * y[j];
        }
      } else {
        row[0] += times * y[i];
      }
    }
  }

  /** Brings the factor up to date. False if rounding has made the matrix singular. */
  boolean refactor() {
    if (full) {
      double[][] square = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          square[i][j] = matrix[i][j];
          square[j][i] = matrix[i][j];
        }
      }
      Optional<CholeskyDecomposition> cholesky = LinearAlgebra.cholesky(square);
      cholesky.ifPresent(
          done -> Arrays.setAll(factor, i -> Arrays.copyOf(done.getLT().getColumn(i), i + 1)));
      return cholesky.isPresent();
    }
    boolean regular = true;
    for (int i = 0; i < n; i++) {
      factor[i][0] = deviation(i);
      regular &= factor[i][0] > 0;
    }
    return regular;
  }
}
