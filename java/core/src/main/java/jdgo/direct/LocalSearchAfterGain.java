package jdgo.direct;

/**
 * Searches locally from the best sample when it beats all local results. As in the reference
 * toolbox, the required improvement is absolute, and a result steers only the next selection.
 */
public final class LocalSearchAfterGain implements IterationHook {
  private static final double MIN_IMPROVEMENT = 1e-4;

  private final SearchBuilder boxes;
  private final HybridLocalSearch localSearch;
  private double incumbent;

  /**
   * The last local result that improved on its start; until there is one, the first sample's value.
   */
  private double toBeat;

  public LocalSearchAfterGain(SearchBuilder boxes) {
    this.boxes = boxes;
    localSearch = new HybridLocalSearch(boxes.run);
  }

  /** The incumbent value for the next selection. */
  public double incumbent() {
    return Math.min(incumbent, boxes.byValue.record());
  }

  @Override
  public void afterStart() {
    incumbent = boxes.byValue.record();
    toBeat = incumbent;
  }

  @Override
  public void afterDividing() {
    double sampled = boxes.byValue.record();
    boolean gained = Math.abs(sampled - incumbent) > MIN_IMPROVEMENT && sampled < toBeat;
    incumbent =
        Math.min(sampled, gained ? localSearch.searchFromBest() : HybridLocalSearch.NO_RESULT);
    if (incumbent < sampled) {
      toBeat = incumbent;
    }
  }
}
