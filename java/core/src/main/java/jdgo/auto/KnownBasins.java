package jdgo.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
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

  private static final class KnownPoint {
    final double[] unit;
    final double value;

    KnownPoint(double[] unit, double value) {
      this.unit = unit;
      this.value = value;
    }
  }

  private final Space space;
  private final Deque<KnownPoint> latest = new ArrayDeque<>();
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
      latest.addFirst(new KnownPoint(space.toUnit(sample.x()), sample.value()));
    }
    if (latest.size() > REMEMBERED) {
      latest.removeLast();
    }
  }

  /** Whether a known point of no greater value lies within {@code radius} of a point. */
  boolean cover(double[] unit, double value, double radius) {
    double[] nearest = nearestBelow(unit, value);
    return nearest != null && Geometry.distance(unit, nearest) < radius;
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
      double distance = known.value <= value ? Geometry.distance(unit, known.unit) : least;
      if (distance < least) {
        least = distance;
        nearest = known.unit;
      }
    }
    return nearest;
  }
}
