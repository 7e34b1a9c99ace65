package jdgo.model;

import java.util.Locale;

/** What the numbers that an objective returns mean. */
public enum ObjectiveKind {
  /** One value to minimize. */
  VALUE,
  /** The residuals of a fit. Their sum of squares is minimized. */
  RESIDUALS,
  /** The values of several objectives. */
  OBJECTIVES;

  /** The name in messages, journals and a host's structs. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The one value by which a search ranks a point at which the objective returned these numbers.
   */
  public double value(double[] numbers) {
    if (this != RESIDUALS) {
      // A point lacks a value if any of its objectives does.
      for (double number : numbers) {
        if (!Double.isFinite(number)) {
          return number;
        }
      }
      return numbers[0];
    }
    double sum = 0;
    for (double residual : numbers) {
      sum += residual * residual;
    }
    return sum;
  }
}
