package jdgo.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jdgo.evaluation.Sample;

/** The few points with the best predictions among those that are worth evaluating. */
final class Proposals {
  private static final class Proposal {
    final double[] x;
    final double value;
    final double violation;

    Proposal(double[] x, double value, double violation) {
      this.x = x;
      this.value = value;
      this.violation = violation;
    }
  }

  private final int most;
  private final Predicate<double[]> isNew;
  private final SearchAxes axes;
  private final List<Proposal> best = new ArrayList<>();

  Proposals(int most, SearchAxes axes, Predicate<double[]> isNew) {
    this.most = most;
    this.axes = axes;
    this.isNew = isNew;
  }

  /** Whether a point with this prediction would be among the best. */
  boolean wants(double value, double violation) {
    return best.size() < most
        ? Double.isFinite(value + violation)
        : beats(value, violation, best.get(most - 1));
  }

  private static boolean beats(double value, double violation, Proposal other) {
    return Sample.isBetter(value, violation, other.value, other.violation);
  }

  void offer(Prediction point) {
    offer(point.x, point.values[0], point.violation);
  }

  /**
   * Keeps a copy of the point if it is new and among the best. One is kept for any set of levels.
   */
  void offer(double[] x, double value, double violation) {
    if (!wants(value, violation)) {
      return;
    }
    int place = 0;
    for (; place < best.size() && !beats(value, violation, best.get(place)); place++) {
      if (axes.haveSameLevels(x, best.get(place).x)) {
        return;
      }
    }
    if (isNew.test(x)) {
      best.removeIf(other -> axes.haveSameLevels(x, other.x));
      best.add(place, new Proposal(x.clone(), value, violation));
      best.subList(Math.min(most, best.size()), best.size()).clear();
    }
  }

  /** The points, best first. */
  List<double[]> points() {
    List<double[]> points = new ArrayList<>();
    best.forEach(proposal -> points.add(proposal.x));
    return points;
  }
}
