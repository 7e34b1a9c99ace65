package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;
import jdgo.space.Space;
import jdgo.surrogate.RadialModel;

/**
 * A model of the scaled objectives and the constraints around one design. Its variable is the step
 * from that design in the unit cube. Its <i>rows</i> are the objectives, then the inequalities that
 * matter here, then the equalities.
 */
final class LocalModel {
  /** A point is left out if it is this near to a chosen one, relative to its own distance. */
  private static final double REDUNDANT = 0.2;

  /** The most points of a fit, unless there are too many variables for that. */
  private static final int MOST_POINTS = 45;

  /** Only so many inequalities are modelled: those that are nearest to being violated. */
  private static final int MOST_INEQUALITIES = 40;

  final Design centre;
  final int objectives;
  final int firstEquality;
  private final Scaling scaling;
  private final int[] constraints;
  private final double[] atCentre;
  private final double reach;
  private final Optional<RadialModel> model;

  LocalModel(RunContext run, Designs designs, Design centre, List<Design> older) {
    this.centre = centre;
    this.scaling = designs.scaling();
    this.objectives = centre.f.length;
    List<Design> chosen = choose(run.space(), designs, older);
    int inequalities = run.evaluator().constraints().inequalities();
    int[] tight = tightest(chosen, inequalities);
    firstEquality = objectives + tight.length;
    constraints =
        IntStream.concat(
                Arrays.stream(tight), IntStream.range(inequalities, centre.constraints.length))
            .toArray();
    atCentre = rows(centre);
    reach = Geometry.distance(chosen.get(chosen.size() - 1).unit, centre.unit);
    double[][] points = new double[chosen.size()][];
    double[][] values = new double[atCentre.length][chosen.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = inReaches(stepTo(chosen.get(i)));
      double[] rows = rows(chosen.get(i));
      for (int k = 0; k < rows.length; k++) {
        values[k][i] = rows[k] - atCentre[k];
      }
    }
    model = chosen.size() > 1 ? RadialModel.fit(points, values) : Optional.empty();
  }

  /** The centre and the nearest points of its categories. Far points must lie far apart. */
  private List<Design> choose(Space space, Designs designs, List<Design> older) {
    int n = centre.unit.length;
    int[] categories = IntStream.range(0, n).filter(a -> space.axis(a).isCategory()).toArray();
    List<Design> pool = new ArrayList<>(designs.latest());
    pool.addAll(older);
    pool.removeIf(
        d ->
            d.f == null
                || (categories.length > 0
                    && Arrays.stream(categories).anyMatch(a -> d.unit[a] != centre.unit[a])));
    // A key holds the distance and then the index, so that plain numbers can be sorted.
    long[] order = new long[pool.size()];
    Arrays.setAll(
        order,
        i ->
            (long) Float.floatToIntBits((float) Geometry.distance(pool.get(i).unit, centre.unit))
                    << 32
                | i);
    Arrays.sort(order);
    int count = Math.min((n + 1) * (n + 2) / 2 + 2 * n, Math.max(MOST_POINTS, 2 * n + 10));
    List<Design> chosen = new ArrayList<>();
    chosen.add(centre);
    for (int i = 0; i < order.length && chosen.size() < count; i++) {
      Design next = pool.get((int) order[i]);
      double apart =
          REDUNDANT * Math.max(Geometry.distance(next.unit, centre.unit), centre.radius / 20);
      int k = chosen.size() - 1;
      while (k >= 0 && Geometry.distance(chosen.get(k).unit, next.unit) >= apart) {
        k--;
      }
      if (k < 0) {
        chosen.add(next);
      }
    }
    return chosen;
  }

  private int[] tightest(List<Design> chosen, int inequalities) {
    double[] slack = new double[inequalities];
    for (int k = 0; k < inequalities; k++) {
      double change = 0;
      for (Design design : chosen) {
        change = Math.max(change, Math.abs(design.constraints[k] - centre.constraints[k]));
      }
      slack[k] = -centre.constraints[k] / change;
    }
    return IntStream.range(0, inequalities)
        .filter(k -> Double.isFinite(slack[k]))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> slack[k]))
        .limit(MOST_INEQUALITIES)
        .mapToInt(k -> k)
        .toArray();
  }

  boolean exists() {
    return model.isPresent();
  }

  double[] stepTo(Design design) {
    double[] step = new double[centre.unit.length];
    Vectors.subtract(design.unit, centre.unit, step);
    return step;
  }

  private double[] inReaches(double[] step) {
    double[] scaled = new double[step.length];
    Vectors.add(scaled, 1 / reach, step);
    return scaled;
  }

  /** The true rows of a design that has not failed. */
  double[] rows(Design design) {
    double[] rows = Arrays.copyOf(scaling.scaled(design.f), objectives + constraints.length);
    for (int k = 0; k < constraints.length; k++) {
      rows[objectives + k] = design.constraints[constraints[k]];
    }
    return rows;
  }

  /** The predicted rows after a step. */
  double[] predict(double[] step) {
    double[] rows = model.get().values(inReaches(step));
    Vectors.add(rows, 1, atCentre);
    return rows;
  }

  /** The predicted objectives after a step, without the scaling. */
  double[] objectives(double[] step) {
    double[] f = Arrays.copyOf(predict(step), objectives);
    Arrays.setAll(f, k -> scaling.ideal[k] + f[k] * scaling.range[k]);
    return f;
  }

  /** The gradient of each row after a step. */
  double[][] gradients(double[] step) {
    double[][] gradients = model.get().gradients(inReaches(step));
    Arrays.setAll(gradients, k -> inReaches(gradients[k]));
    return gradients;
  }
}
