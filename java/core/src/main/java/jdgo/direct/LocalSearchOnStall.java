package jdgo.direct;

import jdgo.evaluation.RunContext;

/**
 * Searches locally from the best feasible sample when the samples have stalled, unless the last
 * search ended near the record. As in the reference toolbox, the first feasible record stands for a
 * last search, so none starts until the record has left that value behind.
 */
public final class LocalSearchOnStall implements IterationHook {
  /** A result within this share of the record is near it. */
  private static final double NEAR = 0.01;

  private final HybridLocalSearch refinement;
  private final StallCounter stall;
  private boolean atOnce;
  private double lastResult = HybridLocalSearch.NO_RESULT;

  /** Build it before the first evaluation. */
  public LocalSearchOnStall(RunContext run) {
    refinement = new HybridLocalSearch(run);
    stall = new StallCounter(refinement::sampled);
  }

  /** Has the first search follow the start-up points, without waiting for a stall. */
  public LocalSearchOnStall atOnce() {
    atOnce = true;
    return this;
  }

  @Override
  public void afterStart() {
    stall.afterStart();
    lastResult = refinement.sampled();
    if (atOnce) {
      search();
    }
  }

  @Override
  public void afterDividing() {
    if (lastResult == HybridLocalSearch.NO_RESULT) {
      afterStart();
      return;
    }
    stall.afterDividing();
    double record = Math.min(refinement.sampled(), refinement.found());
    if (stall.count() > 0 && Math.abs(record - lastResult) > NEAR * Math.abs(record)) {
      search();
    }
  }

  private void search() {
    double result = refinement.searchFromBest();
    lastResult = result < HybridLocalSearch.NO_RESULT ? result : lastResult;
  }
}
