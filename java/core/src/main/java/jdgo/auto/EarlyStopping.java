package jdgo.auto;

import jdgo.evaluation.Sample;

/** Ends a local search that has stalled, or improves too slowly to catch up with the incumbent. */
final class EarlyStopping {
  /** Progress is measured over so many steps, of a gradient and {@link #TRIALS} points each. */
  private static final double STEPS = 1.35;

  /** With constraints, feasible points come less often. */
  private static final double CONSTRAINED_STEPS = 12;

  private static final int TRIALS = 3;

  /** In that time a search must close this fraction of its gap to the incumbent. */
  private static final double LEAST_PROGRESS = 0.23;

  private final int n;
  private final double patience;
  private Sample marked;
  private long markedAt;

  /** The search's best sample, and its count when that was found. */
  private Sample lowest;

  private long lowestAt;

  /** {@code patience} is the most evaluations without a gain. */
  EarlyStopping(int n, Sample start, double patience) {
    this.patience = patience;
    this.lowest = start;
    this.n = n;
    this.marked = start;
  }

  /** Whether a search with this best sample and count goes on. */
  boolean goesOn(Sample best, Sample incumbent, long evaluations) {
    if (!best.equals(lowest)) {
      lowest = best;
      lowestAt = evaluations;
    }
    if (evaluations - lowestAt > patience) {
      return false;
    }
    if (evaluations - markedAt
        < (incumbent.hasConstraints() ? CONSTRAINED_STEPS : STEPS) * (n + TRIALS)) {
      return true;
    }
    boolean comparable = marked.isFeasible() && incumbent.isFeasible();
    double gain = marked.value() - best.value();
    marked = best;
    markedAt = evaluations;
    return !(comparable && gain < LEAST_PROGRESS * (best.value() - incumbent.value()));
  }
}
