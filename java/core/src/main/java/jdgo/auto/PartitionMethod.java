package jdgo.auto;

import java.util.function.Function;
import jdgo.direct.DirectSearch;
import jdgo.direct.SearchBuilder;
import jdgo.evaluation.RunContext;
import jdgo.partition.MeritFunction;
import jdgo.partition.Partition;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.ranking.CentreValues;
import jdgo.ranking.ReferencePoint;
import jdgo.ranking.ValueRanking;
import jdgo.search.Method;
import jdgo.selection.Selection;
import jdgo.store.IntList;

/**
 * DIRECT_auto's partition. It cuts one side at a time, and selects as DIRECT_GL does: by feasible
 * value, and by distance from the incumbent. Every turn divides one of the largest boxes.
 */
public final class PartitionMethod implements Method {
  /**
   * A box that has been cut this many more times per side than the largest is left to the local
   * searches.
   */
  private static final double FINEST = 4;

  private final RunContext run;
  private final SearchBuilder parts;
  private final Selection fronts;
  private final DirectSearch search;
  private boolean started;

  PartitionMethod(RunContext run) {
    this(byFeasibleValue(run, trisection(run)), parts -> parts.bestPoint(run.space()::toUnit));
  }

  /** A partition that selects by another merit, and by the distance from another point. */
  public PartitionMethod(RunContext run, MeritFunction merit, ReferencePoint near) {
    this(new SearchBuilder(run, trisection(run)), parts -> near);
    search.keyedBy(merit);
  }

  private PartitionMethod(SearchBuilder parts, Function<SearchBuilder, ReferencePoint> near) {
    this.run = parts.run;
    this.parts = parts;
    fronts = parts.valueFront().then(parts.distanceFront(near.apply(parts)));
    search = parts.search(this::select);
  }

  private static Partition trisection(RunContext run) {
    return new Trisection(run, TrisectionRule.JONES.along(TrisectionRule.Sides.LEAST_CUT));
  }

  private static SearchBuilder byFeasibleValue(RunContext run, Partition partition) {
    CentreValues samples = CentreValues.of(partition, run.arena());
    return new SearchBuilder(
        run, partition, ValueRanking.of(partition, run.arena(), samples::feasibleValue));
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

  /** The search on the partition. */
  public DirectSearch search() {
    return search;
  }

  @Override
  public boolean turn() {
    if (!started) {
      search.start();
      started = true;
    } else if (!search.exhausted()) {
      search.iterate();
    }
    run.stopIfOnTarget();
    return !search.exhausted();
  }

  /** Whether no box can be divided. */
  public boolean isExhausted() {
    return started && search.exhausted();
  }
}
