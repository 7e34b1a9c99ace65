package jdgo.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.evaluation.ConstraintSet;
import jdgo.evaluation.Sample;
import jdgo.fit.FinalJacobian.Column;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The covariance s^2 inv(J'J) of the parameters that the data determine, where s^2 is the sum of
 * squares per degree of freedom. Parameters at a bound are held there, and active constraints stay
 * active. The singular values of J, with its columns scaled to length 1, show what is undetermined.
 */
final class ParameterErrors {
  /** A parameter this near to a bound or constraint, as a fraction of its size, is at it. */
  private static final double TOUCHING = 1e-7;

  /** Singular values below this are 0, however accurate the differences are. */
  private static final double LEAST_SINGULAR = 1e-8;

  /** A parameter takes part in a combination from this weight on. */
  private static final double INVOLVED = 1e-3;

  /** The variables, from 0, that are at a bound or have no effect. */
  final List<Integer> atBound = new ArrayList<>();

  final List<Integer> withoutEffect = new ArrayList<>();

  /** The groups of variables that are determined only in combination. */
  final List<List<Integer>> combinations = new ArrayList<>();

  /** The active constraints, numbered as in {@link ConstraintSet}. */
  final List<Integer> active = new ArrayList<>();

  /** The variance of one residual, and its degrees of freedom. */
  double variance = Double.NaN;

  int freedom;

  /** Whether noise in the differences may be what leaves a combination undetermined. */
  boolean noisy;

  /** The number of independent combinations that the data determine. */
  int rank;

  /** The fall of the sum of squares that one more Gauss-Newton step promises. */
  double promise;

  /** Over all variables, with NaN where it is unknown. */
  final double[][] covariance;

  private final List<Column> free = new ArrayList<>();
  private final Sample at;
  private final double[] residuals;
  private final int m;

  ParameterErrors(
      ConstraintSet constraints, Sample at, List<Column> columns, double[][] covariance) {
    this.at = at;
    this.covariance = covariance;
    residuals = at.residuals();
    m = residuals.length;
    double[] values = at.constraints();
    for (int k = 0; k < values.length; k++) {
      int output = m + k;
      double reach =
          columns.stream()
              .mapToDouble(column -> Math.abs(column.slopes()[output]) * size(column))
              .sum();
      if (reach > 0 && (k >= constraints.inequalities() || values[k] >= -TOUCHING * reach)) {
        active.add(k);
      }
    }
    columns.forEach(this::classify);
    freedom = m;
    if (!free.isEmpty()) {
      decompose();
    }
  }

  private double size(Column column) {
    double range = column.axis.upper() - column.axis.lower();
    double x = Math.abs(at.x()[column.variable]);
    return column.axis.isLogarithmic()
        ? x
        : Math.min(range, Math.max(x, 1e-3 * Math.min(1, range)));
  }

  private double norm(Column column) {
    return Math.sqrt(Vectors.dot(column.slopes(), column.slopes(), 0, m));
  }

  private void classify(Column column) {
    double x = at.x()[column.variable];
    double range = column.axis.upper() - column.axis.lower();
    boolean constrained = active.stream().anyMatch(k -> column.slopes()[m + k] != 0);
    if (!constrained && norm(column) * range <= 1e-10 * Vectors.norm(residuals)) {
      withoutEffect.add(column.variable);
    } else if (Math.min(x - column.axis.lower(), column.axis.upper() - x)
        <= TOUCHING * size(column)) {
      atBound.add(column.variable);
    } else {
      free.add(column);
    }
  }

  private void decompose() {
    int n = free.size();
    double[] units =
        free.stream()
            .mapToDouble(column -> norm(column) > 0 ? norm(column) : 1 / size(column))
            .toArray();
    RealMatrix normals = normals(units);
    RealMatrix tangents = MatrixUtils.createRealIdentityMatrix(n).subtract(normals);
    RealMatrix jacobian = new Array2DRowRealMatrix(m + n, n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        jacobian.setEntry(i, j, free.get(j).slopes()[i] / units[j]);
      }
    }
    // The rows of the normals keep the constraints' directions from counting as undetermined.
    jacobian = jacobian.multiply(tangents);
    jacobian.setSubMatrix(normals.getData(), m, 0);
    SingularValueDecomposition parts = new SingularValueDecomposition(jacobian);
    RealMatrix inverse = new Array2DRowRealMatrix(n, n);
    RealMatrix undetermined = new Array2DRowRealMatrix(n, n);
    rank = -(int) Math.round(normals.getTrace());
    for (int k = 0; k < n; k++) {
      RealVector direction = parts.getV().getColumnVector(k);
      double singular = parts.getSingularValues()[k];
      double error =
          IntStream.range(0, n)
              .mapToDouble(j -> Math.abs(direction.getEntry(j)) * free.get(j).error())
              .sum();
      if (singular > Math.max(LEAST_SINGULAR, 2 * error)) {
        inverse =
            inverse.add(
                direction.outerProduct(direction).scalarMultiply(1 / (singular * singular)));
        promise += StrictMath.pow(Vectors.dot(residuals, parts.getU().getColumn(k)), 2);
        rank++;
      } else {
        undetermined = undetermined.add(direction.outerProduct(direction));
      }
    }
    group(undetermined);
    freedom = m - rank;
    variance = freedom > 0 ? at.value() / freedom : Double.NaN;
    noisy =
        free.stream()
            .anyMatch(
                column ->
                    column.error() > INVOLVED
                        && combinations.stream()
                            .anyMatch(group -> group.contains(column.variable)));
    if (!noisy) {
      fill(tangents.multiply(inverse).multiply(tangents), units);
    }
  }

  /** The projection on the normals of the active constraints, in scaled variables. */
  private RealMatrix normals(double[] units) {
    int n = units.length;
    RealMatrix rows = new Array2DRowRealMatrix(active.size() + 1, n);
    for (int k = 0; k < active.size(); k++) {
      int output = m + active.get(k);
      RealVector row =
          new ArrayRealVector(
              IntStream.range(0, n)
                  .mapToDouble(j -> free.get(j).slopes()[output] / units[j])
                  .toArray());
      rows.setRowVector(k, row.getNorm() > 0 ? row.unitVector() : row);
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(rows);
    RealMatrix projection = new Array2DRowRealMatrix(n, n);
    for (int k = 0;
        k < parts.getSingularValues().length && parts.getSingularValues()[k] > 1e-6;
        k++) {
      projection =
          projection.add(
              parts.getV().getColumnVector(k).outerProduct(parts.getV().getColumnVector(k)));
    }
    return projection;
  }

  /** Joins the variables that the projection on the undetermined directions links. */
  private void group(RealMatrix undetermined) {
    double largestError = free.stream().mapToDouble(Column::error).max().getAsDouble();
    double least = Math.max(INVOLVED, Math.min(0.1, 10 * largestError));
    List<Integer> left =
        IntStream.range(0, free.size())
            .filter(j -> undetermined.getEntry(j, j) > least * least)
            .boxed()
            .collect(Collectors.toList());
    while (!left.isEmpty()) {
      List<Integer> group = new ArrayList<>(Arrays.asList(left.remove(0)));
      for (int k = 0; k < group.size(); k++) {
        int member = group.get(k);
        left.stream()
            .filter(
                j ->
                    Math.abs(undetermined.getEntry(member, j))
                        > least
                            * Math.sqrt(
                                undetermined.getEntry(member, member)
                                    * undetermined.getEntry(j, j)))
            .forEach(group::add);
        left.removeAll(group);
      }
      List<Integer> variables =
          group.stream().map(j -> free.get(j).variable).sorted().collect(Collectors.toList());
      if (variables.size() > 1) {
        combinations.add(variables);
      } else {
        withoutEffect.addAll(variables);
      }
    }
  }

  private void fill(RealMatrix inverse, double[] units) {
    for (int i = 0; i < units.length; i++) {
      for (int j = 0; j <= i; j++) {
        int a = free.get(i).variable;
        int b = free.get(j).variable;
        if (!isUndetermined(a) && !isUndetermined(b)) {
          covariance[a][b] = variance * inverse.getEntry(i, j) / units[i] / units[j];
          covariance[b][a] = covariance[a][b];
        }
      }
    }
  }

  /** Whether the data leave a variable open. */
  boolean isUndetermined(int variable) {
    return withoutEffect.contains(variable)
        || combinations.stream().anyMatch(group -> group.contains(variable));
  }
}
