package jdgo.local;

import java.util.Optional;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.store.PointSet;

/**
 * Local searches within one run. They evaluate through the run's evaluator, keep integer variables
 * at their starting values, and stop the run as soon as it is on target. Points are in the user's
 * units. Each setter returns a changed copy.
 */
public final class LocalSearch {
  private static final double DEFAULT_RADIUS = 0.2;

  /** How often a search continues on narrowed axes, and its first step there. */
  private static final int MOST_ZOOMS = 20;

  private static final double ZOOMED_RADIUS = 0.02;

  /** Follows a search, and may end it. */
  @FunctionalInterface
  public interface Watch {
    /** Whether to go on, given this search's best sample and count. Asked after each batch. */
    boolean goesOn(Sample best, long evaluations);

    /** How many points the search may evaluate at once, most of them in case it will need them. */
    default int width() {
      return 1;
    }

    /** Hears that the objective is too noisy for finite differences. The search then ends. */
    default void noisy() {}

    /** By how much the objective varies over long distances; 0 if that is unknown. */
    default double variation() {
      return 0;
    }

    /** Hears the steepest slope along an axis of the cube, after each gradient. */
    default void slope(double steepest) {}
  }

  private final RunContext run;
  private final LocalSolver solver;
  private final PointSet starts;
  long cap = Long.MAX_VALUE;
  private double radius = DEFAULT_RADIUS;
  private boolean central;
  boolean adaptive;
  double[] curvatures;
  Watch watch = (best, evaluations) -> true;

  private LocalSearch(RunContext run, LocalSolver solver, PointSet starts) {
    this.run = run;
    this.solver = solver;
    this.starts = starts;
  }

  /** Searches by the solver that the option {@code localsearch} names; empty for 'none'. */
  public static Optional<LocalSearch> of(RunContext run) {
    String name = run.options().get(Option.LOCALSEARCH);
    return name.equals("none") ? Optional.empty() : Optional.of(of(run, name));
  }

  /** Searches by "sqp", "neldermead", "bobyqa" or "gaussnewton", whatever the options say. */
  public static LocalSearch of(RunContext run, String solver) {
    PointSet starts = new PointSet(run.arena(), run.space().bounds().dimension());
    return new LocalSearch(run, LocalSolver.named(solver), starts);
  }

  /**
   * As {@link #of(RunContext)}, but by the Gauss-Newton method if the objective returns residuals
   * and the user has named no solver.
   */
  public static Optional<LocalSearch> preferred(RunContext run) {
    return fits(run) ? Optional.of(of(run, "gaussnewton")) : of(run);
  }

  /** Whether {@link #preferred} gives the Gauss-Newton method. */
  public static boolean fits(RunContext run) {
    return run.spec().kind() == ObjectiveKind.RESIDUALS
        && !run.isGiven(Option.LOCALSEARCH)
        && run.space().dimension() <= GaussNewton.MOST_VARIABLES;
  }

  private LocalSearch variant() {
    LocalSearch variant = new LocalSearch(run, solver, starts);
    variant.cap = cap;
    variant.radius = radius;
    variant.central = central;
    variant.watch = watch;
    variant.adaptive = adaptive;
    variant.curvatures = curvatures;
    return variant;
  }

  /** Ends each search before a batch would take it beyond so many evaluations. */
  public LocalSearch atMost(long evaluations) {
    LocalSearch variant = variant();
    variant.cap = evaluations;
    return variant;
  }

  /** Makes the first step this fraction of each range, limited to [1e-6, 0.5]. */
  public LocalSearch radius(double share) {
    LocalSearch variant = variant();
    variant.radius = share > 1e-6 ? Math.min(share, 0.5) : 1e-6;
    return variant;
  }

  /** Has the SQP take central differences from the start. */
  public LocalSearch central() {
    LocalSearch variant = variant();
    variant.central = true;
    return variant;
  }

  /**
   * Has the SQP measure the noise and fit its steps to it. The fixed hybrids keep the plain steps.
   */
  public LocalSearch adaptive() {
    LocalSearch variant = variant();
    variant.adaptive = true;
    return variant;
  }

  /** Starts the SQP from these second derivatives along the axes of the cube; null for none. */
  public LocalSearch curvatures(double[] diagonal) {
    LocalSearch variant = variant();
    variant.curvatures = diagonal;
    return variant;
  }

  /** Lets {@code watcher} follow each search. It may itself evaluate, or search. */
  public LocalSearch watchedBy(Watch watcher) {
    LocalSearch variant = variant();
    variant.watch = watcher;
    return variant;
  }

  /** Whether no search of this object or of its variants has started at {@code x}. */
  public boolean isNewStart(double[] x) {
    return starts.find(x) == PointSet.ABSENT;
  }

  /** As {@link #from(Sample)}, from a point in the bounds that has yet to be evaluated. */
  public Sample from(double[] x) {
    double none = Double.POSITIVE_INFINITY;
    return search(new Sample(x.clone(), none, none, new double[0]), false);
  }

  /**
   * Searches from an evaluated point. It is evaluated again only if it lacks its constraints.
   *
   * @return the least violating sample of this search, the start included, and of those the lowest
   */
  public Sample from(Sample known) {
    return search(known, known.constraints().length == run.evaluator().constraints().count());
  }

  /** Evaluates a point and what the first step of a search from it will need, in one batch. */
  public Sample prefetch(double[] x) {
    double none = Double.POSITIVE_INFINITY;
    LocalProblem problem =
        new LocalProblem(run, new Sample(x.clone(), none, none, new double[0]), this);
    if (ParallelNewton.suits(problem)) {
      ParallelNewton.prefetchFirst(problem);
    } else {
      FiniteDifferences.prefetchFirst(problem);
    }
    problem.evaluateStart();
    return problem.best();
  }

  private Sample search(Sample start, boolean known) {
    if (!start.exists()) {
      return start;
    }
    starts.add(start.x());
    LocalProblem problem = new LocalProblem(run, start, this);
    try {
      if (!known) {
        problem.evaluateStart();
      }
      if (problem.dimension() > 0 && problem.findValidStart(radius)) {
        solver.minimize(problem, radius, central);
        for (int round = 0; round < MOST_ZOOMS && problem.zoom(); round++) {
          solver.minimize(problem, ZOOMED_RADIUS, central);
        }
      }
      return problem.best();
    } catch (LocalProblem.Ended e) {
      return problem.best();
    }
  }
}
