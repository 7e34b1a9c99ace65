package jdgo.auto;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.local.LocalSearch;
import jdgo.search.Method;
import jdgo.search.MethodWeight;
import jdgo.search.Scheduler;

/**
 * DIRECT_auto: a partition, local searches, models and populations, which share the evaluations. An
 * iteration is one turn of the partition, and the turns of the other methods until its next.
 */
public final class DirectAuto extends ScheduledSearch {
  private final RunContext run;
  private final Set<AutoMethod> methods;
  private final PartitionMethod boxes;
  private final StartQueue starts;
  private final Opening opening;
  private final IncumbentRefinement refinement;
  private final Scheduler scheduler;
  private boolean opened;

  /** A search by the partition and these methods. */
  public DirectAuto(RunContext run, Set<AutoMethod> methods) {
    this.run = run;
    this.methods = methods;
    run.evaluator().reusePoints();
    LocalSearchRunner searches = new LocalSearchRunner(run);
    boxes = new PartitionMethod(run);
    starts = new StartQueue(run, partition().get());
    opening = new Opening(run, searches);
    refinement = new IncumbentRefinement(run, searches);
    scheduler = Scheduler.of(run, refinement::landscape);
    // With many workers, rounds count and not evaluations, so the late methods start sooner.
    double soon = 1 / Math.sqrt(Scheduler.width(run));
    // Coordinate search leads early only in a serial run on real variables. With many workers, so
    // high a weight would take the free slots from the refinement.
    boolean linesLead = Scheduler.width(run) == 1 && !run.space().hasDiscreteAxes();

    // The weights are rounded from a fit to seeded problems; docs/auto.md says which.
    scheduler.add(boxes, MethodWeight.of(0.45, 0.65).ifRough(0.2, 0.8));
    scheduler.add(this::refine, MethodWeight.of(linesLead ? 1.7 : 3, 3).ifRough(0.4, 0.25));
    if (run.space().hasDiscreteAxes()) {
      addDiscreteMethods(searches);
    }
    if (LocalSearch.fits(run)) {
      FitConfirmation confirmation = new FitConfirmation(run);
      scheduler.addMany(
          k -> new FitMultistart(run, searches, confirmation, k),
          run.space().hasDiscreteAxes() ? MethodWeight.of(6, 6) : MethodWeight.of(40, 10));
    }
    addMany(
        AutoMethod.BEST_FIRST_MULTISTART,
        k -> new BestFirstMultistart(run, starts, searches),
        MethodWeight.of(0.8, 0.7).ifRough(0.5, 0.3).after(soon * 45));
    add(
        AutoMethod.COORDINATE_SEARCH,
        new CoordinateSearch(run),
        linesLead ? MethodWeight.of(5.5, 0.8).ifRough(2.8, 0.8) : MethodWeight.of(2.2, 0.8));
    addMany(
        AutoMethod.RANDOM_MULTISTART,
        k -> new RandomMultistart(run, searches, k),
        MethodWeight.of(0.75, 1.3).ifRough(0.3, 0.5).after(soon * 220));
    addMany(
        AutoMethod.BASIN_HOPPING,
        k -> new BasinHopping(run, searches, k),
        MethodWeight.of(0.25, 0.7).ifRough(0.15, 0.25).after(soon * 200));
    add(
        AutoMethod.RESPONSE_SURFACE,
        new ResponseSurfaceSearch(run, searches),
        MethodWeight.of(1.5, 0.35).ifRough(0.85, 0.2).ifNoisy(100, 0.5));
    add(
        AutoMethod.LOCAL_CMA_ES,
        RestartCmaEs.local(run),
        MethodWeight.of(0.3, 0.3).ifRough(33, 3).ifNoisy(10, 3));
    add(
        AutoMethod.GLOBAL_CMA_ES,
        RestartCmaEs.global(run),
        MethodWeight.of(0.35, 2).ifRough(0.9, 4).after(soon * 10_000));
  }

  private void addDiscreteMethods(LocalSearchRunner searches) {
    CategoryDesigns designs = new CategoryDesigns(run);
    // With few discrete variables among many continuous ones, the other methods have the harder
    // job.
    int n = run.space().dimension();
    long discrete = IntStream.range(0, n).filter(a -> run.space().axis(a).isDiscrete()).count();
    double part = Math.min(1, 3.0 * discrete / n);
    add(
        AutoMethod.DISCRETE_SEARCH,
        new DiscreteSearch(run, searches, designs, 0),
        MethodWeight.of(40 * part, 12 * part));
    if (Scheduler.width(run) > 1) {
      addMany(
          AutoMethod.DISCRETE_SEARCH,
          k -> new DiscreteSearch(run, searches, designs, k + 1),
          MethodWeight.of(2.4 * part, 2.4 * part));
    }
    add(
        AutoMethod.NEIGHBOUR_REFINEMENT,
        new NeighbourRefinement(run, searches),
        MethodWeight.of(6, 4));
    add(
        AutoMethod.DIFFERENTIAL_EVOLUTION,
        new DifferentialEvolution(run),
        MethodWeight.of(2 * part, 5 * part));
  }

  private void add(AutoMethod name, Method method, MethodWeight weight) {
    if (methods.contains(name)) {
      scheduler.add(method, weight);
    }
  }

  private void addMany(AutoMethod name, IntFunction<Method> factory, MethodWeight weight) {
    if (methods.contains(name)) {
      scheduler.addMany(factory, weight);
    }
  }

  /** The opening, and then a local search from each new incumbent. */
  private boolean refine() {
    boolean first = !opened;
    opened = true;
    if (first && LocalSearch.fits(run)) {
      opening.runForFit();
    } else if (first) {
      opening.run(methods.contains(AutoMethod.MODEL_TRUST_REGION));
    }
    boolean worked = methods.contains(AutoMethod.INCUMBENT_REFINEMENT) && refinement.turn();
    if (first) {
      opening.afterFirstSearch();
    }
    return worked || first;
  }

  @Override
  public boolean start() {
    adviseOnWorkers(run);
    starts.addArchive();
    return false;
  }

  @Override
  public boolean iterate() {
    if (!opened && Scheduler.width(run) == 1) {
      // One local search from the start solves many problems outright.
      refine();
      boxes.turn();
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
