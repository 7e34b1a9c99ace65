package jdgo.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.polytope.BoundingBox;
import jdgo.polytope.HalfSpace;
import jdgo.space.Space;

/**
 * Moves a sample on the region's boundary just far enough inside that rounding cannot make a
 * residual positive, in whatever order the user's code sums it. An objective such as sqrt(b - A*x)
 * needs that. A sample stays on the boundary if its residual is free of rounding.
 */
final class FeasibilityCorrection {
  private final RunContext run;
  private final Space space;
  private final LinearInequalities rows;
  private final double[] inner;

  /** The rows that a sample can come near. */
  private final int[] near;

  /** For each row, a bound on the rounding error of its residual. */
  private final double[] margins;

  private final double[] point;
  private final double[] target;

  /** For samples within {@code extent}. They are moved towards {@code inner}. */
  FeasibilityCorrection(
      RunContext run, LinearInequalities rows, BoundingBox extent, double[] inner) {
    this.run = run;
    this.space = run.space();
    this.rows = rows;
    this.inner = inner;
    this.point = new double[inner.length];
    this.target = new double[inner.length];
    this.margins = new double[rows.count()];
    Arrays.setAll(margins, row -> rows.roundingError(row, extent));
    this.near =
        IntStream.range(0, rows.count())
            .filter(row -> !rows.get(row).isConstant())
            .filter(row -> rows.get(row).greatestResidual(rows.box()) > -margins[row])
            .toArray();
  }

  /** Whether some point of the box could need a correction. */
  boolean isNeeded() {
    return near.length > 0;
  }

  /** Whether a point is well clear of every row. The inner point must be. */
  boolean isInterior(double[] x) {
    for (int row : near) {
      if (!(rows.get(row).residual(x) < -4 * margins[row])) {
        return false;
      }
    }
    return true;
  }

  /** Corrects a point of all the user's variables, in place. */
  void apply(double[] x) {
    for (int j = 0; j < point.length; j++) {
      point[j] = x[space.variable(j)];
    }
    if (isSurelyFeasible() || run.isInOldJournal(x)) {
      return;
    }
    chooseTarget();
    // The first step nearly always suffices. A step of 1 ends at the target, which is feasible.
    for (double step = firstStep(); !isSurelyFeasible(); step *= 2) {
      for (int j = 0; j < point.length; j++) {
        point[j] = step < 1 ? point[j] + step * (target[j] - point[j]) : target[j];
        x[space.variable(j)] = point[j];
      }
    }
  }

  private boolean isSurelyFeasible() {
    for (int row : near) {
      double residual = rows.get(row).residual(point);
      if (!(residual <= -margins[row] || (residual <= 0 && rows.isExactAt(row, point)))) {
        return false;
      }
    }
    return true;
  }

  /** Where possible, a variable that is at one of its bounds stays there. */
  private void chooseTarget() {
    for (int j = 0; j < point.length; j++) {
      boolean atBound = point[j] == rows.box().lower(j) || point[j] == rows.box().upper(j);
      target[j] = atBound ? point[j] : inner[j];
    }
    if (!isInterior(target)) {
      System.arraycopy(inner, 0, target, 0, inner.length);
    }
  }

  /** The fraction of the way to the target at which every residual is 1.5 margins below 0. */
  private double firstStep() {
    double step = Math.ulp(1.0);
    for (int row : near) {
      HalfSpace side = rows.get(row);
      double residual = side.residual(point);
      if (residual > -margins[row]) {
        step = Math.max(step, (residual + 1.5 * margins[row]) / (residual - side.residual(target)));
      }
    }
    return step;
  }
}
