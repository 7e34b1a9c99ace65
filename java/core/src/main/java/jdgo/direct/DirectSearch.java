package jdgo.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.numeric.Vectors;
import jdgo.partition.MeritFunction;
import jdgo.partition.Partition;
import jdgo.search.Strategy;
import jdgo.selection.Selection;
import jdgo.store.IntList;

/** The iteration of every DIRECT-type algorithm: select, sample, divide. */
public final class DirectSearch implements Strategy {
  private final RunContext run;
  private final Partition partition;
  private final Selection selection;
  private final IntSupplier bestRegion;
  private final List<IterationHook> phases = new ArrayList<>();
  private final IntList picks = new IntList();
  private final Batch batch;
  private MeritFunction keys = Batch::value;

  public DirectSearch(
      RunContext run, Partition partition, Selection selection, IntSupplier bestRegion) {
    this.run = run;
    this.partition = partition;
    this.selection = selection;
    this.bestRegion = bestRegion;
    this.batch = run.evaluator().newBatch();
  }

  /** Adds a hook. Hooks run in the order in which they were added. */
  public DirectSearch with(IterationHook phase) {
    phases.add(phase);
    return this;
  }

  /** Values the samples by something other than the objective alone. */
  public DirectSearch keyedBy(MeritFunction other) {
    keys = other;
    return this;
  }

  @Override
  public boolean start() {
    boolean more = true;
    while (more) {
      more = partition.proposeFirst(batch);
      evaluateAndCommit();
    }
    takeOver();
    return false;
  }

  /** Starts on a partition whose start-up points are in. */
  void takeOver() {
    phases.forEach(IterationHook::afterStart);
  }

  @Override
  public void end() {
    phases.forEach(IterationHook::afterEnd);
  }

  @Override
  public boolean iterate() {
    boolean onlyRetired = true;
    // If all selected regions are too small to cut, that is no iteration: select again.
    while (onlyRetired && partition.groups().count() > 0) {
      picks.clear();
      selection.select(picks);
      for (int k = 0; k < phases.size(); k++) {
        phases.get(k).afterSelecting(picks);
      }
      onlyRetired = !divide(picks) && !picks.isEmpty();
    }
    for (int k = 0; k < phases.size(); k++) {
      phases.get(k).afterDividing();
    }
    return true;
  }

  /** Divides regions in this order, and returns whether any could be divided. */
  boolean divide(IntList regions) {
    boolean any = false;
    for (int k = 0; k < regions.size(); k++) {
      any |= partition.propose(regions.get(k), batch);
      if (batch.isFull()) {
        evaluateAndCommit();
      }
    }
    evaluateAndCommit();
    return any;
  }

  private void evaluateAndCommit() {
    run.deadline().check();
    run.evaluator().evaluate(batch);
    partition.commit(batch, keys);
    batch.clear();
  }

  @Override
  public Optional<Partition> partition() {
    return Optional.of(partition);
  }

  @Override
  public boolean exhausted() {
    return partition.groups().count() == 0;
  }

  @Override
  public int depth() {
    return partition.depth();
  }

  /** Whether the best region is no wider than {@code tolX} along any variable. */
  @Override
  public boolean converged(double tolX) {
    int region = bestRegion.getAsInt();
    if (region == Partition.NONE) {
      return false;
    }
    double[][] corners = partition.corners(region);
    return Arrays.stream(corners)
        .allMatch(a -> Arrays.stream(corners).allMatch(b -> Vectors.gap(a, b) <= tolX));
  }
}
