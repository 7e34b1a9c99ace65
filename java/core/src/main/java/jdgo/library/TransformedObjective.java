package jdgo.library;

import java.util.Random;
import jdgo.model.Objective;
import jdgo.model.Problem;
import jdgo.numeric.Vectors;

/**
 * An objective with its minimiser shifted, and optionally its axes rotated, within the same box.
 *
 * <p>The value at x is f(fold(x* + W R W⁻¹ (x − s))), where x* is the old minimiser, s the new one,
 * W holds the box's widths and R is orthogonal. The fold mirrors a point at the box's faces until
 * it is inside. So f is evaluated only within its own box, where it is defined and never below its
 * minimum. Unlike clamping, mirroring makes no plateau, but it can add copies of the minimiser.
 */
final class TransformedObjective implements Objective {
  /** The new minimiser's least distance from the faces, as a fraction of each width. */
  private static final double MARGIN = 0.1;

  /** Its least distance from the points of the first divisions, as a fraction of each width. */
  private static final double CLEARANCE = 0.004;

  /** Two trisections sample at multiples of 1/18 of a side, three bisections at those of 1/8. */
  private static final int[] GRIDS = {18, 8};

  private final Objective original;
  private final double[] lower;
  private final double[] upper;
  private final double[] oldMinimiser;
  private final double[] newMinimiser;

  /** W R W⁻¹, or null for a shift alone. */
  private final double[][] rotation;

  // Each objective has its own dimension, and the buffer goes when the objective does.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<double[]> buffer;

  TransformedObjective(Problem problem, double[] minimiser, long seed, boolean rotate) {
    int n = minimiser.length;
    original = problem.objective();
    lower = problem.bounds().lower();
    upper = problem.bounds().upper();
    oldMinimiser = minimiser;
    buffer = ThreadLocal.withInitial(() -> new double[n]);

    // Unlike the newer generators, Random has its sequences fixed by the Java specification.
    Random random = new Random(scramble(scramble(seed) + 31L * problem.name().hashCode() + n));
    newMinimiser = new double[n];
    for (int j = 0; j < n; j++) {
      newMinimiser[j] = lower[j] + offGridFraction(random) * (upper[j] - lower[j]);
    }
    rotation = rotate ? scaledToBox(orthogonal(n, random), lower, upper) : null;
  }

  /** SplitMix64's finalizer. Without it, neighbouring seeds would start with nearly equal draws. */
  private static long scramble(long seed) {
    long bits = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  private static double offGridFraction(Random random) {
    while (true) {
      double fraction = MARGIN + (1 - 2 * MARGIN) * random.nextDouble();
      boolean clear = true;
      for (int cells : GRIDS) {
        clear &= Math.abs(fraction - Math.rint(fraction * cells) / cells) > CLEARANCE;
      }
      if (clear) {
        return fraction;
      }
    }
  }

  /** A uniformly random orthogonal matrix: Gram-Schmidt on Gaussian rows. */
  private static double[][] orthogonal(int n, Random random) {
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] row = rows[i];
      for (int j = 0; j < n; j++) {
        row[j] = random.nextGaussian();
      }
      for (int k = 0; k < i; k++) {
        double overlap = Vectors.dot(rows[k], row, 0, n);
        for (int j = 0; j < n; j++) {
          row[j] -= overlap * rows[k][j];
        }
      }
      double length = Math.sqrt(Terms.sumOfSquares(row, 0, n));
      for (int j = 0; j < n; j++) {
        row[j] /= length;
      }
    }
    return rows;
  }

  private static double[][] scaledToBox(double[][] matrix, double[] lower, double[] upper) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] *= (upper[i] - lower[i]) / (upper[j] - lower[j]);
      }
    }
    return matrix;
  }

  double[] minimiser() {
    return newMinimiser.clone();
  }

  @Override
  public double value(double[] x) {
    double[] z = buffer.get();
    for (int i = 0; i < z.length; i++) {
      z[i] = fold(oldMinimiser[i] + step(i, x), lower[i], upper[i]);
    }
    return original.value(z);
  }

  /**
   * Coordinate i of the offset from the minimiser. It is exactly 0 there, so the minimum is exact.
   */
  private double step(int i, double[] x) {
    if (rotation == null) {
      return x[i] - newMinimiser[i];
    }
    double step = 0;
    for (int j = 0; j < newMinimiser.length; j++) {
      step += rotation[i][j] * (x[j] - newMinimiser[j]);
    }
    return step;
  }

  private static double fold(double z, double low, double high) {
    if (low <= z && z <= high) {
      return z;
    }
    double period = 2 * (high - low);
    double offset = z - low;
    double folded = low + Math.abs(offset - period * Math.rint(offset / period));
    return Math.min(folded, high); // rounding can overshoot
  }
}
