package jdgo.numeric;

import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Hipparchus's decompositions on plain arrays, with an empty result in place of an exception. */
public final class LinearAlgebra {
  /**
   * Added to the normal equations, relative to their diagonal, so that rounding leaves them
   * definite.
   */
  private static final double RIDGE = 1e-13;

  private LinearAlgebra() {}

  /** The decomposition of a symmetric matrix, or empty if it is not positive definite. */
  public static Optional<CholeskyDecomposition> cholesky(double[][] matrix) {
    try {
      return Optional.of(
          new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MAX_VALUE, 0));
    } catch (MathIllegalArgumentException notDefinite) {
      return Optional.empty();
    }
  }

  /** A matrix K such that K'K is the inverse of a positive definite matrix, or empty. */
  public static Optional<double[][]> inverseCholeskyFactor(double[][] matrix) {
    return cholesky(matrix).map(done -> MatrixUtils.inverse(done.getL()).getData());
  }

  /**
   * The x that minimizes |Ax - b|, or empty if the columns of A are dependent. It solves the normal
   * equations, which is several times quicker than QR, and exact enough for columns of similar
   * size.
   */
  public static Optional<double[]> leastSquares(double[][] a, double[] b) {
    int n = a[0].length;
    double[][] gram = new double[n][n];
    double[] moments = new double[n];
    for (int row = 0; row < a.length; row++) {
      double[] terms = a[row];
      Vectors.add(moments, b[row], terms);
      for (int i = 0; i < n; i++) {
        double[] sums = gram[i];
        for (int j = i; j < n; j++) {
          sums[j] += terms[i] * terms[j];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      gram[i][i] *= 1 + RIDGE;
      for (int j = 0; j < i; j++) {
        gram[i][j] = gram[j][i];
      }
    }
    return cholesky(gram).map(done -> solve(done.getSolver(), moments));
  }

  /** The x with Ax = b for a square A, or empty if A is singular. */
  public static Optional<double[]> solve(double[][] a, double[] b) {
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(a, false), 1e-14).getSolver();
    return solver.isNonSingular() ? Optional.of(solve(solver, b)) : Optional.empty();
  }

  /** Solves a decomposed system for one right-hand side. */
  public static double[] solve(DecompositionSolver solver, double[] b) {
    return solver.solve(new ArrayRealVector(b, false)).toArray();
  }

  /**
   * As {@link #inverseCholeskyFactor}, by forward substitution: K is lower triangular, and accurate
   * also where the matrix's rows differ in size by many orders of magnitude.
   */
  public static Optional<double[][]> whitening(double[][] matrix) {
    return cholesky(matrix).map(done -> invertLower(done.getLT().transpose().getData()));
  }

  private static double[][] invertLower(double[][] lower) {
    double[][] inverse = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      inverse[i][i] = 1 / lower[i][i];
      for (int k = 0; k < i; k++) {
        double factor = lower[i][k] / lower[i][i];
        for (int j = 0; j <= k; j++) {
          inverse[i][j] -= factor * inverse[k][j];
        }
      }
    }
    return inverse;
  }
}
