package jdgo.model;

import java.util.Arrays;
import java.util.StringJoiner;
import jdgo.text.Formatting;

/** The box lower &le; x &le; upper. A variable with equal bounds is held fixed. */
public final class Bounds {
  /** The most variables that a problem may have. */
  public static final int MAX_DIMENSION = 2000;

  private final double[] lower;
  private final double[] upper;

  private Bounds(double[] lower, double[] upper) {
    this.lower = lower.clone();
    this.upper = upper.clone();
    if (lower.length != upper.length) {
      throw refusal(
          "D has "
              + Formatting.count(lower.length, "lower bound")
              + " but "
              + Formatting.count(upper.length, "upper bound")
              + ": give both for each variable.");
    }
    checkDimension(lower.length);
    for (int j = 0; j < lower.length; j++) {
      checkRange(j);
    }
  }

  /** The box with these finite bounds. */
  public static Bounds of(double[] lower, double[] upper) {
    return new Bounds(lower, upper);
  }

  /** The box in which each of {@code n} variables has the same bounds. */
  public static Bounds cube(int n, double lower, double upper) {
    checkDimension(n);
    double[] lowers = new double[n];
    double[] uppers = new double[n];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return new Bounds(lowers, uppers);
  }

  private static void checkDimension(int n) {
    if (n < 1) {
      throw refusal("D is empty: give a row [lower upper] for each variable.");
    }
    if (n > MAX_DIMENSION) {
      throw refusal(
          "D has "
              + Formatting.count(n, "variable")
              + ", and the limit is "
              + MAX_DIMENSION
              + ": search fewer at a time.");
    }
  }

  private void checkRange(int j) {
    double[] range = {lower[j], upper[j]};
    for (int end = 0; end < 2; end++) {
      if (!Double.isFinite(range[end])) {
        throw refusal(
            "D("
                + (j + 1)
                + ", "
                + (end + 1)
                + ") is "
                + Formatting.number(range[end])
                + ": each variable needs a finite range. Give the widest that makes sense.");
      }
    }
    String row = "D(" + (j + 1) + ", :) is ";
    if (lower[j] > upper[j]) {
      throw refusal(row + Formatting.vector(range) + ": the lower bound must come first.");
    }
    if (Double.isInfinite(upper[j] - lower[j])) {
      throw refusal(
          row
              + Formatting.vector(range)
              + ", whose width overflows: give a narrower, finite range.");
    }
  }

  private static DgoException refusal(String message) {
    return new DgoException("bounds", message);
  }

  /** The number of variables, fixed ones included. */
  public int dimension() {
    return lower.length;
  }

  /** A copy of the lower bounds. */
  public double[] lower() {
    return lower.clone();
  }

  /** A copy of the upper bounds. */
  public double[] upper() {
    return upper.clone();
  }

  /** Whether {@code x} has one coordinate for each variable, and each is within its bounds. */
  public boolean contains(double[] x) {
    boolean inside = x.length == lower.length;
    for (int j = 0; inside && j < x.length; j++) {
      inside = lower[j] <= x[j] && x[j] <= upper[j];
    }
    return inside;
  }

  @Override
  public boolean equals(Object other) {
    // Mutual containment, unlike Arrays.equals, takes -0 for 0.
    return other instanceof Bounds && encloses((Bounds) other) && ((Bounds) other).encloses(this);
  }

  private boolean encloses(Bounds other) {
    return contains(other.lower) && contains(other.upper);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int j = 0; j < lower.length; j++) {
      hash = 31 * hash + Double.hashCode(upper[j] - lower[j] + 0.0);
    }
    return hash;
  }

  /** The bounds as a host writes D, such as {@code [0 1; -5 5]}. */
  @Override
  public String toString() {
    StringJoiner rows = new StringJoiner("; ", "[", "]");
    for (int j = 0; j < lower.length; j++) {
      rows.add(Formatting.number(lower[j]) + " " + Formatting.number(upper[j]));
    }
    return rows.toString();
  }
}
