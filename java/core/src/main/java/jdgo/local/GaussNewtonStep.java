package jdgo.local;

import java.util.Arrays;
import java.util.Optional;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;

/**
 * One Levenberg-Marquardt step within a trust region, the bounds and the linearized constraints, in
 * units of each variable's scale. It is then bent by the residuals' curvature along it, as in
 * Transtrum and Sethna's geodesic acceleration, to follow a curved valley.
 */
final class GaussNewtonStep {
  /** Each diagonal entry grows by this fraction, so that a Jacobian of short rank has a step. */
  private static final double RIDGE = 1e-14;

  private static final int MOST_SOLUTIONS = 40;

  /** A correction beyond this fraction of the step is not trusted. */
  private static final double MOST_BEND = 0.5;

  /** The way towards the constraints takes at most this fraction of the radius. */
  private static final double NORMAL_FRACTION = 0.8;

  /** The distance by which a step aims inside an inequality, against rounding. */
  private static final double INSIDE = 1e-12;

  private final int n;
  private final int m;
  private final int inequalities;
  private final SecantModel model;
  private final FitPoint base;
  private final QuadraticProgram program;
  private final double[] gradient;
  private final double[][] hessian;

  /** The length of each constraint's gradient, or 1 if that is 0. */
  private final double[] norms;

  /** A matrix K such that K'K is the inverse of the damped Hessian. */
  private double[][] factor;

  private double damping;

  /** The fraction of each violation that the step removes. */
  private double reach;

  /** The step before it is bent, which the predictions are for. */
  private double[] straight;

  /** The step to take. */
  double[] step;

  /** {@code extra} is added to J'J, unless it is null. */
  GaussNewtonStep(
      LocalProblem problem, SecantModel model, FitPoint base, double[] scale, double[][] extra) {
    this.model = model;
    this.base = base;
    n = scale.length;
    inequalities = problem.constraints().inequalities();
    norms = new double[problem.constraints().count()];
    m = base.outputs.length - norms.length;
    program = new QuadraticProgram(n, norms.length, problem::checkDeadline);
    gradient = new double[n];
    hessian = new double[n][n];
    for (int j = 0; j < n; j++) {
      program.lower[j] = -base.u[j] / scale[j];
      program.upper[j] = (1 - base.u[j]) / scale[j];
      gradient[j] = Vectors.dot(model.slopes[j], base.outputs, 0, m);
      for (int i = 0; i <= j; i++) {
        hessian[i][j] =
            Vectors.dot(model.slopes[i], model.slopes[j], 0, m) + (extra == null ? 0 : extra[i][j]);
        hessian[j][i] = hessian[i][j];
      }
    }
    for (int k = 0; k < norms.length; k++) {
      int output = m + k;
      double[] row = program.rows[k];
      Arrays.setAll(row, j -> model.slopes[j][output]);
      double norm = Vectors.norm(row) > 0 ? Vectors.norm(row) : 1;
      Arrays.setAll(row, j -> row[j] / norm);
      norms[k] = norm;
    }
  }

  /** Finds the step for a radius. False if there is none. */
  boolean solve(double radius) {
    chooseReach(radius);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double trial = 0;
    double size = Vectors.norm(gradient) / radius + Double.MIN_NORMAL;
    step = null;
    for (int k = 0; k < MOST_SOLUTIONS && high > 1.05 * low; k++) {
      double[] found = new double[n];
      Optional<double[][]> root = LinearAlgebra.whitening(damped(trial));
      double length =
          root.isPresent() && program.solve(root.get(), gradient, found)
              ? Vectors.norm(found)
              : Double.NaN;
      if (length <= 1.1 * radius) {
        step = found;
        factor = root.get();
        damping = trial;
        high = length >= 0.85 * radius ? 0 : trial;
      } else {
        low = trial;
      }
      if (step == null) {
        trial = Math.max(size, 30 * trial);
      } else {
        trial = low == 0 ? high / 100 : Math.sqrt(low) * Math.sqrt(high);
      }
    }
    if (step != null) {
      bend();
    }
    return step != null;
  }

  private double[][] damped(double lambda) {
    double[][] sum = new double[n][];
    double least = 1e-30 * Vectors.dot(base.outputs, base.outputs, 0, m) + 1e-150;
    for (int j = 0; j < n; j++) {
      sum[j] = hessian[j].clone();
      sum[j][j] += lambda + RIDGE * Math.abs(sum[j][j]) + least;
    }
    return sum;
  }

