package jdgo.auto;

import jdgo.direct.DirectSearch;
import jdgo.direct.SearchBuilder;
import jdgo.evaluation.RunContext;
import jdgo.partition.Partition;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.ranking.CentreValues;
import jdgo.ranking.ValueRanking;
import jdgo.search.Method;
import jdgo.selection.Selection;
import jdgo.store.IntList;

/**
 * DIRECT_auto's partition as one of its methods: one side a cut, along the fronts of the feasible
 * value and of the distance from the run's best point. Every turn divides a largest box.
 */
final class PartitionMethod implements Method {
  /** Boxes cut so many more times a side than the largest are left to the local searches. */
  private static final double FINEST = 4;

  private final RunContext run;
  private final SearchBuilder parts;
  private final Selection fronts;
  private final DirectSearch search;

  PartitionMethod(RunContext run) {
    this.run = run;
    Partition partition =
        new Trisection(run, TrisectionRule.JONES.along(TrisectionRule.Sides.LEAST_CUT));
    CentreValues samples = CentreValues.of(partition, run.arena());
    ValueRanking feasible = ValueRanking.of(partition, run.arena(), samples::feasibleValue);
    parts = new SearchBuilder(run, partition, feasible);
    fronts = parts.valueFront().then(parts.distanceFront(parts.bestPoint(run.space()::toUnit)));
    search = parts.search(this::select);
  }

  /** The best box is divided however small it is, because {@code tolx} waits for its size. */
  private void select(IntList picks) {
    fronts.select(picks);
    double finest = parts.groups.at(0) + FINEST * parts.partition.dimension();
    int best = parts.byValue.best();
    int kept = 0;
    for (int k = 0; k < picks.size(); k++) {
      if (parts.partition.group(picks.get(k)) <= finest || picks.get(k) == best) {
        picks.set(kept++, picks.get(k));
      }
    }
    picks.truncate(kept);
  }

  DirectSearch search() {
    return search;
  }

  @Override
  public long turn() {
    long before = parts.partition.regions();
    search.iterate();
    run.stopIfOnTarget();
    return parts.partition.regions() - before;
  }
}
