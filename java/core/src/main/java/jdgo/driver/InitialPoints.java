package jdgo.driver;

import java.util.Arrays;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.space.Space;
import jdgo.text.Formatting;

/** The option {@code x0}: points that are evaluated first, so that the result is never worse. */
final class InitialPoints {
  private final RunContext run;
  private final double[][] points;

  InitialPoints(RunContext run) {
    this.run = run;
    int n = run.spec().bounds().dimension();
    this.points = oriented(run.options().get(Option.X0), n);
    for (int i = 0; i < points.length; i++) {
      points[i] = run.space().snapped(points[i]);
      if (!run.space().allows(points[i])) {
        explain(points[i], run.space());
      }
    }
    if (points.length > run.options().get(Option.MAXEVALS)) {
      throw refusal("has " + points.length + " points, more than maxevals: raise that.");
    }
  }

  /** A host's matrix has its points in the columns; in the rows only where nothing else fits. */
  private static double[][] oriented(double[][] columns, int n) {
    if (columns.length == 0 || columns[0].length == n) {
      return columns;
    }
    if (columns.length != n) {
      throw refusal(
          "is "
              + columns[0].length
              + "-by-"
              + columns.length
              + ": give a column of "
              + Formatting.count(n, "value")
              + " for each point.");
    }
    double[][] rows = new double[columns[0].length][n];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> columns[j][row]);
    }
    return rows;
  }

  /** Throws the error that says why the space does not allow a point. */
  private static void explain(double[] point, Space space) {
    Bounds bounds = space.bounds();
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    for (int j = 0; j < point.length; j++) {
      String has = "has " + Formatting.number(point[j]) + " for variable " + (j + 1);
      double nearest = space.nearestValue(j, point[j]);
      boolean listed = space.isListed(j) && point[j] == nearest;
      if (!listed && (point[j] < lower[j] || point[j] > upper[j])) {
        String range = Formatting.vector(lower[j], upper[j]);
        throw refusal(has + ", outside its bounds " + range + ": move it inside, or widen D.");
      }
      if (point[j] != nearest) {
        throw refusal(
            has
                + (space.isListed(j)
                    ? ", which OPTS.values does not list: the nearest value is "
                        + Formatting.number(nearest)
                        + "."
                    : ", which OPTS.integers or OPTS.categories names: give a whole number."));
      }
    }
  }

  private static DgoException refusal(String fault) {
    return new DgoException("option", "OPTS.x0 " + fault);
  }

  int count() {
    return points.length;
  }

  void evaluate() {
    Batch batch = run.evaluator().newBatch();
    for (double[] point : points) {
      batch.add(point);
    }
    run.evaluator().evaluate(batch);
  }
}
