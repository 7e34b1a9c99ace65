package jdgo.pareto;

import java.util.Arrays;
import jdgo.local.QuadraticProgram;
import jdgo.numeric.Vectors;

/**
 * Finds steps on a {@link LocalModel}, by a sequence of quadratic programs. It minimizes the
 * greatest excess of an objective over a target, as Pascoletti and Serafini (1984) do, which
 * reaches concave parts of a front too.
 */
final class ModelSolver {
  private static final int ITERATIONS = 8;

  /** The weight of the objectives' sum, which prefers a step that is better in some to a tie. */
  private static final double AUGMENTATION = 0.01;

  private final LocalModel model;
  private final int n;
  private final int rows;
  private final double[] lower;
  private final double[] upper;

  /** Its variables are the move, and the excess after it. */
  private final QuadraticProgram program;

  /** A step stays inside each inequality by this fraction of its length. */
  private final double margin;

  /** Steps stay within {@code lower} and {@code upper}. */
  ModelSolver(LocalModel model, double[] lower, double[] upper, double margin) {
    this.model = model;
    this.n = lower.length;
    this.rows = model.rows(model.centre).length;
    this.lower = lower;
    this.upper = upper;
    this.margin = margin;
    this.program = new QuadraticProgram(n + 1, rows, () -> {});
  }

  /**
   * A step towards scaled objectives, found from {@code start}; null if the constraints forbid all.
   */
  double[] towards(double[] target, double[] start) {
    double[] step = start;
    double[] levels = model.predict(step);
    double length = Vectors.gap(lower, upper) / 2;
    for (int left = ITERATIONS; left > 0; left--) {
      double[][] gradients = model.gradients(step);
      double steepest = 0;
      for (int k = 0; k < model.objectives; k++) {
        steepest = Math.max(steepest, Vectors.norm(gradients[k]));
      }
      double[] next = move(step, levels, gradients, target, steepest, length);
      if (next == null || Vectors.gap(next, step) < 1e-4 * Vectors.largest(step)) {
        break;
      }
      double[] reached = model.predict(next);
      if (merit(next, reached, gradients, target, steepest)
          < merit(step, levels, gradients, target, steepest)) {
        step = next;
        levels = reached;
        length *= 2;
      } else {
        length = Math.min(length / 4, Vectors.gap(next, step));
      }
    }
    for (int left = 2; left > 0 && step != null && rows > model.objectives; left--) {
      step = corrected(step, model.predict(step));
    }
    return step;
  }

  /**
   * The nearest step that meets the constraints, if the rows have these levels after {@code step}.
   */
  double[] corrected(double[] step, double[] levels) {
    return move(step, levels, model.gradients(step), null, 1, 1);
  }

  private double merit(
      double[] step, double[] levels, double[][] gradients, double[] target, double steepest) {
    double excess = Double.NEGATIVE_INFINITY;
    double rest = 0;
    for (int k = 0; k < model.objectives; k++) {
      excess = Math.max(excess, levels[k] - target[k]);
      rest += AUGMENTATION * levels[k];
    }
    for (int k = model.objectives; k < rows; k++) {
      double distance = levels[k] / lengthOf(gradients[k]);
      rest +=
          2
              * steepest
              * (k < model.firstEquality
                  ? Math.max(0, distance + margin * Vectors.norm(step))
                  : Math.abs(distance));
    }
    return excess + rest;
  }

  private static double lengthOf(double[] gradient) {
    return Math.max(Vectors.norm(gradient), 1e-150);
  }

  /** One proximal step of about this length. Without a target, it only meets the constraints. */
  private double[] move(
      double[] step,
      double[] levels,
      double[][] gradients,
      double[] target,
      double steepest,
      double length) {
    double[] cost = new double[n + 1];
    double[][] factor = new double[n + 1][n + 1];
    for (int j = 0; j < n; j++) {
      program.lower[j] = lower[j] - step[j];
      program.upper[j] = upper[j] - step[j];
      factor[j][j] = Math.sqrt(length);
    }
    // The program needs some curvature in the excess too.
    factor[n][n] = 10 * Math.sqrt(length);
    Arrays.fill(program.lower, n, n + 1 + rows, Double.NEGATIVE_INFINITY);
    Arrays.fill(program.upper, n, n + 1 + rows, Double.POSITIVE_INFINITY);
    double excess = Double.NEGATIVE_INFINITY;
    for (int k = 0; target != null && k < model.objectives; k++) {
      excess = Math.max(excess, levels[k] - target[k]);
    }
    for (int k = 0; target != null && k < model.objectives; k++) {
      limit(k, gradients[k], -steepest, levels[k] - target[k] - excess);
      Vectors.add(cost, AUGMENTATION / steepest, gradients[k]);
      cost[n] = 1;
    }
    for (int k = model.objectives; k < rows; k++) {
      limit(k, gradients[k], 0, levels[k]);
      if (k < model.firstEquality) {
        program.upper[n + 1 + k] -= margin * Vectors.norm(step);
      } else {
        program.lower[n + 1 + k] = program.upper[n + 1 + k];
      }
    }
    double[] move = new double[n + 1];
    if (!program.solve(factor, cost, move)) {
      return null;
    }
    double[] next = new double[n];
    Arrays.setAll(next, j -> Vectors.clamp(step[j] + move[j], lower[j], upper[j]));
    return next;
  }

  /** Requires that level + gradient * move + slope * excess is at most 0. */
  private void limit(int k, double[] gradient, double slope, double level) {
    double[] row = program.rows[k];
    System.arraycopy(gradient, 0, row, 0, n);
    row[n] = slope;
    double length = lengthOf(row);
    Arrays.setAll(row, j -> row[j] / length);
    program.upper[n + 1 + k] = -level / length;
  }
}
