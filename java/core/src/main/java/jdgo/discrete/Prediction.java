package jdgo.discrete;

import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;
import jdgo.surrogate.Quadratic;

/**
 * The rows of a {@link ModelProblem} at one point, with their slopes along the ordered variables.
 */
final class Prediction {
  final double[] x;
  final double[] steps;
  final double[] values;
  final double[][] slopes;

  /** The sum of the squares by which the constraints miss. */
  final double violation;

  Prediction(ModelProblem problem, double[] point) {
    x = point.clone();
    steps = problem.steps(x);
    TrustBox box = problem.box;
    values = new double[problem.rows.size()];
    slopes = new double[values.length][];
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      ModelProblem.Row row = problem.rows.get(k);
      values[k] =
          row.atCentre
              + (row.quadratic != null
                  ? modelled(k, row.quadratic)
                  : linear(k, row.coefficients, box));
      double miss = k == 0 ? 0 : row.miss(values[k]);
      sum += miss * miss;
    }
    violation = sum;
  }

  private double modelled(int k, Quadratic model) {
    slopes[k] = model.gradient.clone();
    for (int j = 0; j < steps.length; j++) {
      if (steps[j] != 0) {
        Vectors.add(slopes[k], steps[j], model.hessian[j]);
      }
    }
    return (Vectors.dot(model.gradient, steps) + Vectors.dot(slopes[k], steps)) / 2;
  }

  private double linear(int k, double[] coefficients, TrustBox box) {
    slopes[k] = new double[steps.length];
    for (int j = 0; j < box.scale.length; j++) {
      ModelAxis axis = box.axes.ordered[j];
      slopes[k][j] = coefficients[axis.variable] * axis.slope(x[axis.variable]) * box.scale[j];
    }
    double change = 0;
    for (int j = 0; j < x.length; j++) {
      change += coefficients[j] * (x[j] - box.centre[j]);
    }
    return change;
  }

  /** Whether a point with this objective and violation is predicted to be better than this one. */
  boolean losesTo(double value, double otherViolation) {
    return Sample.isBetter(value, otherViolation, values[0], violation);
  }
}
