package jdgo.auto;

import java.util.Optional;
import java.util.Set;
import jdgo.direct.DirectSearch;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.numeric.Vectors;
import jdgo.partition.Partition;
import jdgo.search.Method;
import jdgo.search.MethodWeight;
import jdgo.search.Scheduler;
import jdgo.search.Strategy;
import jdgo.space.Axis;

/**
 * DIRECT_auto: a partition, local searches and populations, which share the evaluations. An
 * iteration is one turn of the partition, and what the other methods are due until its next.
 */
public final class DirectAuto implements Strategy {
  private final RunContext run;
  private final Set<AutoMethod> methods;
  private final DirectSearch search;
  private final IncumbentRefinement polish;
  private final Scheduler shares;
  private boolean begun;

  /** A search by the partition and these methods. */
  public DirectAuto(RunContext run, Set<AutoMethod> methods) {
    this.run = run;
    this.methods = methods;
    PartitionMethod boxes = new PartitionMethod(run);
    LocalSearchRunner descents = new LocalSearchRunner(run);
    search = boxes.search();
    polish = new IncumbentRefinement(run, descents);
    shares = new Scheduler(run, polish::isRough);
    // The weights are rounded from a fit to seeded problems; docs/auto.md says which.
    shares.add(boxes, MethodWeight.of(0.45, 0.8).ifRough(0.3, 0.8));
    add(AutoMethod.INCUMBENT_REFINEMENT, polish, MethodWeight.of(3, 3).ifRough(0.25, 0.25));
    add(AutoMethod.INTEGER_SEARCH, new IntegerSearch(run, descents), MethodWeight.of(4, 4));
    add(
        AutoMethod.PARTITION_MULTISTART,
        PartitionMultistart.of(run, partition().get(), descents),
        MethodWeight.of(0.5, 0.7).ifRough(0.4, 0.3).after(50));
    add(AutoMethod.COORDINATE_SEARCH, new CoordinateSearch(run), MethodWeight.of(2.2, 0.8));
    add(
        AutoMethod.RANDOM_MULTISTART,
        new RandomMultistart(run, descents),
        MethodWeight.of(0.75, 1.3).ifRough(0.3, 0.5).after(100));
    add(
        AutoMethod.BASIN_HOPPING,
        new BasinHopping(run, descents),
        MethodWeight.of(0.25, 0.5).ifRough(0.15, 0.2).after(500));
    add(
        AutoMethod.RESPONSE_SURFACE,
        new ResponseSurfaceSearch(run, descents),
        MethodWeight.of(1.2, 0.25).ifRough(0.7, 0.2));
    add(
        AutoMethod.LOCAL_CMA_ES,
        RestartCmaEs.nearTheBest(run),
        MethodWeight.of(0.3, 0.3).ifRough(33, 3));
    add(
        AutoMethod.GLOBAL_CMA_ES,
        RestartCmaEs.growing(run),
        MethodWeight.of(0.35, 2).ifRough(0.9, 4).after(10_000));
  }

  private void add(AutoMethod name, Method method, MethodWeight weight) {
    if (methods.contains(name)) {
      shares.add(method, weight);
    }
  }

  @Override
  public boolean start() {
    search.start();
    // Bounds such as [0, 1e15] stand for "no bound", and the minimum is then nearer to 0 than to
    // the centre.
    double[] origin = run.space().newPoint();
    boolean wide = false;
    for (int a = 0; a < run.space().dimension(); a++) {
      Axis axis = run.space().axis(a);
      double nearest = Vectors.clamp(0, axis.lower(), axis.upper());
      wide |= axis.excessWidth(nearest) > Axis.TOO_WIDE;
      origin[run.space().variable(a)] =
          axis.excessWidth(nearest) > Axis.TOO_WIDE ? nearest : axis.toUser(0.5);
    }
    if (wide) {
      Batch batch = run.evaluator().newBatch();
      batch.add(origin);
      run.evaluator().evaluate(batch);
    }
    return false;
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
  public Optional<Partition> partition() {
    return search.partition();
  }

  @Override
  public boolean exhausted() {
    return search.exhausted();
  }

  @Override
  public int depth() {
    return search.depth();
  }

  @Override
  public boolean converged(double tolX) {
    return search.converged(tolX);
  }
}
