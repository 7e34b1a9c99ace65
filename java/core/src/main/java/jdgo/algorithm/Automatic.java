package jdgo.algorithm;

import jdgo.evaluation.Run;
import jdgo.model.Option;
import jdgo.partition.Partition;
import jdgo.portfolio.Basins;
import jdgo.portfolio.Descents;
import jdgo.portfolio.Evolution;
import jdgo.portfolio.Hops;
import jdgo.portfolio.Lines;
import jdgo.portfolio.Method;
import jdgo.portfolio.Polish;
import jdgo.portfolio.Scatter;
import jdgo.portfolio.Shares;
import jdgo.portfolio.Trend;
import jdgo.portfolio.Weight;
import jdgo.portfolio.WholeSteps;

/**
 * DIRECT_auto: a partition, local searches and populations, which share the evaluations. An
 * iteration is one turn of the partition, and what the other methods are due until its next.
 */
final class Automatic implements Strategy {
  static final Algorithm DIRECT_AUTO = without("");

  /** An equality needs some tolerance to be met at all. */
  private static final double EPT = 1e-8;

  private final String omitted;
  private final Search search;
  private final Polish polish;
  private final Shares shares;
  private boolean begun;

  /** The algorithm with the method of this name left out, to measure what that is worth. */
  static Algorithm without(String method) {
    return Algorithm.named("DIRECT_auto")
        .idea(
            "Shares the evaluations among a DIRECT partition, local searches and populations,"
                + " by what each has earned: the one to call if you do not want to choose.")
        .paper(new Paper("New in jDGO; see docs/auto.md", ""))
        .scope(Algorithm.Scope.GENERAL)
        .defaulting(Option.EPT, EPT)
        .build(run -> new Automatic(run, method));
  }

  private Automatic(Run run, String omitted) {
    this.omitted = omitted;
    PartitionMethod boxes = new PartitionMethod(run);
    Descents descents = new Descents(run);
    search = boxes.search();
    polish = new Polish(run, descents);
    shares = new Shares(run, polish::isRough);
    // The weights are rounded from a fit to seeded problems; docs/auto.md says which.
    shares.add(boxes, Weight.of(0.45, 0.8).ifRough(0.3, 0.8));
    add("polish", polish, Weight.of(3, 3).ifRough(0.25, 0.25));
    add("steps", new WholeSteps(run, descents), Weight.of(4, 4));
    add(
        "basins",
        Basins.of(run, partition(), descents),
        Weight.of(0.5, 0.7).ifRough(0.4, 0.3).after(50));
    add("lines", new Lines(run), Weight.of(2.2, 0.8));
    add("scatter", new Scatter(run, descents), Weight.of(0.75, 1.3).ifRough(0.3, 0.5).after(100));
    add("hops", new Hops(run, descents), Weight.of(0.25, 0.5).ifRough(0.15, 0.2).after(500));
    add("trend", new Trend(run, descents), Weight.of(1.2, 0.25).ifRough(0.7, 0.2));
    add("near", Evolution.nearTheBest(run), Weight.of(0.3, 0.3).ifRough(33, 3));
    add("wide", Evolution.growing(run), Weight.of(0.35, 2).ifRough(0.9, 4).after(10_000));
  }

  private void add(String name, Method method, Weight weight) {
    if (!name.equals(omitted)) {
      shares.add(method, weight);
    }
  }

  @Override
  public boolean start() {
    return search.start();
  }

  @Override
  public boolean iterate() {
    if (!begun) {
      // One local search from the centre, or from a better x0, solves many problems outright.
      begun = true;
      polish.turn();
    }
    shares.round();
    return true;
  }

  @Override
  public Partition partition() {
    return search.partition();
  }

  @Override
  public int bestRegion() {
    return search.bestRegion();
  }
}
