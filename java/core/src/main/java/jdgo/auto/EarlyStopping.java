package jdgo.auto;

import jdgo.evaluation.Sample;
import jdgo.local.LocalSearch;

/** Ends a local search whose pace would not take it below the run's best point in good time. */
final class EarlyStopping implements LocalSearch.Watch {
  /** The pace is measured over so many steps, of a gradient and a few trials each. */
  private static final double STEPS = 2;

  /** With constraints, feasible points come more seldom. */
  private static final double CONSTRAINED_STEPS = 12;

  private static final int TRIALS = 3;

  /** In that time a search must close this share of its gap to the rival. */
  private static final double LEAST_PACE = 0.2;

  private final double window;
  private final Sample rival;
  private Sample marked;
  private long markedAt;

  EarlyStopping(int n, Sample start, Sample rival) {
    this.window = (rival.constraints().length > 0 ? CONSTRAINED_STEPS : STEPS) * (n + TRIALS);
    this.rival = rival;
    this.marked = start;
  }

  @Override
  public boolean goesOn(Sample best, long evaluations) {
    if (evaluations - markedAt < window) {
      return true;
    }
    boolean comparable = marked.isFeasible() && rival.isFeasible();
    double gain = marked.value() - best.value();
    marked = best;
    markedAt = evaluations;
    return !(comparable && gain < LEAST_PACE * (best.value() - rival.value()));
  }
}
