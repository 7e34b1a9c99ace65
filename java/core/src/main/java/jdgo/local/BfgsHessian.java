package jdgo.local;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/**
 * The SQP's estimate B of the Lagrangian's Hessian, by damped BFGS. It is kept as an upper
 * triangular K with K'K the inverse of B: that is what the quadratic program starts from, it stays
 * positive definite under rounding, and an update costs O(n^2).
 */
final class BfgsHessian {
  /** Powell's damping: one step may lower the curvature along its direction to this fraction. */
  private static final double DAMPING = 0.2;

  /** The least factor by which one step may scale the entire Hessian down. */
  private static final double LEAST_SCALING = 0.3;

  /** How far the first step's estimate for one axis may stray from that for all. */
  private static final double AXIS_SPREAD = 30;

  /** The same for a step that left the whole gradient nearly as it was, as on a linear problem. */
  private static final double LEAST_LINEAR_SCALING = 0.02;

  /** The same for a step along which the curvature was negative. */
  private static final double CONCAVE_SCALING = 0.5;

  private final int n;
  private final double[][] factor;
  private final double[] z;
  private final double[] w;
  private int updates;

  BfgsHessian(int n) {
    this.n = n;
    factor = new double[n][n];
    z = new double[n];
    w = new double[n];
  }

  /** K, by rows. Not to be changed. */
  double[][] factor() {
    return factor;
  }

  /** Whether it has learnt nothing since the last reset. */
  boolean isFresh() {
    return updates == 0;
  }

  /** Forgets all, and takes the same curvature in every direction. */
  void reset(double curvature) {
    for (int j = 0; j < n; j++) {
      Arrays.fill(factor[j], 0);
      factor[j][j] = 1 / Math.sqrt(curvature);
    }
    updates = 0;
  }

  /** Forgets all, and takes these curvatures along the axes, each multiplied by {@code unit}. */
  void reset(double[] curvatures, double unit) {
    reset(1);
    for (int j = 0; j < n; j++) {
      factor[j][j] = 1 / Math.sqrt(curvatures[j] * unit);
    }
    updates = 1;
  }

  /** Roughly the curvature along an axis. */
  double curvature(int j) {
    return 1 / (factor[j][j] * factor[j][j]);
  }

  /** The exact diagonal entry of B for an axis, in O(n^2). */
  double diagonal(int axis) {
    Arrays.fill(z, 0);
    z[axis] = 1;
    solve(axis);
    return Vectors.dot(z, z);
  }

  /** Solves K'v = z in place, where z is 0 before {@code first}. The square of v is then z'Bz. */
  private void solve(int first) {
    for (int i = first; i < n; i++) {
      z[i] /= factor[i][i];
      for (int j = i + 1; j < n; j++) {
        z[j] -= factor[i][j] * z[i];
      }
    }
  }

  /** A lower bound on the condition number. */
  double condition() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int j = 0; j < n; j++) {
      least = Math.min(least, curvature(j));
      most = Math.max(most, curvature(j));
    }
    return most / least;
  }

  /**
   * Zeroes the off-diagonal entries of one variable. A bound on it then costs the quadratic program
   * O(n) and not O(n^2).
   */
  void detach(int j) {
    for (int i = j - 1; i >= 0; i--) {
      Vectors.rotate(factor[j][j], factor[i][j], factor[j], factor[i], i);
      factor[i][j] = 0;
    }
    double diagonal = factor[j][j];
    Arrays.fill(factor[j], 0);
    factor[j][j] = diagonal;
  }

  /** Learns that the step {@code s} changed the gradient by {@code y}. */
  void update(double[] s, double[] y) {
    double sy = Vectors.dot(s, y);
    if (updates == 0 && sy > 0) {
      calibrate(s, y, sy / Vectors.dot(s, s));
    }
    updates++;
    System.arraycopy(s, 0, z, 0, n);
    solve(0);
    double sbs = Vectors.dot(z, z);
    for (int i = 0; i < n; i++) {
      w[i] = Vectors.dot(factor[i], y);
    }
    double along = sy > 0 ? Math.max(sy / sbs, LEAST_SCALING) : CONCAVE_SCALING;
    double share =
        Math.min(along, Math.max(Vectors.norm(w) / Math.sqrt(sbs), LEAST_LINEAR_SCALING));
    if (share < 1) {
      sbs *= flatten(share);
    }
    double trust = sy < DAMPING * sbs ? (1 - DAMPING) * sbs / (sbs - sy) : 1;
    double damped = trust * sy + (1 - trust) * sbs;
    double root = Math.sqrt(sbs) * Math.sqrt(damped);
    for (int i = 0; i < n; i++) {
      w[i] = z[i] / root - (trust * Vectors.dot(factor[i], y) + (1 - trust) * z[i]) / damped;
    }
    if (Double.isFinite(Vectors.largest(w))) {
      addOuterProduct(s);
    }
  }

  /** Replaces the guess of the first step by the curvature that it met. */
  private void calibrate(double[] s, double[] y, double mean) {
    boolean convex = true;
    for (int j = 0; j < n; j++) {
      convex &= s[j] * y[j] >= 0;
    }
    for (int j = 0; j < n; j++) {
      double own = convex && s[j] != 0 ? y[j] / s[j] : mean;
      factor[j][j] = 1 / Math.sqrt(Vectors.clamp(own, mean / AXIS_SPREAD, mean * AXIS_SPREAD));
    }
  }

  /** Multiplies B by {@code share}. BFGS alone is slow to unlearn a curvature that is too high. */
  private double flatten(double share) {
    double root = Math.sqrt(share);
    for (int i = 0; i < n; i++) {
      z[i] *= root;
      for (int j = i; j < n; j++) {
        factor[i][j] /= root;
      }
    }
    return share;
  }

  /** Adds w s' to K, and rotates K back into a triangle. */
  private void addOuterProduct(double[] s) {
    for (int i = n - 1; i > 0; i--) {
      w[i - 1] = Vectors.rotate(w[i - 1], w[i], factor[i - 1], factor[i], i - 1);
    }
    Vectors.add(factor[0], w[0], s);
    for (int i = 1; i < n; i++) {
      Vectors.rotate(factor[i - 1][i - 1], factor[i][i - 1], factor[i - 1], factor[i], i - 1);
      factor[i][i - 1] = 0;
    }
  }
}
