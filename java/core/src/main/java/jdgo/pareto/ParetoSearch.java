package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.auto.PartitionMethod;
import jdgo.auto.ScheduledSearch;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.search.Landscape;
import jdgo.search.Method;
import jdgo.search.MethodWeight;
import jdgo.search.Scheduler;

/**
 * DIRECT_auto for several objectives. It searches for the ends of the front first. Then its methods
 * share the evaluations by the hypervolume that each has lately added, and the partition keeps a
 * fixed fraction for the global search.
 */
public final class ParetoSearch extends ScheduledSearch {
  /** A method that gains nothing keeps this fraction of its weight. */
  private static final double LEAST_FRACTION = 0.08;

  /**
   * After so many evaluations per variable, models lose weight: they cost more than the objective.
   */
  private static final double MODEL_SPAN = 1500;

  /** The partition's weight is multiplied by this while no point is feasible. */
  private static final double WHILE_INFEASIBLE = 10;

  private interface Factory {
    Method make(RunContext run, Designs designs, SuccessRate success, SplitMix64 random);
  }

  private final RunContext run;
  private final Designs designs;
  private final PartitionMethod boxes;
  private final Scheduler scheduler;
  private final List<SuccessRate> successes = new ArrayList<>();
  private final Compromises ends;
  private boolean opened;

  /** A search that has evaluated nothing yet. */
  public ParetoSearch(RunContext run) {
    this.run = run;
    run.evaluator().reusePoints();
    designs = new Designs(run);
    SplitMix64 random = run.random(20, 0);
    ends = new Compromises(run, designs, new SuccessRate(run, 0), random, Compromises.Search.LOCAL);
    boxes = new PartitionMethod(run, this::lag, unit -> locateMember(random, unit));
    scheduler = Scheduler.of(run, () -> Landscape.SMOOTH);
    scheduler.add(
        boxes,
        MethodWeight.of(0.05, 0.1).times(() -> designs.front.size() == 0 ? WHILE_INFEASIBLE : 1));
    if (Scheduler.width(run) > 1) {
      scheduler.add(this::open, MethodWeight.of(3, 3));
    }
    // The weights and the optimism of each method are rounded from trials on shifted problems.
    if (run.space().dimension() <= ModelStep.MOST_AXES) {
      add(ModelStep.Kind.FREE, 0.02, MethodWeight.of(1.5, 0.5));
      add(ModelStep.Kind.ALONG, 0.006, MethodWeight.of(1, 0.3));
      add(ModelStep.Kind.REMOTE, 0.02, MethodWeight.of(1.2, 0.2));
    }
    add(AxisRefinement::new, 0.015, MethodWeight.of(1, 0.3), false);
    add(Interpolation::new, 0.004, MethodWeight.of(1, 1), false);
    add(Mutation::new, 0.006, MethodWeight.of(0.7, 0.7), false);
    add(
        Compromises.Search.COORDINATES,
        MethodWeight.of(0.7, 0.5).after(run.spec().isConstrained() ? 100 : 40));
    add(Compromises.Search.LOCAL, MethodWeight.of(0.3, 0.3).after(100));
    add(Compromises.Search.AUTO, MethodWeight.of(0.3, 0.7).after(100));
  }

  private void add(ModelStep.Kind kind, double optimism, MethodWeight weight) {
    add(
        (same, known, success, random) -> new ModelStep(same, known, success, random, kind),
        optimism,
        weight,
        true);
  }

  private void add(Compromises.Search search, MethodWeight weight) {
    add(
        (same, known, success, random) -> new Compromises(same, known, success, random, search),
        0.02,
        weight,
        false);
  }

  private void add(Factory factory, double optimism, MethodWeight weight, boolean isSlow) {
    SuccessRate success = new SuccessRate(run, optimism);
    successes.add(success);
    int kind = 20 + successes.size();
    scheduler.addMany(
        k -> factory.make(run, designs, success, run.random(kind, k)),
        weight.times(() -> fraction(success) * (isSlow ? affordable() : 1)));
  }

  private double fraction(SuccessRate success) {
    double best = successes.stream().mapToDouble(SuccessRate::rate).max().getAsDouble();
    return best > 0 ? LEAST_FRACTION + (1 - LEAST_FRACTION) * success.rate() / best : 1;
  }

  private double affordable() {
    return Math.min(1, MODEL_SPAN * run.space().dimension() / (1.0 + run.evaluations()));
  }

  /**
   * How far a new centre lies behind the front, as a power of 2. By this the partition ranks its
   * box.
   */
  private double lag(Batch batch, int i) {
    double[] f = designs.of(batch, i).f;
    if (batch.violation(i) > 0 || f == null) {
      return Double.POSITIVE_INFINITY;
    }
    double[] range = designs.scaling().range;
    double lag = 1.0 / 1024;
    double[] moved = new double[f.length];
    do {
      lag *= 2;
      for (int k = 0; k < f.length; k++) {
        moved[k] = f[k] - lag * range[k];
      }
    } while (lag < 1e9 && designs.front.covers(moved));
    return lag;
  }

  /** The partition also divides boxes near one member of the front: another in each turn. */
  private void locateMember(SplitMix64 random, double[] unit) {
    if (designs.hasValues()) {
      Design member = designs.front.size() > 0 ? designs.member(random) : designs.best().get(0);
      System.arraycopy(member.unit, 0, unit, 0, unit.length);
    } else {
      Arrays.fill(unit, 0.5);
    }
  }

  private boolean open() {
    boolean first = !opened;
    opened = true;
    if (first) {
      ends.open();
    }
    return first;
  }

  @Override
  public boolean start() {
    adviseOnWorkers(run);
    return false;
  }

  @Override
  public boolean iterate() {
    if (Scheduler.width(run) == 1) {
      open();
    }
    scheduler.round();
    return true;
  }

  @Override
  protected PartitionMethod boxes() {
    return boxes;
  }

  @Override
  protected Scheduler scheduler() {
    return scheduler;
  }
}
