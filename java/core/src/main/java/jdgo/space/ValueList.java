package jdgo.space;

import java.util.Arrays;

/** The values that a variable may take, in rising order. */
final class ValueList {
  /** Numbers that differ by at most this fraction are one value, as are 4.7e-9 and 4.7 * 1e-9. */
  private static final double ROUNDING = 1e-12;

  private final double[] values;

  /** The distinct numbers of {@code typed} that lie between two bounds, up to rounding. */
  ValueList(double[] typed, double lower, double upper) {
    double[] sorted = Arrays.stream(typed).map(x -> x + 0.0).sorted().toArray();
    int count = 0;
    for (double x : sorted) {
      boolean inside = (x >= lower || isSame(x, lower)) && (x <= upper || isSame(x, upper));
      if (inside && (count == 0 || !isSame(x, sorted[count - 1]))) {
        sorted[count++] = x;
      }
    }
    values = Arrays.copyOf(sorted, count);
  }

  static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  }

  int size() {
    return values.length;
  }

  double get(int index) {
    return values[index];
  }

  /** The index of a value. Any other number gets a fraction, by the nearest two values. */
  double position(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    if (found >= 0 || values.length == 1) {
      return Math.max(0, found);
    }
    int below = Math.max(0, Math.min(values.length - 2, -found - 2));
    return below + (x - values[below]) / (values[below + 1] - values[below]);
  }

  /** The value that is nearest to {@code x}. */
  double nearest(double x) {
    return values[(int) Math.max(0, Math.min(values.length - 1, Math.rint(position(x))))];
  }
}
