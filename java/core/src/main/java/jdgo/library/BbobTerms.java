package jdgo.library;

import static jdgo.library.Terms.square;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import jdgo.numeric.Vectors;

/** The transformations and sums that BBOB's functions are made of. None changes its arguments. */
final class BbobTerms {
  /** Each variable lies between minus and plus this. */
  static final double BOUND = 5;

  private static final int WEIERSTRASS_TERMS = 12;
  private static final int KATSUURA_TERMS = 32;

  private BbobTerms() {}

  static double[] vector(int n, IntToDoubleFunction element) {
    double[] vector = new double[n];
    Arrays.setAll(vector, element);
    return vector;
  }

  /** n numbers that grow geometrically from 1 to {@code last}. */
  static double[] geometric(int n, double last) {
    return vector(n, i -> StrictMath.pow(last, i / (n - 1.0)));
  }

  static double[] minus(double[] x, double[] origin) {
    return vector(origin.length, i -> x[i] - origin[i]);
  }

  static double[] scaled(double[] factors, double[] x) {
    return vector(factors.length, i -> factors[i] * x[i]);
  }

  /** The product of a square matrix, given by its columns, and x. */
  static double[] times(double[][] columns, double[] x) {
    double[] product = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      Vectors.add(product, x[j], columns[j]);
    }
    return product;
  }

  /** T_osz, which adds small smooth oscillations at every scale. */
  static double oscillated(double x) {
    if (x == 0) {
      return 0;
    }
    double log = StrictMath.log(Math.abs(x));
    double waves =
        StrictMath.sin((x > 0 ? 10 : 5.5) * log) + StrictMath.sin((x > 0 ? 7.9 : 3.1) * log);
    return x * StrictMath.exp(0.049 * waves);
  }

  static double[] oscillated(double[] x) {
    return vector(x.length, i -> oscillated(x[i]));
  }

  /** T_asy, which stretches positive coordinates, and the later ones more. */
  static double[] asymmetric(double beta, double[] x) {
    double slope = beta / (x.length - 1);
    return vector(
        x.length, i -> x[i] > 0 ? StrictMath.pow(x[i], 1 + slope * i * Math.sqrt(x[i])) : x[i]);
  }

  /** The squared distance from x to the cube with this half-width around the origin. */
  static double outside(double[] x, double halfWidth) {
    double sum = 0;
    for (double coordinate : x) {
      sum += square(Math.max(0, Math.abs(coordinate) - halfWidth));
    }
    return sum;
  }

  /** f_pen, which is 0 within the bounds. */
  static double penalty(double[] x) {
    return outside(x, BOUND);
  }

  /** The sum of a term over the indices from 0 to count - 1. */
  static double sum(int count, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  static double weightedSquares(double[] weights, double[] z) {
    return sum(z.length, i -> weights[i] * z[i] * z[i]);
  }

  /** The periodic part of Rastrigin's function. */
  static double ripples(double[] z) {
    return 10 * (z.length - sum(z.length, i -> StrictMath.cos(2 * Math.PI * z[i])));
  }

  static double rastrigin(double[] z) {
    return ripples(z) + Vectors.dot(z, z);
  }

  /** One term of Rosenbrock's function. */
  static double valley(double first, double second) {
    return 100 * square(first * first - second) + square(first - 1);
  }

  /** The sum over k of (1 - cos(2 pi 3^k z)) / 2^k. */
  static double weierstrass(double z) {
    double cos = StrictMath.cos(2 * Math.PI * z);
    double sin = StrictMath.sin(2 * Math.PI * z);
    double sum = 0;
    for (int k = 0; k < WEIERSTRASS_TERMS; k++) {
      sum += Math.scalb(1 - cos, -k);
      // Cubing cos + i sin triples the angle, at a fraction of the cost of a cosine.
      double nextCos = cos * (cos * cos - 3 * sin * sin);
      sin *= 3 * cos * cos - sin * sin;
      cos = nextCos;
    }
    return sum;
  }

  /** The sum over k of the distance from z to the nearest multiple of 1 / 2^k. */
  static double katsuura(double z) {
    double sum = 0;
    double power = 1;
    for (int k = 0; k < KATSUURA_TERMS; k++) {
      power *= 2;
      sum += Math.abs(power * z - Math.rint(power * z)) / power;
    }
    return sum;
  }
}
