package jdgo.library;

import java.util.Locale;

/** The class of a library problem. */
public enum ProblemClass {
  /** Bounds alone. */
  BOX,
  /** Linear constraints. */
  LINEAR,
  /** At least one nonlinear constraint. */
  NONLINEAR,
  /** A design problem, with constraints, or a regression, without. */
  ENGINEERING,
  /** Integers, lists of values or categories, with or without constraints. */
  MIXED,
  /** A fit to data, whose function returns residuals. */
  REGRESSION;

  /** The name that users read and type, such as {@code box}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
