package jdgo.discrete;

import jdgo.numeric.Vectors;

/** Lenstra, Lenstra and Lov&aacute;sz's reduction of the basis of the integer lattice. */
final class ReducedBasis {
  private static final double LOVASZ = 0.9;

  private ReducedBasis() {}

  /**
   * Integer vectors that span the lattice, and are short and nearly orthogonal in the inner product
   * of a positive definite matrix. If rounding or a limit on the work stops it, they still span it.
   */
  static double[][] of(double[][] metric) {
    int n = metric.length;
    double[][] basis = new double[n][n];
    for (int j = 0; j < n; j++) {
      basis[j][j] = 1;
    }
    double[][] projections = new double[n][n];
    double[] squares = new double[n];
    int k = 0;
    for (int left = 100 + 10 * n * n; k < n && left > 0; left--) {
      orthogonalize(metric, basis, k, projections, squares);
      if (!(squares[k] > 0)) {
        break;
      }
      for (int j = k - 1; j >= 0; j--) {
        double multiple = Math.rint(projections[k][j]);
        if (multiple != 0) {
          Vectors.add(basis[k], -multiple, basis[j]);
          Vectors.add(projections[k], -multiple, projections[j]);
        }
      }
      if (k > 0
          && squares[k]
              < (LOVASZ - projections[k][k - 1] * projections[k][k - 1]) * squares[k - 1]) {
        double[] shorter = basis[k];
        basis[k] = basis[k - 1];
        basis[--k] = shorter;
      } else {
        k++;
      }
    }
    return basis;
  }

  /**
   * Gram and Schmidt's step: vector k's projections on the earlier ones, and the square of the
   * rest.
   */
  private static void orthogonalize(
      double[][] metric, double[][] basis, int k, double[][] projections, double[] squares) {
    double[] image = new double[metric.length];
    for (int j = 0; j < image.length; j++) {
      if (basis[k][j] != 0) {
        Vectors.add(image, basis[k][j], metric[j]);
      }
    }
    for (int j = 0; j <= k; j++) {
      double product = Vectors.dot(basis[j], image);
      for (int i = 0; i < j; i++) {
        product -= projections[j][i] * projections[k][i] * squares[i];
      }
      if (j == k) {
        squares[k] = product;
      }
      projections[k][j] = product / squares[j];
    }
  }
}
