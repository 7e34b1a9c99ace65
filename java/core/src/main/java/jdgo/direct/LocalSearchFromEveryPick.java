package jdgo.direct;

import jdgo.evaluation.Sample;
import jdgo.store.IntList;

/** Searches locally from the centre of every selected box, before any is divided. */
public final class LocalSearchFromEveryPick implements IterationHook {
  private final SearchBuilder boxes;
  private final HybridLocalSearch localSearch;
  private final double[] centre;

  /** The boxes must be valued by the objective at their centres. */
  public LocalSearchFromEveryPick(SearchBuilder boxes) {
    this.boxes = boxes;
    localSearch = new HybridLocalSearch(boxes.run);
    centre = new double[boxes.partition.dimension()];
  }

  /** The incumbent value for the selection, including local results. */
  public double incumbent() {
    return Math.min(boxes.byValue.record(), localSearch.found());
  }

  @Override
  public void afterSelecting(IntList picks) {
    for (int k = 0; localSearch.isOn() && k < picks.size(); k++) {
      boxes.partition.centre(picks.get(k), centre);
      double[] x = boxes.run.space().toUser(centre);
      localSearch.searchFrom(new Sample(x, boxes.partition.value(picks.get(k)), 0, new double[0]));
    }
  }
}
