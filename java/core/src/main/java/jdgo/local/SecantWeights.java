package jdgo.local;

import java.util.Arrays;
import java.util.List;
import jdgo.local.SecantModel.Secant;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;

/**
 * The weights by which secants give a function's slopes at a point, by generalized least squares.
 *
 * <p>A secant measures the slope at its middle. That differs from the slope at the point by the
 * Hessian times the offset, by terms of third order, and by noise. Taking all three as random gives
 * the covariance of the secants' errors. With n secants this is linear interpolation; more cancel
 * the curvature, as in Powell's models of least Frobenius norm. Errors are in units of the typical
 * second derivative, so the error of a slope is a length.
 */
final class SecantWeights {
  /** The size of the third derivatives, over that of the second. */
  private static final double THIRD_ORDER = 0.5;

  private final int n;
  private final int count;
  private final double[][] directions;
  private final double[][] offsets;
  private final double[] lengths;

  /**
   * An orthonormal basis of the whitened directions, and the inverse of their triangular factor.
   */
  private final double[][] basis;

  private final double[][] root;

  /** The lower triangle that makes the secants' errors independent and of size 1; or null. */
  private double[][] whitening;

  SecantWeights(List<Secant> secants, double[] u, double[] scale, double noise) {
    n = u.length;
    count = secants.size();
    directions = new double[count][n];
    offsets = new double[count][n];
    lengths = new double[count];
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < n; j++) {
        directions[k][j] = secants.get(k).step[j] / scale[j];
        offsets[k][j] = (secants.get(k).middle[j] - u[j]) / scale[j];
      }
      lengths[k] = Vectors.norm(directions[k]);
      divide(directions[k], lengths[k]);
    }
    basis = new double[n][];
    root = new double[n][n];
    whitening = count < n ? null : LinearAlgebra.whitening(covariance(noise)).orElse(null);
    for (int j = 0; j < n && exist(); j++) {
      orthogonalize(j);
    }
  }

  private static void divide(double[] vector, double divisor) {
    for (int j = 0; j < vector.length; j++) {
      vector[j] /= divisor;
    }
  }

  private double[][] covariance(double noise) {
    double[][] covariance = new double[count][count];

    for (int k = 0; k < count; k++) {
      for (int l = 0; l <= k; l++) {
        covariance[k][l] = hessianCovariance(offsets[l], directions[l], k);
        covariance[l][k] = covariance[k][l];
      }
      double thirdOrder =
          THIRD_ORDER * (Vectors.dot(offsets[k], offsets[k]) + lengths[k] * lengths[k] / 12);
      double scatter = noise / lengths[k];
      covariance[k][k] += 1e-8 * covariance[k][k] + thirdOrder * thirdOrder + scatter * scatter;
    }
    return covariance;
  }

  /** The covariance of a'Hb with the error of secant k, for a random symmetric H. */
  private double hessianCovariance(double[] a, double[] b, int k) {
    return (Vectors.dot(a, offsets[k]) * Vectors.dot(b, directions[k])
            + Vectors.dot(a, directions[k]) * Vectors.dot(b, offsets[k]))
        / 2;
  }

  /** One column of Gram and Schmidt's QR decomposition. The second pass removes rounding errors. */
  private void orthogonalize(int j) {
    double[] column = new double[count];
    Arrays.setAll(column, k -> directions[k][j]);
    basis[j] = whiten(column);
    double size = Vectors.norm(basis[j]);
    root[j][j] = 1;
    for (int pass = 0; pass < 2 * j; pass++) {
      double overlap = Vectors.dot(basis[pass % j], basis[j]);
      Vectors.add(basis[j], -overlap, basis[pass % j]);
      Vectors.add(root[j], -overlap, root[pass % j]);
    }
    double rest = Vectors.norm(basis[j]);
    divide(basis[j], rest);
    divide(root[j], rest);
    if (!(rest > 1e-13 * size)) {
      whitening = null;
    }
  }

  private double[] whiten(double[] values) {
    double[] white = new double[count];
    Arrays.setAll(white, k -> Vectors.dot(whitening[k], values, 0, k + 1));
    return white;
  }

  /** The part of whitened values that no slope explains. */
  private double[] unexplained(double[] values) {
    double[] white = whiten(values);
    for (double[] vector : basis) {
      Vectors.add(white, -Vectors.dot(vector, white), vector);
    }
    return white;
  }

  /** Turns factors of the whitened slopes into factors of the secants' changes. */
  private double[] onChanges(double[] white) {
    double[] factors = new double[count];
    for (int k = 0; k < count; k++) {
      Vectors.add(factors, white[k], whitening[k]);
    }
    return perLength(factors);
  }

  private double[] perLength(double[] changes) {
    double[] slopes = new double[count];
    Arrays.setAll(slopes, k -> changes[k] / lengths[k]);
    return slopes;
  }

  /** Whether the secants span all directions. Otherwise no other method may be called. */
  boolean exist() {
    return whitening != null;
  }

  /** The factors of the secants' changes that sum to the slope along variable j. */
  double[] ofSlope(int j) {
    double[] white = new double[count];
    for (int i = j; i < n; i++) {
      Vectors.add(white, root[i][j], basis[i]);
    }
    return onChanges(white);
  }

  /** The same for half of s'Hs. */
  double[] ofSecondOrder(double[] s) {
    double[] covariance = new double[count];
    Arrays.setAll(covariance, k -> hessianCovariance(s, s, k) / 2);
    return onChanges(unexplained(covariance));
  }

  /** The likeliest Hessian of a function with these changes. */
  double[][] hessian(double[] changes) {
    double[] factors = onChanges(unexplained(perLength(changes)));
    double[][] hessian = new double[n][n];
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < n; j++) {
        Vectors.add(hessian[j], factors[k] * lengths[k] * offsets[k][j] / 2, directions[k]);
        Vectors.add(hessian[j], factors[k] * lengths[k] * directions[k][j] / 2, offsets[k]);
      }
    }
    return hessian;
  }

  /** The typical second derivative of a function with these changes; 0 from only n secants. */
  double curvature(double[] changes) {
    return count > n ? Vectors.norm(unexplained(perLength(changes))) / Math.sqrt(count - n) : 0;
  }

  /** A matrix K such that K'K is the covariance of the slopes' errors. */
  double[][] errorFactor() {
    return root;
  }

  /** The error of the slope along a direction. */
  double error(double[] direction) {
    return Math.sqrt(
            Arrays.stream(root)
                .mapToDouble(row -> Vectors.dot(row, direction))
                .map(v -> v * v)
                .sum())
        / Vectors.norm(direction);
  }

  /**
   * The farthest secant among those that the others can replace; else the one of least leverage.
   */
  int leastUseful() {
    int least = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double[] column = new double[count];
      for (int l = k; l < count; l++) {
        column[l] = whitening[l][k];
      }
      double explained =
          Arrays.stream(basis)
              .mapToDouble(vector -> Vectors.dot(vector, column))
              .map(v -> v * v)
              .sum();
      double leverage = explained / Vectors.dot(column, column);
      double worth = leverage < 0.5 ? -Vectors.norm(offsets[k]) : leverage;
      if (worth < lowest) {
        lowest = worth;
        least = k;
      }
    }
    return least;
  }

  /** The restricted log-likelihood of the secants' sketches, per sketch and up to a constant. */
  double logLikelihood(List<Secant> secants) {
    double squares = 0;
    for (int s = 0; s < secants.get(0).sketch.length; s++) {
      int sketch = s;
      double size =
          curvature(secants.stream().mapToDouble(secant -> secant.sketch[sketch]).toArray());
      squares += size * size;
    }
    double likelihood = -0.5 * (count - n) * StrictMath.log(squares);
    for (int k = 0; k < count; k++) {
      likelihood += StrictMath.log(whitening[k][k] * (k < n ? root[k][k] : 1));
    }
    return likelihood;
  }
}
