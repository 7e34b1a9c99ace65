package jdgo.direct;

/**
 * Searches locally from the best sample when it beats all local results. As in the reference
 * toolbox, the gain that counts is absolute, and a result steers only the next selection.
 */
public final class LocalSearchAfterGain implements IterationHook {
  private static final double LEAST_GAIN = 1e-4;

  private final SearchBuilder boxes;
  private final HybridLocalSearch refinement;
  private double record;

  /** The first value, until a search ends below its start. */
  private double toBeat;

  public LocalSearchAfterGain(SearchBuilder boxes) {
    this.boxes = boxes;
    refinement = new HybridLocalSearch(boxes.run);
  }

  /** The record that steers the selection. */
  public double record() {
    return Math.min(record, boxes.byValue.record());
  }

  @Override
  public void afterStart() {
    record = boxes.byValue.record();
    toBeat = record;
  }

  @Override
  public void afterDividing() {
    double sampled = boxes.byValue.record();
    boolean gained = Math.abs(sampled - record) > LEAST_GAIN && sampled < toBeat;
    record = Math.min(sampled, gained ? refinement.searchFromBest() : HybridLocalSearch.NO_RESULT);
    if (record < sampled) {
      toBeat = record;
    }
  }
}
