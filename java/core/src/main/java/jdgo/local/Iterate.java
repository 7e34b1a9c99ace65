package jdgo.local;

import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;

/** A reusable point of a local search, with what its evaluation gave. */
final class Iterate {
  /** The coordinates in the unit cube, on the axes that the search may move. */
  final double[] u;

  /** The <i>rows</i>: the objective's value, or +Inf, and then the constraints. */
  final double[] rows;

  double violation;

  Iterate(int dimension, int rowCount) {
    u = new double[dimension];
    rows = new double[rowCount];
  }

  double value() {
    return rows[0];
  }

  boolean hasValue() {
    return rows[0] < Double.POSITIVE_INFINITY;
  }

  /** Whether this is less violating than the other, or as much and lower. */
  boolean beats(Iterate other) {
    return Sample.isBetter(value(), violation, other.value(), other.violation);
  }

  /** Moves to {@code from + length * direction}, or to the nearest point of the cube. */
  void place(double[] from, double length, double[] direction) {
    for (int j = 0; j < u.length; j++) {
      u[j] = Vectors.clamp(from[j] + length * direction[j], 0, 1);
    }
  }

  void set(Iterate other) {
    System.arraycopy(other.u, 0, u, 0, u.length);
    System.arraycopy(other.rows, 0, rows, 0, rows.length);
    violation = other.violation;
  }
}
