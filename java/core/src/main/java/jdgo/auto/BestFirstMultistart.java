package jdgo.auto;

import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.search.Method;
import jdgo.space.Space;

/** Searches locally from the best sample of a {@link StartQueue} that lies in no known basin. */
final class BestFirstMultistart implements Method {
  private final Space space;
  private final StartQueue starts;
  private final LocalSearchRunner searches;
  private final UnitBatch batch;

  BestFirstMultistart(RunContext run, StartQueue starts, LocalSearchRunner searches) {
    this.space = run.space();
    this.starts = starts;
    this.searches = searches;
    this.batch = new UnitBatch(run);
  }

  @Override
  public boolean turn() {
    KnownBasins basins = searches.basins();
    Sample start = searches.isNoisy() ? null : starts.next(basins);
    if (start != null && basins.isNewBasin(space.toUnit(start.x()), start.value(), batch)) {
      searches.from(start, starts.radius(basins) / 2);
    }
    return start != null;
  }
}
