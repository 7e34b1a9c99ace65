package jdgo.auto;

import jdgo.evaluation.Sample;

/** Ends a local search that improves too slowly to catch up with the incumbent. */
final class EarlyStopping {
  /** Progress is measured over so many steps, of a gradient and {@link #TRIALS} points each. */
  private static final double STEPS = 2;

  /** With constraints, feasible points come less often. */
  private static final double CONSTRAINED_STEPS = 12;

  private static final int TRIALS = 3;

  /** In that time a search must close this fraction of its gap to the incumbent. */
  private static final double LEAST_PROGRESS = 0.2;

  private final int n;
  private Sample marked;
  private long markedAt;

  EarlyStopping(int n, Sample start) {
    this.n = n;
    this.marked = start;
  }

  /** Whether a search with this best sample and count goes on. */
  boolean goesOn(Sample best, Sample incumbent, long evaluations) {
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
