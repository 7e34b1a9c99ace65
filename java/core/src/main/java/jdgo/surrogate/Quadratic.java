package jdgo.surrogate;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/** The function g's + s'Hs / 2 of a step s. */
public final class Quadratic {
  /** The gradient g at 0. */
  public final double[] gradient;

  /** The symmetric Hessian H. */
  public final double[][] hessian;

  /** The zero function of n variables. */
  public Quadratic(int n) {
    gradient = new double[n];
    hessian = new double[n][n];
  }

  /** The value at a step. */
  public double value(double[] s) {
    double sum = 0;
    for (int i = 0; i < s.length; i++) {
      sum += s[i] * (gradient[i] + Vectors.dot(hessian[i], s) / 2);
    }
    return sum;
  }

  /**
   * A step of nearly least value within a radius and a box that holds 0, by Steihaug's truncated
   * conjugate gradients. A variable that meets a bound stays there.
   */
  public double[] minimizer(double radius, double[] lower, double[] upper) {
    int n = gradient.length;
    double[] s = new double[n];
    double[] slope = gradient.clone();
    double[] direction = new double[n];
    double[] curved = new double[n];
    boolean[] held = new boolean[n];
    double last = Double.POSITIVE_INFINITY;
    for (int left = 4 * n; left > 0; left--) {
      double square = 0;
      for (int j = 0; j < n; j++) {
        square += held[j] ? 0 : slope[j] * slope[j];
      }
      if (!(square > 1e-26 * Vectors.dot(gradient, gradient))) {
        break;
      }
      int blocking = -1;
      double toBound = Double.POSITIVE_INFINITY;
      for (int j = 0; j < n; j++) {
        direction[j] = held[j] ? 0 : square / last * direction[j] - slope[j];
        double room = ((direction[j] > 0 ? upper[j] : lower[j]) - s[j]) / direction[j];
        if (direction[j] != 0 && room < toBound) {
          toBound = room;
          blocking = j;
        }
      }
      Arrays.setAll(curved, i -> Vectors.dot(hessian[i], direction));
      double curvature = Vectors.dot(direction, curved);
      double toSphere = toSphere(s, direction, radius);
      double length =
          Math.min(
              Math.min(toBound, toSphere),
              curvature > 0 ? square / curvature : Double.POSITIVE_INFINITY);
      if (!Double.isFinite(length)) {
        break;
      }
      Vectors.add(s, length, direction);
      Vectors.add(slope, length, curved);
      if (length == toSphere) {
        break;
      }
      last = length == toBound ? Double.POSITIVE_INFINITY : square;
      if (length == toBound) {
        held[blocking] = true;
      }
    }
    return s;
  }

  private static double toSphere(double[] s, double[] direction, double radius) {
    double along = Vectors.dot(s, direction);
    double square = Vectors.dot(direction, direction);
    double inside = Math.max(0, radius * radius - Vectors.dot(s, s));
    return (Math.sqrt(along * along + square * inside) - along) / square;
  }
}
