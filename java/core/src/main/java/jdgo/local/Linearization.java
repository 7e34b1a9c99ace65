package jdgo.local;

import java.util.Arrays;
import jdgo.evaluation.ConstraintSet;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;

/**
 * The linearized problem at the current iterate, and the steps that solve it. They aim slightly
 * inside each constraint, because the run accepts no violation beyond the tolerance. Rows are
 * numbered as in {@link Iterate}, and scaled as in {@link FiniteDifferences}.
 */
final class Linearization {
  /** The margin inside a constraint, as a fraction of its change over a finite-difference step. */
  private static final double MARGIN = 1e-3;

  /** The margin where infeasible points have no value: the difference steps must stay feasible. */
  private static final double HIDDEN_MARGIN = 2;

  /** In a step towards feasibility, missing a constraint costs as much as moving 1 / this. */
  private static final double ELASTICITY = 1e-3;

  /** The fraction of the possible drop in violation that a relaxed step must achieve. */
  private static final double RELAXED_FRACTION = 0.9;

  /** Up to this many rows, each violated one gets a slack variable, at a cubic cost. */
  private static final int MOST_SLACK_ROWS = 64;

  private final int n;
  private final int rowCount;
  private final FiniteDifferences differences;
  private final ConstraintSet constraints;
  private final Runnable deadline;
  private final QuadraticProgram program;
  private final double[] lengths;
  private final double[] aims;
  private final double[] multipliers;
  private final double[] move;
  private double margin = MARGIN;
  private boolean relaxed;

  Linearization(LocalProblem problem, FiniteDifferences differences) {
    this.differences = differences;
    n = problem.dimension();
    rowCount = differences.units.length;
    constraints = problem.constraints();
    deadline = problem::checkDeadline;
    program = new QuadraticProgram(n, rowCount - 1, deadline);
    lengths = new double[rowCount];
    aims = new double[rowCount];
    multipliers = new double[rowCount];
    move = new double[n];
  }

  /** Takes in new slopes. */
  void refresh() {
    for (int k = 1; k < rowCount; k++) {
      double[] slope = differences.slopes[k];
      double length = Vectors.norm(slope);
      lengths[k] = length > 0 ? length : 1;
      for (int j = 0; j < n; j++) {
        program.rows[k - 1][j] = slope[j] / lengths[k];
      }
    }
    aimInside(margin);
  }

  private void aimInside(double share) {
    for (int k = 1; k < rowCount; k++) {
      double change = 0;
      for (int j = 0; j < n; j++) {
        change += Math.abs(differences.slopes[k][j]) * differences.finest(j);
      }
      aims[k] = constraints.tolerance(k - 1) * differences.units[k] - share * change;
    }
  }

  /** Notes that a point had no value. From then on the margin holds the differences' points. */
  void noteHidden() {
    margin = HIDDEN_MARGIN;
  }

  private boolean isEquality(int k) {
    return k > constraints.inequalities();
  }

  /** Row {@code k} of a point, in its unit. */
  double level(Iterate point, int k) {
    return point.rows[k] * differences.units[k];
  }

  /** By how much constraint {@code k} at this level misses its aim; NaN for NaN. */
  double miss(int k, double level) {
    return Math.max(0, isEquality(k) ? Math.abs(level) - Math.max(0, aims[k]) : level - aims[k]);
  }

  /** The same for the level that the slopes predict after the step {@code d}. */
  double missAfter(Iterate at, int k, double[] d) {
    return miss(k, level(at, k) + Vectors.dot(differences.slopes[k], d));
  }

  /** The length of a constraint's gradient, or 1 if that is 0. */
  double length(int k) {
    return lengths[k];
  }

  /** The multiplier of a constraint in the last {@link #step}. */
  double multiplier(int k) {
    return multipliers[k];
  }

  /** Whether the last step was left no freedom by the constraints and the bounds. */
  boolean isAtVertex() {
    return program.activeCount() == n;
  }

  /** Whether the last step could not meet the linearized constraints. */
  boolean isRelaxed() {
    return relaxed;
  }

  /**
   * The SQP step, or false if there is none. Contradictory constraints are relaxed to what can be
   * reached.
   */
  boolean step(Iterate at, BfgsHessian hessian, double[] d) {
    relaxed = !correct(at, at, hessian, 0, d);
    if (relaxed) {
      // The feasible set may have no interior here.
      aimInside(0);
      relaxed = !correct(at, at, hessian, 0, d);
    }
    if (relaxed) {
      if (!towardsFeasibility(at, 0, move)) {
        return false;
      }
      for (int k = 1; k < rowCount; k++) {
        double reached = RELAXED_FRACTION * Vectors.dot(program.rows[k - 1], move);
        program.lower[n + k - 1] = Math.min(program.lower[n + k - 1], reached);
        program.upper[n + k - 1] = Math.max(program.upper[n + k - 1], reached);
      }
      if (!program.solve(hessian.factor(), differences.slopes[0], d)) {
        return false;
      }
    }
    for (int k = 1; k < rowCount; k++) {
      multipliers[k] = program.multipliers[n + k - 1] / lengths[k];
    }
    return true;
  }

