package jdgo.driver;

import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Option;
import jdgo.model.Stop;
import jdgo.numeric.Vectors;
import jdgo.search.Strategy;

/**
 * The stopping criteria that need no known minimum: {@code tolx} and {@code stall}. Neither applies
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
    if (tolX > 0 && hasComeToRest(best.x()) && strategy.converged(tolX)) {
      return Stop.TOLX;
    }
    return hasStalled(best.value()) ? Stop.STALL : null;
  }

  /**
   * A stall must also last n evaluations for each iteration, because some iterations try few
   * points.
   */
  private boolean hasStalled(double value) {
    if (markedValue - value > tolFun) {
      markedValue = value;
      markedIteration = run.history().completed();
      markedEvaluations = run.evaluations();
    }
    return run.history().completed() - markedIteration >= stall
        && run.evaluations() - markedEvaluations >= stall * run.space().dimension();
  }

  /**
   * A region can shrink around a point that is still far from a minimum, while its larger
   * neighbours are not yet divided. So the incumbent must also have stayed within the tolerance for
   * the second half of the run.
   */
  private boolean hasComeToRest(double[] x) {
    if (restingPoint == null || Vectors.gap(restingPoint, x) > tolX) {
      restingPoint = x;
      restingSince = run.evaluations();
    }
    return run.evaluations() >= 2 * restingSince;
  }
}
