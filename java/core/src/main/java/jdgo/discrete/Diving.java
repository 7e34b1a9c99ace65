package jdgo.discrete;

import java.util.Arrays;
import java.util.Optional;
import jdgo.local.QuadraticProgram;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.surrogate.Quadratic;
import org.hipparchus.linear.MatrixUtils;

/**
 * Finds a good allowed point of a {@link ModelProblem} by diving: it solves the problem as if all
 * ordered variables were continuous, rounds one, and solves again for the rest. So the continuous
 * variables, and those not yet rounded, make up for each rounding.
 */
final class Diving {
  /**
   * The cost of the slack by which all constraints may miss, so that each program has a solution.
   */
  private static final double SLACK_COST = 1000;

  /** Continuous variables keep this far inside a modelled inequality, to allow for its error. */
  private static final double MARGIN = 0.01;

  /** The least curvature of the programs. */
  private static final double LEAST_CURVATURE = 1e-3;

  private static final double LARGEST_MULTIPLIER = 10;

  /** With more discrete variables than this, several are rounded between two programs. */
  private static final int MOST_PROGRAMS = 5;

  private final ModelProblem problem;
  private final TrustBox box;
  private final int n;
  private final QuadraticProgram program;

  /** The length by which each constraint's slopes were divided in the latest program. */
  private final double[] lengths;

  /** The Hessian of the Lagrangian, made positive definite, and the factor of its inverse. */
  private double[][] hessian;

  private double[][] factor;

  Diving(ModelProblem problem, Runnable check) {
    this.problem = problem;
    this.box = problem.box;
    this.n = box.scale.length;
    int constraints = problem.rows.size() - 1;
    // The last variable is the slack. Each constraint has a row for either sign.
    program = new QuadraticProgram(n + 1, 2 * constraints, check);
    lengths = new double[constraints];
    setHessian();
    if (constraints > 0) {
      improve(box.centre.clone(), new boolean[n]);
      setHessian();
    }
  }

  double[][] hessian() {
    return hessian;
  }

  private void setHessian() {
    hessian = new double[n + 1][n + 1];
    for (int k = 0; k < problem.rows.size(); k++) {
      Quadratic model = problem.rows.get(k).quadratic;
      double weight = k == 0 ? 1 : multiplier(k - 1);
      for (int i = 0; model != null && weight != 0 && i < n; i++) {
        for (int j = 0; j < n; j++) {
          hessian[i][j] += weight * model.hessian[i][j];
        }
      }
    }
    hessian[n][n] = 1;
    Optional<double[][]> found = Optional.empty();
    for (double shift = LEAST_CURVATURE; !found.isPresent() && shift < 1e12; shift *= 3) {
      for (int j = 0; j < n; j++) {
        hessian[j][j] += shift;
      }
      found = LinearAlgebra.inverseCholeskyFactor(hessian);
    }
    factor = found.orElseGet(() -> MatrixUtils.createRealIdentityMatrix(n + 1).getData());
  }

  private double multiplier(int constraint) {
    double net =
        program.multipliers[n + 1 + 2 * constraint] - program.multipliers[n + 2 + 2 * constraint];
    double multiplier = net / lengths[constraint];
    return Double.isFinite(multiplier)
        ? Vectors.clamp(multiplier, -LARGEST_MULTIPLIER, LARGEST_MULTIPLIER)
        : 0;
  }

  /** The solution from {@code start}, with its categories, if no ordered variable were discrete. */
  double[] relax(double[] start) {
    double[] x = start.clone();
    for (int round = 0; round < 3; round++) {
      improve(x, new boolean[n]);
    }
    return x;
  }