  /** Relaxes the constraints until a step well inside the trust region can meet them. */
  private void chooseReach(double radius) {
    double[][] identity = new double[n][n];
    for (int j = 0; j < n; j++) {
      identity[j][j] = 1;
    }
    double[] shortest = new double[n];
    reach = 1;
    for (int k = 0; k < MOST_SOLUTIONS && norms.length > 0; k++) {
      setLimits(null);
      double length =
          program.solve(identity, new double[n], shortest) ? Vectors.norm(shortest) : Double.NaN;
      if (length <= radius) {
        return;
      }
      reach *= Double.isNaN(length) ? 0.5 : NORMAL_FRACTION * radius / length;
    }
  }

  private void setLimits(double[] secondOrder) {
    for (int k = 0; k < norms.length; k++) {
      double level = base.outputs[m + k] / norms[k] + (k < inequalities ? INSIDE : 0);
      double limit = k < inequalities && level < 0 ? -level : -reach * level;
      program.upper[n + k] = limit - (secondOrder == null ? 0 : secondOrder[m + k] / norms[k]);
      program.lower[n + k] = k < inequalities ? Double.NEGATIVE_INFINITY : program.upper[n + k];
    }
  }

  private void bend() {
    double[] secondOrder = model.secondOrder(step);
    double[] shifted = gradient.clone();
    for (int j = 0; j < n; j++) {
      shifted[j] += Vectors.dot(model.slopes[j], secondOrder, 0, m);
    }
    setLimits(secondOrder);
    double[] bent = new double[n];
    double[] bend = new double[n];
    straight = step;
    if (program.solve(factor, shifted, bent)) {
      Vectors.subtract(bent, step, bend);
      if (Vectors.norm(bend) <= MOST_BEND * Vectors.norm(step)) {
        step = bent;
      }
    }
  }

  /** The quadratic form of a matrix along the step. */
  double along(double[][] matrix) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += straight[j] * Vectors.dot(matrix[j], straight);
    }
    return sum;
  }

  /** The fall of the {@link #violation} that the model predicts. */
  double restored() {
    double[] predicted = base.outputs.clone();
    for (int j = 0; j < n && norms.length > 0; j++) {
      Vectors.add(predicted, straight[j], model.slopes[j]);
    }
    return violation(base.outputs) - violation(predicted);
  }

  /** The fall of the sum of squares that the model predicts. */
  double gain() {
    return -2 * Vectors.dot(gradient, straight) - along(hessian);
  }

  /** Whether the trust region has shortened the step. */
  boolean isDamped() {
    return damping > 0;
  }

  /** The sum of the violations among these outputs, each as a distance from its constraint. */
  double violation(double[] outputs) {
    double sum = 0;
    for (int k = 0; k < norms.length; k++) {
      double level = outputs[m + k] / norms[k];
      sum += k < inequalities ? Math.max(0, level) : Math.abs(level);
    }
    return sum;
  }

  /** The Lagrange multiplier of constraint k, for half the sum of squares. */
  double multiplier(int k) {
    return program.multipliers[n + k] / norms[k];
  }

  /** The gain that the slopes' errors are expected to cost, if the gradient's curvature is 1. */
  double loss() {
    double sum = 0;
    for (double[] error : model.weights().errorFactor()) {
      for (double[] row : factor) {
        double product = Vectors.dot(row, error);
        sum += product * product;
      }
    }
    return sum;
  }

  /** The unit direction in which a new slope would cut that loss most, by power iteration. */
  double[] mostUncertain() {
    double[] direction = new double[n];
    Arrays.setAll(direction, j -> 1 / (j + Math.PI));
    for (int k = 0; k < 8; k++) {
      direction = gramTimes(factor, gramTimes(model.weights().errorFactor(), direction));
    }
    return direction;
  }

  /** K'Kv, scaled to length 1. */
  private double[] gramTimes(double[][] matrix, double[] vector) {
    double[] product = new double[n];
    for (double[] row : matrix) {
      Vectors.add(product, Vectors.dot(row, vector), row);
    }
    double largest = Vectors.largest(product);
    Arrays.setAll(product, j -> product[j] / largest);
    double norm = Vectors.norm(product);
    Arrays.setAll(product, j -> product[j] / norm);
    return product;
  }
}
