package jdgo.driver;

import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Option;
import jdgo.model.Stop;
import jdgo.partition.Partition;
import jdgo.search.Strategy;

/**
 * The stops for users who do not know the minimum: {@code tolx} and {@code stall}. Neither fires
 * before a feasible point is known, and neither gets easier to meet as the dimension grows.
 */
final class ConvergenceCriteria {
  private final RunContext run;
  private final Strategy strategy;
  private final double tolX;
  private final double stall;
  private final double tolFun;

  private double markedValue = Double.POSITIVE_INFINITY;
  private long markedIteration;
  private long markedEvaluations;

  private double[] restingPoint;
  private long restingSince;

  ConvergenceCriteria(RunContext run, Strategy strategy) {
    this.run = run;
    this.strategy = strategy;
    this.tolX = run.options().get(Option.TOLX);
    this.stall = run.options().get(Option.STALL);
    this.tolFun = run.options().get(Option.TOLFUN);
  }

  /** Why the run ends after this iteration, or null. */
  Stop afterIteration() {
    Sample best = run.evaluator().best();
    if (!best.isFeasible()) {
      return null;
    }
    if (tolX > 0 && hasComeToRest(best.x()) && bestRegionIsSmall()) {
      return Stop.TOLX;
    }
    return hasStalled(best.value()) ? Stop.STALL : null;
  }

  /** An iteration that tries fewer points than there are variables counts only in part. */
  private boolean hasStalled(double value) {
    if (markedValue - value > tolFun) {
      markedValue = value;
      markedIteration = run.iterations();
      markedEvaluations = run.evaluations();
    }
    return run.iterations() - markedIteration >= stall
        && run.evaluations() - markedEvaluations >= stall * run.space().dimension();
  }

  /**
   * A region can shrink around a point that is still far from a minimum, while its larger
   * neighbours wait their turn. So the best point must also have stayed within the tolerance for
   * the later half of the run.
   */
  private boolean hasComeToRest(double[] x) {
    if (restingPoint == null || !isWithinTolerance(restingPoint, x)) {
      restingPoint = x;
      restingSince = run.evaluations();
    }
    return run.evaluations() >= 2 * restingSince;
  }

  private boolean bestRegionIsSmall() {
    int region = strategy.bestRegion();
    if (region == Partition.NONE) {
      return false;
    }
    double[][] corners = strategy.partition().corners(region);
    for (int a = 0; a < corners.length; a++) {
      for (int b = 0; b < a; b++) {
        if (!isWithinTolerance(corners[a], corners[b])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isWithinTolerance(double[] p, double[] q) {
    for (int j = 0; j < p.length; j++) {
      if (Math.abs(p[j] - q[j]) > tolX) {
        return false;
      }
    }
    return true;
  }
}
