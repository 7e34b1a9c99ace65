package jdgo.numeric;

import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;

/** Hipparchus's decompositions on plain arrays, with an empty result in place of an exception. */
public final class LinearAlgebra {
  /** A diagonal entry of R below this means that the columns are dependent. */
  private static final double SINGULAR = 1e-9;

  private LinearAlgebra() {}

  /** The decomposition of a symmetric matrix, or empty if it is not positive definite. */
  public static Optional<CholeskyDecomposition> cholesky(double[][] matrix) {
    try {
      return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1, 0));
    } catch (MathIllegalArgumentException notDefinite) {
      return Optional.empty();
    }
  }

  /** The x that minimizes |Ax - b|, or empty if the columns of A are dependent. */
  public static Optional<double[]> leastSquares(double[][] a, double[] b) {
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(a, false), SINGULAR).getSolver();
    return solver.isNonSingular() ? Optional.of(solve(solver, b)) : Optional.empty();
  }

  /** Solves a decomposed system for one right-hand side. */
  public static double[] solve(DecompositionSolver solver, double[] b) {
    return solver.solve(new ArrayRealVector(b, false)).toArray();
  }
}
