package jdgo.ranking;

import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.model.Option;
import jdgo.partition.NeighbourIndex;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.partition.Trisection;
import jdgo.store.DoubleList;
import jdgo.store.Heap;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * Gablonsky's neighbourhood assignment: after each iteration, an infeasible box gets a value a
 * little above that of its best feasible neighbour, or, if it has none, becomes one of the {@link
 * IsolatedInfeasibleRegions}.
 *
 * <p>As in the reference toolbox, the groups' minima are taken <i>before</i> the values are
 * renewed, and the candidates are the boxes whose <i>new</i> value ties with that minimum. So a
 * group may have no candidate, or one that is not its best.
 */
public final class NeighbourRanking implements Candidates, PartitionObserver {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static final int VALUE = 0;
  private static final int IS_FEASIBLE = 1;

  /** Marks an isolated box in the column of values. Its real value is computed on demand. */
  private static final double ISOLATED = Double.NaN;

  private final Partition partition;
  private final SizeGroups groups;
  private final NeighbourIndex neighbours;
  private final IsolatedInfeasibleRegions isolated;
  private final ArrivalOrder order;
  private final double perturbation;
  private final double tolerance;
  private final double barrier;
  private final Table values;

  /** The feasible boxes, and those with a neighbour. */
  private final LazyDeletionHeaps heaps;

  private final DoubleList minima = new DoubleList();

  /** Since the last update: the feasible boxes that were created, and the others that arrived. */
  private final Heap newlyFeasible;

  private final IntList arrivals = new IntList();

  /**
   * Boxes whose new value is too far below their group's old minimum to tie with it. They stay out
   * of the heap until the next update, so that they do not hide the candidates.
   */
  private final IntList belowMinimum = new IntList();

  private final IntList found = new IntList();

  private double greatestFeasible = -NONE;
  private int bestFeasible = Partition.NONE;
  private double incumbent;
  private boolean started;

  /**
   * The ranking of a partition that has no box yet. It needs an {@link #update} before each use.
   *
   * @param tolerance how far from its group's minimum a candidate may be
   * @param barrier the value of an infeasible box until the first update after its creation
   */
  public NeighbourRanking(RunContext run, Trisection partition, double tolerance, double barrier) {
    this.partition = partition;
    this.groups = partition.groups();
    this.neighbours = new NeighbourIndex(run, partition);
    this.isolated = new IsolatedInfeasibleRegions(partition, run.arena());
    this.order = new ArrivalOrder(partition);
    this.perturbation = run.options().get(Option.PERT);
    this.tolerance = tolerance;
    this.barrier = barrier;
    this.values = new Table(run.arena(), 2);
    this.heaps = new LazyDeletionHeaps(partition, run.arena(), this::stored);
    this.newlyFeasible = new Heap(run.arena());
    partition.observe(this);
  }

  private double stored(int region) {
    return values.get(region, VALUE);
  }

  private void store(int region, double value) {
    values.set(region, VALUE, value);
  }

  private boolean isFeasible(int region) {
    return values.bits(region, IS_FEASIBLE) != 0;
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    boolean feasible = batch.violation(sample) == 0;
    double value = feasible ? batch.value(sample) : barrier;
    values.addRow();
    values.setBits(region, IS_FEASIBLE, feasible ? 1 : 0);
    store(region, value);
    if (feasible) {
      newlyFeasible.push(value, region);
      greatestFeasible = Math.max(greatestFeasible, value);
      if (bestFeasible == Partition.NONE || value < stored(bestFeasible)) {
        bestFeasible = region;
      }
    }
  }

  @Override
  public void arrive(int region, int group) {
    if (isFeasible(region)) {
      heaps.push(group, stored(region), region);
    } else {
      arrivals.add(region);
    }
  }

  @Override
  public void leave(int region, int group) {
    if (Double.isNaN(stored(region))) {
      store(region, isolated.value(region, group));
      isolated.remove(region, group);
    }
  }

  /** Takes the groups' minima, and then renews the values of the infeasible boxes. */
  public void update() {
    takeMinima();
    found.clear();
    for (; !newlyFeasible.isEmpty(); newlyFeasible.pop()) {
      neighbours.publish(newlyFeasible.top(), newlyFeasible.topKey(), found);
    }
    for (int k = 0; k < found.size(); k++) {
      int region = found.get(k);
      if (Double.isNaN(stored(region))) {
        isolated.remove(region, partition.group(region));
      }
      if (assigned(region) != stored(region)) {
        assign(region);
      }
    }
    for (int k = 0; k < arrivals.size(); k++) {
      neighbours.watch(arrivals.get(k));
      assign(arrivals.get(k));
    }
    arrivals.clear();
    // The first box is selected before any value is renewed, so its value must equal the barrier.
    double unknown = started ? barrier : barrier - 1;
    started = true;
    isolated.renumber(bestFeasible == Partition.NONE ? unknown : greatestFeasible);
  }

  private void takeMinima() {
    while (!belowMinimum.isEmpty()) {
      int region = belowMinimum.pop();
      heaps.push(partition.group(region), stored(region), region);
    }
    incumbent = bestFeasible == Partition.NONE ? NONE : stored(bestFeasible);
    for (int position = 0; position < groups.count(); position++) {
      int group = groups.at(position);
      minima.reach(group, NONE);
      minima.set(group, NONE);
      Heap heap = heaps.of(group);
      lowerMinimum(group, Math.min(heap.isEmpty() ? NONE : heap.topKey(), isolated.least(group)));
    }
    for (int k = 0; k < arrivals.size(); k++) {
      lowerMinimum(partition.group(arrivals.get(k)), stored(arrivals.get(k)));
    }
  }

  private void lowerMinimum(int group, double value) {
    minima.set(group, Math.min(minima.get(group), value));
    incumbent = Math.min(incumbent, value);
  }

  private double assigned(int region) {
    double least = neighbours.found(region);
    if (least == NONE) {
      return ISOLATED;
    }
    double value = least == 0 ? perturbation : least + perturbation * Math.abs(least);
    return Math.min(value, Double.MAX_VALUE);
  }

  private void assign(int region) {
    int group = partition.group(region);
    double value = assigned(region);
    store(region, value);
    if (Double.isNaN(value)) {
      isolated.add(region, group);
    } else if (minima.get(group) - value > tolerance) {
      belowMinimum.add(region);
    } else {
      heaps.push(group, value, region);
    }
  }

  /** The least of the groups' minima, or the value of a retired feasible box below them. */
  public double incumbent() {
    return incumbent;
  }

  /** The earliest feasible box of least value, or {@link Partition#NONE}. */
  public int best() {
    return bestFeasible;
  }

  @Override
  public double least(int group) {
    Heap heap = heaps.of(group);
    double least =
        !heap.isEmpty() && heap.topKey() - minima.get(group) <= tolerance ? heap.topKey() : NONE;
    found.clear();
    isolated.near(group, minima.get(group), tolerance, 1, found);
    if (!found.isEmpty()) {
      least = Math.min(least, score(found.get(0)));
    }
    return least == NONE ? Double.NaN : least;
  }

  @Override
  public void collect(int group, IntList regions) {
    found.clear();
    heaps.near(group, minima.get(group), tolerance, Integer.MAX_VALUE, found);
    isolated.near(group, minima.get(group), tolerance, Integer.MAX_VALUE, found);
    order.append(found, regions);
  }

  @Override
  public double score(int region) {
    double value = stored(region);
    return Double.isNaN(value) ? isolated.value(region, partition.group(region)) : value;
  }
}
