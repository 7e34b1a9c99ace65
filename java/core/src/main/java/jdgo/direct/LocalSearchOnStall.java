package jdgo.direct;

import jdgo.evaluation.RunContext;

/**
 * Searches locally from the best feasible sample when the samples have stalled, unless the last
 * local result is near the incumbent value. As in the reference toolbox, the first feasible value
 * counts as a local result, so no search starts until the incumbent has moved away from it.
 */
public final class LocalSearchOnStall implements IterationHook {
  /** A result is near the incumbent value if it is within this fraction of it. */
  private static final double NEAR = 0.01;

  private final HybridLocalSearch localSearch;
  private final StallCounter stall;
  private boolean atOnce;
  private double lastResult = HybridLocalSearch.NO_RESULT;

  /** Build it before the first evaluation. */
  public LocalSearchOnStall(RunContext run) {
    localSearch = new HybridLocalSearch(run);
    stall = new StallCounter(localSearch::sampled);
  }

  /** Runs the first search right after the initial points, without waiting for a stall. */
  public LocalSearchOnStall atOnce() {
    atOnce = true;
    return this;
  }

  @Override
  public void afterStart() {
    stall.afterStart();
    lastResult = localSearch.sampled();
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
    double incumbent = Math.min(localSearch.sampled(), localSearch.found());
    if (stall.count() > 0 && Math.abs(incumbent - lastResult) > NEAR * Math.abs(incumbent)) {
      search();
    }
  }

  private void search() {
    double result = localSearch.searchFromBest();
    lastResult = result < HybridLocalSearch.NO_RESULT ? result : lastResult;
  }
}
