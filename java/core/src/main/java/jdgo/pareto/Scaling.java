package jdgo.pareto;

import java.util.Arrays;
import java.util.List;

/** Maps the objectives so that a front reaches from 0 to 1 in each. */
final class Scaling {
  /** The reference point of the hypervolume, after scaling. */
  static final double REFERENCE = 1.1;

  /** A point is an outlier if it gains less than this fraction of what it loses to another. */
  private static final double LEAST_TRADE_OFF = 1e-3;

  private static final int MOST_TRIMS = 4;

  /** A range below this fraction of the values is rounding. */
  private static final double ROUNDING = 1e-13;

  final double[] ideal;
  final double[] range;

  /** {@code fallback} gives the range of an objective that does not vary over the front. */
  Scaling(double[] ideal, double[] nadir, double[] fallback) {
    this.ideal = ideal;
    this.range = new double[ideal.length];
    for (int k = 0; k < range.length; k++) {
      double width = Math.min(nadir[k] - ideal[k], Double.MAX_VALUE / 4);
      range[k] = width > ROUNDING * Math.abs(ideal[k]) ? width : fallback[k];
    }
  }

  /** The scaled values of objectives. */
  double[] scaled(double[] f) {
    double[] y = new double[f.length];
    Arrays.setAll(y, k -> (f[k] - ideal[k]) / range[k]);
    return y;
  }

  /** The point whose scaled objectives all have this value. */
  double[] diagonal(double level) {
    double[] f = new double[ideal.length];
    Arrays.setAll(f, k -> ideal[k] + level * range[k]);
    return f;
  }

  /**
   * The scaling of a front without its outliers. One point that is barely best in one objective and
   * huge in another would otherwise squeeze all useful compromises into a corner.
   */
  Scaling trimmed(List<double[]> front) {
    Scaling scaling = this;
    List<double[]> kept = front;
    for (int round = 0; round < MOST_TRIMS; round++) {
      NondominatedSet<double[][]> proper = new NondominatedSet<>(pair -> pair[0]);
      for (double[] f : kept) {
        double[] y = scaling.scaled(f);
        double sum = Arrays.stream(y).sum();
        proper.add(
            new double[][] {Arrays.stream(y).map(v -> v + LEAST_TRADE_OFF * sum).toArray(), f});
      }
      if (proper.size() <= ideal.length || proper.size() == kept.size()) {
        break;
      }
      NondominatedSet<double[]> rest = new NondominatedSet<>(f -> f);
      proper.members().forEach(pair -> rest.add(pair[1]));
      kept = rest.members();
      scaling = new Scaling(ideal, rest.nadir(), scaling.range);
    }
    return scaling;
  }
}
