package jdgo.study;

import java.util.Arrays;
import java.util.Random;

/** A random origin in [-4, 4]^n, with random orthogonal axes. */
final class AffineFrame {
  final Random random;

  private final double[] origin;
  private final double[] decoy;
  private final double[][] axes;

  AffineFrame(int n, Random random) {
    this.random = random;
    origin = place(n, random);
    decoy = place(n, random);
    axes = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] axis = axes[i];
      Arrays.setAll(axis, j -> random.nextGaussian());
      for (double[] earlier : Arrays.copyOf(axes, i)) {
        double along = dot(axis, earlier);
        Arrays.setAll(axis, j -> axis[j] - along * earlier[j]);
      }
      double length = Math.sqrt(dot(axis, axis));
      Arrays.setAll(axis, j -> axis[j] / length);
    }
  }

  /** The draws of one problem. The second seeding parts the sequences of neighbouring seeds. */
  static Random random(long seed, String name, int n) {
    return new Random(new Random(1_000_003 * seed + 31L * name.hashCode() + n).nextLong());
  }

  static double[] place(int n, Random random) {
    double[] place = new double[n];
    Arrays.setAll(place, j -> 8 * random.nextDouble() - 4);
    return place;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  int dimension() {
    return origin.length;
  }

  double[] shifted(double[] x) {
    double[] z = new double[x.length];
    Arrays.setAll(z, j -> x[j] - origin[j]);
    return z;
  }

  double[] turned(double[] x) {
    double[] shifted = shifted(x);
    double[] z = new double[x.length];
    Arrays.setAll(z, i -> dot(axes[i], shifted));
    return z;
  }

  /** The squared distance from another random place. */
  double decoy(double[] x) {
    return dot(x, x) - 2 * dot(x, decoy) + dot(decoy, decoy);
  }
}
