package jdgo.model;

import java.util.Arrays;
import jdgo.text.Formatting;

/** The rows of A&middot;x &le; b, or of A&middot;x = b. */
public final class LinearConstraints {
  /** No rows. */
  public static final LinearConstraints NONE =
      new LinearConstraints(new double[0][], new double[0]);

  private final double[][] a;
  private final double[] b;

  private LinearConstraints(double[][] a, double[] b) {
    this.a = a;
    this.b = b;
  }

  /** The rows of A&middot;x &le; b, for {@code n} variables. */
  public static LinearConstraints inequalities(double[][] a, double[] b, int n) {
    return of(a, b, n, "");
  }

  /** The rows of A&middot;x = b, for {@code n} variables. */
  public static LinearConstraints equalities(double[][] a, double[] b, int n) {
    return of(a, b, n, "eq");
  }

  private static LinearConstraints of(double[][] a, double[] b, int n, String suffix) {
    String matrix = "P.A" + suffix;
    String vector = "P.b" + suffix;
    if (a.length != b.length) {
      throw refusal(
          matrix
              + " has "
              + Formatting.count(a.length, "row")
              + " but "
              + vector
              + " has "
              + Formatting.count(b.length, "value")
              + ": give one value for each row.");
    }
    double[][] rows = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      if (a[i].length != n) {
        throw refusal(
            matrix
                + " has "
                + Formatting.count(a[i].length, "column")
                + ": give one for each of the "
                + Formatting.count(n, "variable")
                + ".");
      }
      if (!Double.isFinite(b[i]) || !Arrays.stream(a[i]).allMatch(Double::isFinite)) {
        throw refusal(
            "Row "
                + (i + 1)
                + " of "
                + matrix
                + " or "
                + vector
                + " holds NaN or Inf: give finite numbers, or leave the row out.");
      }
      rows[i] = a[i].clone();
    }
    return new LinearConstraints(rows, b.clone());
  }

  private static DgoException refusal(String message) {
    return new DgoException("constraint", message);
  }

  /** The number of rows. */
  public int count() {
    return b.length;
  }

  /** A copy of row {@code i} of A. */
  public double[] coefficients(int i) {
    return a[i].clone();
  }

  /** Entry {@code i} of b. */
  public double limit(int i) {
    return b[i];
  }

  /** Entry {@code i} of A&middot;x &minus; b. */
  public double residual(int i, double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += a[i][j] * x[j];
    }
    return sum - b[i];
  }
}
