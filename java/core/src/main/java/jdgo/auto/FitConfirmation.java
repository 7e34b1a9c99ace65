package jdgo.auto;

import jdgo.evaluation.FitMinima;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.StopSignal;
import jdgo.model.Option;
import jdgo.model.Stop;

/**
 * The rule of the option {@code autostop}. After N random starts have ended at W different values,
 * the basins not yet seen are expected to fill W(W + 1) / (N(N - 1)) of the box (Boender and
 * Rinnooy Kan, 1987). The fit is confirmed once that is small, and several starts have reached the
 * best value. A fit that is rugged, or whose best point lies on a plateau, ends after a long time
 * without a gain.
 */
final class FitConfirmation {
  private static final double UNSEEN = 0.005;
  private static final int LEAST_HITS = 4;

  /** So many searches that end at the best value confirm it, however many others there are. */
  private static final int ENOUGH_HITS = 30;

  /** The evaluations per variable without a gain that end any fit. */
  private static final int PATIENCE = 700;

  private final RunContext run;
  private long starts;
  private double valueAtGain = Double.POSITIVE_INFINITY;
  private long evaluationsAtGain;

  FitConfirmation(RunContext run) {
    this.run = run;
  }

  /**
   * Follows a turn of the multistart, which may have searched from an independent start.
   *
   * @throws StopSignal if {@code autostop} is set and its rule is met
   */
  void afterTurn(boolean independent) {
    FitMinima minima = run.minima();
    double best = run.evaluator().incumbentValue();
    starts += independent ? 1 : 0;
    if (minima.upperEqual(best) < valueAtGain) {
      valueAtGain = best;
      evaluationsAtGain = run.evaluations();
    }
    if (!run.options().get(Option.AUTOSTOP)) {
      return;
    }
    double levels = minima.levels();
    long hits = minima.hits(best);
    long idle = run.evaluations() - evaluationsAtGain;
    boolean confirmed =
        hits >= ENOUGH_HITS
            || (hits >= LEAST_HITS && levels * (levels + 1) < UNSEEN * starts * (starts - 1));
    if ((confirmed && !minima.isLowestFlat())
        || idle >= Math.max((long) PATIENCE * run.space().dimension(), evaluationsAtGain)) {
      throw new StopSignal(Stop.AUTOSTOP);
    }
  }
}
