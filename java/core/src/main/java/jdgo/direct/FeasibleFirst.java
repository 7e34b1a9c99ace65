package jdgo.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.ranking.CentreValues;
import jdgo.ranking.DistanceRanking;
import jdgo.ranking.ValueRanking;
import jdgo.search.PartitionStrategy;
import jdgo.search.Strategy;
import jdgo.selection.NondominatedSelection;
import jdgo.selection.Selection;

/**
 * Divides boxes until a centre is feasible, and then hands them to a main search. These rounds are
 * not iterations and write no rows, but every other limit holds.
 */
public final class FeasibleFirst implements PartitionStrategy {
  /** Builds the main search on boxes that are ranked by their feasible values. */
  @FunctionalInterface
  public interface Main extends BiFunction<SearchBuilder, CentreValues, DirectSearch> {}

  private final RunContext run;
  private final Partition partition;
  private final CentreValues samples;
  private final Main main;

  /** The rankings that serve only the rounds. */
  private final List<PartitionObserver> scaffolding = new ArrayList<>();

  private boolean startUpRow;
  private boolean seeking = true;
  private DirectSearch search;

  private FeasibleFirst(RunContext run, Main main) {
    this.run = run;
    this.partition = new Trisection(run, TrisectionRule.JONES);
    this.samples = CentreValues.of(partition, run.arena());
    this.main = main;
  }

  /** Seeks along the fronts of the violation and of the distance from the least violation. */
  public static FeasibleFirst byViolation(RunContext run, Main main) {
    FeasibleFirst first = new FeasibleFirst(run, main);
    SearchBuilder boxes = new SearchBuilder(run, first.partition);
    DistanceRanking nearest =
        DistanceRanking.of(
            boxes.partition,
            run.arena(),
            unit -> boxes.partition.centre(smallestOfTheBest(boxes), unit));
    first.scaffolding.add(boxes.byValue);
    first.scaffolding.add(nearest);
    Selection fronts =
        boxes.valueFront().then(new NondominatedSelection(boxes.groups, nearest)).oldestFirst();
    first.search = boxes.search(fronts).keyedBy(Batch::violation);
    return first;
  }

  private static int smallestOfTheBest(SearchBuilder boxes) {
    double record = boxes.byValue.record();
    for (int position = boxes.groups.count() - 1; position >= 0; position--) {
      if (boxes.byValue.least(boxes.groups.at(position)) == record) {
        return boxes.byValue.leader(boxes.groups.at(position));
      }
    }
    return boxes.byValue.best();
  }

  /** Seeks by dividing the newest of the largest boxes, one at a time. */
  public static FeasibleFirst blindly(RunContext run, Main main) {
    FeasibleFirst first = new FeasibleFirst(run, main);
    SizeGroups groups = first.partition.groups();
    ValueRanking newest = ValueRanking.of(first.partition, run.arena(), region -> 0);
    first.scaffolding.add(newest);
    Selection largest = picks -> picks.add(newest.leader(groups.at(0)));
    first.search =
        new DirectSearch(run, first.partition, largest, newest::best).keyedBy(Barrier.LEVEL);
    return first;
  }

  /** Counts all up to the first feasible centre as an iteration, with a row. */
  public FeasibleFirst withStartUpRow() {
    startUpRow = true;
    return this;
  }

  @Override
  public boolean start() {
    search.start();
    return handOver();
  }

  @Override
  public boolean iterate() {
    search.iterate();
    return !seeking || handOver();
  }

  /** Starts the main search if it is time, and returns whether a row is due. */
  private boolean handOver() {
    if (!samples.anyFeasible()) {
      return false;
    }
    seeking = false;
    scaffolding.forEach(partition.groups()::forget);
    ValueRanking feasible = ValueRanking.of(partition, run.arena(), samples::feasibleValue);
    search = main.apply(new SearchBuilder(run, partition, feasible), samples);
    search.takeOver();
    return startUpRow;
  }

  @Override
  public void end() {
    search.end();
  }

  @Override
  public Strategy partitionSearch() {
    return search;
  }
}
