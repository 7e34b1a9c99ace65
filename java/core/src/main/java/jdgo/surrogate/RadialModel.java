package jdgo.surrogate;

import java.util.Arrays;
import java.util.Optional;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * Interpolates several functions at the same points, by cubic radial basis functions with a
 * quadratic tail. The tail is regularized, so any number of points will do, even on one line: the
 * fit is linear where that is enough, then quadratic, and cubic only for what remains.
 */
public final class RadialModel {
  /** The weights of the kernel's linear and quadratic part, against 1 for the cubic part. */
  private static final double LINEAR = 1e4;

  private static final double QUADRATIC = 30;
  private static final double RIDGE = 1e-9;

  private final double[][] points;

  /** By function and point. */
  private final double[][] weights;

  private RadialModel(double[][] points, double[][] weights) {
    this.points = points;
    this.weights = weights;
  }

  /**
   * Fits values, by function and point, at distinct points within about 1 of the origin. It is
   * empty if they are too close to each other.
   */
  public static Optional<RadialModel> fit(double[][] points, double[][] values) {
    double[][] system = new double[points.length][points.length];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k <= i; k++) {
        system[i][k] =
            kernel(Vectors.dot(points[i], points[k]), Geometry.distance(points[i], points[k]));
        system[k][i] = system[i][k];
      }
      system[i][i] += RIDGE;
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(system, false), 1e-14).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[][] weights =
        Arrays.stream(values).map(row -> LinearAlgebra.solve(solver, row)).toArray(double[][]::new);
    return Optional.of(new RadialModel(points, weights));
  }

  private static double kernel(double product, double distance) {
    return LINEAR * (1 + product) + QUADRATIC * product * product + distance * distance * distance;
  }

  /** The number of functions. */
  public int functions() {
    return weights.length;
  }

  /** The value of each function at a point. */
  public double[] values(double[] at) {
    double[] basis = new double[points.length];
    Arrays.setAll(basis, i -> kernel(Vectors.dot(at, points[i]), Geometry.distance(at, points[i])));
    double[] values = new double[weights.length];
    Arrays.setAll(values, k -> Vectors.dot(weights[k], basis));
    return values;
  }

  /** The gradient of each function at a point. */
  public double[][] gradients(double[] at) {
    double[][] gradients = new double[weights.length][at.length];
    double[] slope = new double[at.length];
    for (int i = 0; i < points.length; i++) {
      double radial = 3 * Geometry.distance(at, points[i]);
      double tail = LINEAR + 2 * QUADRATIC * Vectors.dot(at, points[i]);
      for (int j = 0; j < at.length; j++) {
        slope[j] = tail * points[i][j] + radial * (at[j] - points[i][j]);
      }
      for (int k = 0; k < weights.length; k++) {
        Vectors.add(gradients[k], weights[k][i], slope);
      }
    }
    return gradients;
  }
}
