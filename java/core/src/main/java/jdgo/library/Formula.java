package jdgo.library;

import java.util.function.IntToDoubleFunction;
import jdgo.model.Bounds;
import jdgo.model.Constraints;
import jdgo.model.Objective;
import jdgo.model.Problem;
import jdgo.numeric.Vectors;

/**
 * The functions of one problem and, if it is scalable, its bounds and minimum at any dimension. It
 * is modified only while its family is being defined.
 */
final class Formula {
  /** A number for variable {@code i} of {@code n}, counted from 1 as in the literature. */
  interface Coordinate {
    double at(int i, int n);
  }

  private final Objective objective;
  private Constraints constraints;
  private int inequalities;
  private int equalities;
  private IntToDoubleFunction minimum;
  private Coordinate minimiser;
  private Coordinate radius;
  private int minDimension = 1;
  private int maxDimension = Bounds.MAX_DIMENSION;

  Formula(Objective objective) {
    this.objective = objective;
  }

  /** Adds a constraint function with g inequalities and h equalities. */
  void subjectTo(int g, int h, Constraints function) {
    inequalities = g;
    equalities = h;
    constraints = function;
  }

  /** Adds A&middot;x &le; b. Each row holds its coefficients, then its b. */
  void subjectTo(double[][] rows) {
    subjectTo(
        rows.length,
        0,
        (x, g, h) -> {
          for (int k = 0; k < rows.length; k++) {
            g[k] = Vectors.dot(rows[k], x, 0, x.length) - rows[k][x.length];
          }
        });
  }

  /** Makes the problem scalable, with this minimum and minimiser; NaN stands for unknown. */
  Formula scalable(IntToDoubleFunction fMin, Coordinate xMin) {
    minimum = fMin;
    minimiser = xMin;
    return this;
  }

  /** Gives a scalable problem bounds around the origin that change with the dimension. */
  Formula within(Coordinate halfWidth) {
    radius = halfWidth;
    return this;
  }

  /** Limits the dimensions of a scalable problem. */
  Formula dimensions(int least, int most) {
    minDimension = least;
    maxDimension = most;
    return this;
  }

  int minDimension() {
    return minDimension;
  }

  int maxDimension() {
    return maxDimension;
  }

  Problem problem(Bounds bounds) {
    Problem problem = Problem.of(objective, bounds);
    return constraints == null
        ? problem
        : problem.withConstraints(inequalities, equalities, constraints);
  }

  /** A scalable problem's data at dimension {@code n}, given its bounds at another dimension. */
  ProblemData scale(int n, Bounds listed) {
    double[] lower = new double[n];
    double[] upper = new double[n];
    double[] xMin = new double[n];
    double listedLower = listed.lower()[0];
    double listedUpper = listed.upper()[0];
    for (int j = 0; j < n; j++) {
      lower[j] = radius == null ? listedLower : -radius.at(j + 1, n);
      upper[j] = radius == null ? listedUpper : radius.at(j + 1, n);
      xMin[j] = minimiser.at(j + 1, n);
    }
    double fMin = minimum.applyAsDouble(n);
    return new ProblemData(Bounds.of(lower, upper), fMin, xMin, fMin);
  }
}
