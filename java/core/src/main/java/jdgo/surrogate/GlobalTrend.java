package jdgo.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.evaluation.Archive;
import jdgo.evaluation.RunContext;
import jdgo.store.DoubleList;

/** The trend of the objective over the entire box, from the points in the archive. */
public final class GlobalTrend {
  /** At most about so many points are fitted. */
  private static final int MOST_POINTS = 1000;

  private static final double POINTS_PER_TERM = 1.5;

  private GlobalTrend() {}

  /**
   * Up to two promising points of the unit cube: the minimizer of the richest quadratic through the
   * values, and that of a round one through their ranks, which extreme values cannot distort.
   */
  public static List<double[]> minimizers(RunContext run) {
    Archive archive = run.evaluator().archive();
    int n = run.space().dimension();
    List<double[]> points = new ArrayList<>();
    DoubleList known = new DoubleList();
    double[] x = run.space().newPoint();
    for (int row = 0; row < archive.size(); row += 1 + archive.size() / MOST_POINTS) {
      double[] unit = new double[n];
      archive.point(row, x);
      if (archive.violation(row) == 0 && run.space().locate(x, unit)) {
        points.add(Arrays.stream(unit).map(u -> u - 0.5).toArray());
        known.add(archive.value(row));
      }
    }
    double[] values = known.toArray(0);
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double[] ranks =
        Arrays.stream(values).map(value -> Arrays.binarySearch(sorted, value)).toArray();
    double[][] centred = points.toArray(new double[0][]);
    List<double[]> minimizers = new ArrayList<>();
    QuadraticModel.fit(
            centred, values, null, QuadraticModel.terms(n, values.length / POINTS_PER_TERM))
        .ifPresent(model -> minimizers.add(minimizer(model)));
    QuadraticModel.fit(centred, ranks, null, QuadraticModel.terms(n, 0))
        .ifPresent(model -> minimizers.add(minimizer(model)));
    return minimizers;
  }

  private static double[] minimizer(QuadraticModel model) {
    double[] upper = new double[model.quadratic.gradient.length];
    Arrays.fill(upper, 0.5);
    double[] step =
        model.quadratic.minimizer(upper.length, Arrays.stream(upper).map(u -> -u).toArray(), upper);
    return Arrays.stream(step).map(u -> u + 0.5).toArray();
  }
}
