package jdgo.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;
import jdgo.space.Space;

/**
 * The feasible start and end points of local searches. They mark the basins that have been
 * explored.
 */
final class KnownBasins {
  /** Where the hill-valley test samples, as fractions of the way to a known point. */
  private static final double[] TEST_FRACTIONS = {0.15, 0.5};

  /** Only the latest points are kept, so that the cost of a query is bounded. */
  private static final int REMEMBERED = 200;

  /** Points this close in the unit cube count once in a centroid. */
  private static final double SAME_MINIMUM = 0.01;

  private static final class KnownPoint {
    final double[] unit;
    final double value;

    KnownPoint(double[] unit, double value) {
      this.unit = unit;
      this.value = value;
    }
  }

  private final Space space;
  private final List<KnownPoint> latest = new ArrayList<>();
  private int searches;

  KnownBasins(RunContext run) {
    space = run.space();
  }

  /** The number of local searches that have ended. */
  int searches() {
    return searches;
  }

  void add(Sample start, Sample end) {
    searches++;
    add(start);
    add(end);
  }

  /** Marks the basin of a sample as explored. */
  void add(Sample sample) {
    if (sample.isFeasible()) {
      latest.add(0, new KnownPoint(space.toUnit(sample.x()), sample.value()));
    }
    if (latest.size() > REMEMBERED) {
      latest.remove(REMEMBERED);
    }
  }

  /** The mean of the best distinct points, at most {@code count}; empty without two of them. */
  Optional<double[]> centroidOfBest(int count) {
    List<KnownPoint> sorted = new ArrayList<>(latest);
    sorted.sort(Comparator.comparingDouble(known -> known.value));
    List<double[]> best = new ArrayList<>();
    for (int k = 0; k < sorted.size() && best.size() < count; k++) {
      double[] unit = sorted.get(k).unit;
      if (best.stream().allMatch(other -> Geometry.distance(unit, other) > SAME_MINIMUM)) {
        best.add(unit);
      }
    }
    if (best.size() < 2) {
      return Optional.empty();
    }
    double[] centroid = new double[space.dimension()];
    best.forEach(unit -> Vectors.add(centroid, 1.0 / best.size(), unit));
    return Optional.of(centroid);
  }

  /** Whether a known point of no greater value lies within {@code radius} of a point. */
  boolean cover(double[] unit, double value, double radius) {
    for (KnownPoint known : latest) {
      if (known.value <= value
          && squaredDistance(unit, known.unit, radius * radius) < radius * radius) {
        return true;
      }
    }
    return false;
  }

  /** The squared distance, or some number of at least {@code limit}. */
  private static double squaredDistance(double[] a, double[] b, double limit) {
    double sum = 0;
    for (int j = 0; j < a.length && sum < limit; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return sum;
  }

  /**
   * Ursem's hill-valley test: whether the way from a point to the nearest known point of no greater
   * value leads uphill. It costs one or two evaluations, where a search would cost many gradients.
   */
  boolean isNewBasin(double[] unit, double value, UnitBatch batch) {
    double[] goal = nearestBelow(unit, value);
    double[] point = new double[unit.length];
    double last = value;
    for (int k = 0; goal != null && k < TEST_FRACTIONS.length; k++) {
      for (int j = 0; j < point.length; j++) {
        point[j] = unit[j] + TEST_FRACTIONS[k] * (goal[j] - unit[j]);
      }
      double next = batch.evaluate(point).value();
      if (next > last) {
        return true;
      }
      last = next;
    }
    return goal == null;
  }

  private double[] nearestBelow(double[] unit, double value) {
    double[] nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (KnownPoint known : latest) {
      double distance = known.value <= value ? squaredDistance(unit, known.unit, least) : least;
      if (distance < least) {
        least = distance;
        nearest = known.unit;
      }
    }
    return nearest;
  }
}
