package jdgo.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Geometry;
import jdgo.space.Space;

/** The feasible starts and ends of local searches, which tell the basins that are known. */
final class KnownBasins {
  /** The most points that {@link #isNewBasin} evaluates. */
  static final int TEST_POINTS = 2;

  /** Where they lie, as shares of the way from the sample to the landmark. */
  private static final double[] WAY = {0.15, 0.5};

  /** Only the latest are kept, so that a query's cost is bounded. */
  private static final int REMEMBERED = 200;

  private static final class Landmark {
    final double[] unit;
    final double value;

    Landmark(double[] unit, double value) {
      this.unit = unit;
      this.value = value;
    }
  }

  private final Space space;
  private final UnitBatch trials;
  private final Deque<Landmark> latest = new ArrayDeque<>();
  private int searches;

  KnownBasins(RunContext run) {
    space = run.space();
    trials = new UnitBatch(run);
  }

  int searches() {
    return searches;
  }

  void add(Sample start, Sample end) {
    searches++;
    for (Sample sample : new Sample[] {start, end}) {
      if (sample.isFeasible()) {
        latest.addFirst(new Landmark(space.toUnit(sample.x()), sample.value()));
      }
      if (latest.size() > REMEMBERED) {
        latest.removeLast();
      }
    }
  }

  /** Whether a landmark of no greater value lies within {@code radius} of a point. */
  boolean cover(double[] unit, double value, double radius) {
    for (Landmark landmark : latest) {
      if (landmark.value <= value && Geometry.distance(unit, landmark.unit) < radius) {
        return true;
      }
    }
    return false;
  }

  /**
   * Ursem's hill-valley test: whether the way from a point to the nearest landmark of no greater
   * value leads uphill. It costs a point or two, where a search would cost many gradients.
   */
  boolean isNewBasin(double[] unit, double value) {
    double[] goal = nearestBelow(unit, value);
    double[] point = new double[unit.length];
    double last = value;
    for (int k = 0; goal != null && k < TEST_POINTS; k++) {
      for (int j = 0; j < point.length; j++) {
        point[j] = unit[j] + WAY[k] * (goal[j] - unit[j]);
      }
      double next = trials.evaluate(point).value();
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
    for (Landmark landmark : latest) {
      double distance = landmark.value <= value ? Geometry.distance(unit, landmark.unit) : least;
      if (distance < least) {
        least = distance;
        nearest = landmark.unit;
      }
    }
    return nearest;
  }
}