  /**
   * Rounds a solution of {@link #relax}, in a random order.
   *
   * @param force whether the first variable must go a level beyond its nearest
   */
  Prediction dive(double[] relaxed, boolean force, SplitMix64 random) {
    double[] x = relaxed.clone();
    boolean[] fixed = new boolean[n];
    int discrete = box.axes.discrete;
    int unsolved = 0;
    double slack = Double.POSITIVE_INFINITY;
    for (int done = 0; done < discrete; done++) {
      int j = (int) (random.uniform() * discrete);
      while (fixed[j]) {
        j = (j + 1) % discrete;
      }
      fixed[j] = true;
      ModelAxis axis = box.axes.ordered[j];
      double level = axis.axis.level(x[axis.variable]);
      double rounded = Math.rint(level);
      double other = rounded + Math.signum(level - rounded);
      if (force && done == 0) {
        double side = random.uniform() < 0.5 ? -1 : 1;
        rounded += rounded == axis.axis.level(side < 0 ? box.low[j] : box.high[j]) ? -side : side;
        other = rounded;
      }
      x[axis.variable] = axis.axis.value(rounded);
      if (Math.abs(rounded - level) > 1e-9 && ++unsolved * MOST_PROGRAMS >= discrete) {
        unsolved = 0;
        slack = resolve(x, fixed, axis, other, slack);
      }
    }
    for (int round = 0; round < 2 && discrete < n; round++) {
      improve(x, fixed);
    }
    return problem.at(x);
  }

  /**
   * Solves again after a rounding. If the constraints now miss by more than {@code before}, it
   * tries the level on the other side too. Returns the slack.
   */
  private double resolve(double[] x, boolean[] fixed, ModelAxis axis, double other, double before) {
    double[] second = x.clone();
    second[axis.variable] = axis.axis.value(other);
    double slack = improve(x, fixed);
    if (slack > 1e-6
        && second[axis.variable] != x[axis.variable]
        && (slack > 2 * before || before == Double.POSITIVE_INFINITY)) {
      double otherSlack = improve(second, fixed);
      if (otherSlack < slack) {
        System.arraycopy(second, 0, x, 0, x.length);
        return otherSlack;
      }
    }
    return slack;
  }

  /** Takes one step of sequential quadratic programming. Returns the slack that it needed. */
  private double improve(double[] x, boolean[] fixed) {
    Prediction here = problem.at(x);
    for (int j = 0; j < n; j++) {
      program.lower[j] = fixed[j] ? 0 : box.stepToValue(j, box.low[j]) - here.steps[j];
      program.upper[j] = fixed[j] ? 0 : box.stepToValue(j, box.high[j]) - here.steps[j];
    }
    program.upper[n] = Double.POSITIVE_INFINITY;
    for (int c = 0; c < lengths.length; c++) {
      setConstraint(c, here);
    }
    double[] gradient = Arrays.copyOf(here.slopes[0], n + 1);
    gradient[n] = SLACK_COST;
    double[] step = new double[n + 1];
    if (!program.solve(factor, gradient, step)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int j = 0; j < n; j++) {
      if (!fixed[j]) {
        x[box.axes.ordered[j].variable] = box.value(j, here.steps[j] + step[j]);
      }
    }
    return step[n];
  }

  private void setConstraint(int c, Prediction here) {
    ModelProblem.Row row = problem.rows.get(c + 1);
    double[] slopes = here.slopes[c + 1];
    lengths[c] = Math.sqrt(1 + Vectors.dot(slopes, slopes, 0, n));
    double margin = 0;
    if (!row.equality && row.quadratic != null) {
      margin = MARGIN * Math.sqrt(Vectors.dot(slopes, slopes, box.axes.discrete, n));
    }
    for (int side = 0; side < 2; side++) {
      double sign = 1 - 2 * side;
      double[] normal = program.rows[2 * c + side];
      for (int j = 0; j < n; j++) {
        normal[j] = sign * slopes[j] / lengths[c];
      }
      normal[n] = -1 / lengths[c];
      int limit = n + 1 + 2 * c + side;
      program.lower[limit] = Double.NEGATIVE_INFINITY;
      program.upper[limit] =
          side == 0 || row.equality
              ? -(sign * here.values[c + 1] + margin) / lengths[c]
              : Double.POSITIVE_INFINITY;
    }
  }
}
