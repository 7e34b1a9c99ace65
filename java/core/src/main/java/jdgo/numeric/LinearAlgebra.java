package jdgo.numeric;

import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/** Hipparchus's decompositions on plain arrays, with an empty result in place of an exception. */
public final class LinearAlgebra {
  /** A diagonal entry of R below this means that the columns are dependent. */
  private static final double SINGULAR = 1e-9;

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

  /** The x that minimizes |Ax - b|, or empty if the columns of A are dependent. */
  public static Optional<double[]> leastSquares(double[][] a, double[] b) {
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(a, false), SINGULAR).getSolver();
    return solver.isNonSingular() ? Optional.of(solve(solver, b)) : Optional.empty();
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
}