  /**
   * The second-order correction: the step from {@code at} again, with the constraints as they
   * turned out at {@code trial}. It aims further inside by {@code overshoot} times each miss.
   */
  boolean correct(Iterate at, Iterate trial, BfgsHessian hessian, double overshoot, double[] d) {
    limit(program, at, trial, overshoot);
    return program.solve(hessian.factor(), differences.slopes[0], d);
  }

  /** A short step that meets the constraints, or misses the violated ones by least squares. */
  boolean towardsFeasibility(Iterate from, double overshoot, double[] d) {
    if (rowCount > MOST_SLACK_ROWS) {
      return towardsFeasibilityWithoutSlacks(from, overshoot, d);
    }
    int size = n;
    for (int k = 1; k < rowCount; k++) {
      size += miss(k, level(from, k)) > 0 ? 1 : 0;
    }
    QuadraticProgram elastic = new QuadraticProgram(size, rowCount - 1, deadline);
    Arrays.fill(elastic.lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(elastic.upper, Double.POSITIVE_INFINITY);
    limit(elastic, from, from, overshoot);
    double[][] factor = new double[size][size];
    for (int j = 0; j < size; j++) {
      factor[j][j] = j < n ? 1 : ELASTICITY;
    }
    int slack = n;
    for (int k = 1; k < rowCount; k++) {
      System.arraycopy(program.rows[k - 1], 0, elastic.rows[k - 1], 0, n);
      double miss = miss(k, level(from, k));
      if (miss > 0) {
        elastic.rows[k - 1][slack++] = Math.max(1, miss / lengths[k]);
      }
    }
    double[] solution = new double[size];
    boolean solved = elastic.solve(factor, new double[size], solution);
    System.arraycopy(solution, 0, d, 0, n);
    return solved;
  }

  /**
   * The same step in time linear in the rows. The violated rows leave the limits, and their squared
   * violations enter the objective, as in a Gauss-Newton step.
   */
  private boolean towardsFeasibilityWithoutSlacks(Iterate from, double overshoot, double[] d) {
    double[] lower = program.lower.clone();
    double[] upper = program.upper.clone();
    double[] multipliersBefore = program.multipliers.clone();
    limit(program, from, from, overshoot);
    double[][] hessian = new double[n][n];
    double[] gradient = new double[n];
    for (int k = 1; k < rowCount; k++) {
      double miss = miss(k, level(from, k));
      if (miss > 0) {
        double[] row = program.rows[k - 1];
        int limit = n + k - 1;
        double scale = ELASTICITY * Math.max(1, miss / lengths[k]);
        Vectors.add(
            gradient,
            -(program.upper[limit] < 0 ? program.upper[limit] : program.lower[limit])
                / (scale * scale),
            row);
        for (int j = 0; j < n; j++) {
          Vectors.add(hessian[j], row[j] / (scale * scale), row);
        }
        program.lower[limit] = Double.NEGATIVE_INFINITY;
        program.upper[limit] = Double.POSITIVE_INFINITY;
      }
    }
    for (int j = 0; j < n; j++) {
      hessian[j][j] += 1;
    }
    boolean solved =
        LinearAlgebra.inverseCholeskyFactor(hessian)
            .map(factor -> program.solve(factor, gradient, d))
            .orElse(false);
    // The caller goes on with the program of its own step.
    System.arraycopy(lower, 0, program.lower, 0, lower.length);
    System.arraycopy(upper, 0, program.upper, 0, upper.length);
    System.arraycopy(multipliersBefore, 0, program.multipliers, 0, multipliersBefore.length);
    return solved;
  }

  /** Sets the limits of a step from {@code at}, with the constraints anchored at {@code known}. */
  private void limit(QuadraticProgram target, Iterate at, Iterate known, double overshoot) {
    for (int j = 0; j < n; j++) {
      target.lower[j] = differences.walls[j] < 0 ? 0 : -at.u[j];
      target.upper[j] = differences.walls[j] > 0 ? 0 : 1 - at.u[j];
    }
    int first = target.lower.length - rowCount;
    Vectors.subtract(known.u, at.u, move);
    for (int k = 1; k < rowCount; k++) {
      double aim = aims[k] - overshoot * miss(k, level(known, k));
      double level = level(known, k) - Vectors.dot(differences.slopes[k], move);
      double high = isEquality(k) ? Math.max(0, aim) : aim;
      target.upper[first + k] = (high - level) / lengths[k];
      target.lower[first + k] =
          isEquality(k) ? (-high - level) / lengths[k] : Double.NEGATIVE_INFINITY;
    }
  }

  /** What the last step's constraints and bounds leave of the objective's gradient. */
  double residual() {
    lagrangian(move);
    for (int j = 0; j < n; j++) {
      move[j] += program.multipliers[j];
    }
    return Vectors.largest(move);
  }

  /** The Lagrangian's gradient, with the last step's multipliers and the latest slopes. */
  void lagrangian(double[] into) {
    System.arraycopy(differences.slopes[0], 0, into, 0, n);
    for (int k = 1; k < rowCount; k++) {
      Vectors.add(into, multipliers[k], differences.slopes[k]);
    }
  }
}
