package jdgo.model;

import java.util.List;
import java.util.Optional;

/** What a run found, and why it ended. Only jDGO implements this, and releases may add to it. */
public interface Result extends Progress {
  /** Why the run ended. */
  Stop stop();

  /** The same in words, with anything else that the user should know. */
  String message();

  /** What a host would show as warnings. */
  List<String> warnings();

  /**
   * A row {iteration, evaluations, fMin, seconds} for each iteration. DIRECT_auto adds rows within
   * one.
   */
  double[][] history();

  /** The number of points at which the objective had no value. */
  long failed();

  /** Whether {@link #xMin} has a value and meets the constraints. */
  boolean feasible();

  /** The sum of the constraints that {@link #xMin} violates by more than {@code ept}. */
  double violation();

  /** The inequalities at {@link #xMin}: the constraint function's, then A&middot;x &minus; b. */
  double[] g();

  /** The equalities at {@link #xMin}, in the same order. */
  double[] h();

  /** With {@code repeats}, the standard deviation of the values at {@link #xMin}; else NaN. */
  double spread();

  /** With {@code samples}, a row {x..., value, violation} for each evaluation; else none. */
  double[][] samples();

  /** With {@code samples}, all evaluations with their constraints, for a later run; else none. */
  Prior asPrior();

  /**
   * If the objective returns residuals: those at {@link #xMin}, the standard errors and a report.
   */
  Optional<Fit> fit();
}
