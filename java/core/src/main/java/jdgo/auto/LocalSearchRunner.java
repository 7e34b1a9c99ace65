package jdgo.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.local.LocalSearch;
import jdgo.search.Scheduler;

/** Runs the local searches of all methods, and records where they began and ended. */
final class LocalSearchRunner {
  /**
   * A search takes at most so many evaluations per variable, so that other methods get their turn.
   */
  private static final long LONGEST = 1000;

  private static final long LONGEST_SIMPLEX = 150;

  /**
   * A simplex shrinks for long on a plateau, so it ends after this times n + 3 evaluations without
   * a gain.
   */
  private static final double SIMPLEX_PATIENCE = 3.5;

  /** The search at the incumbent may have so many points pending, plus a fraction of all. */
  private static final double LEAD_POINTS = 6;

  private static final double LEAD_FRACTION = 0.5;

  /** Any other may have this fraction, or enough for a step with its gradient. */
  private static final double OTHER_FRACTION = 0.25;

  /** On ripples it takes only so many, because their local minima are worth little. */
  private static final long LONGEST_ON_RIPPLES = 7;

  /** With fewer pending points than this, the others evaluate only what they need. */
  private static final int MANY = 20;

  private final Evaluator evaluator;
  private final int n;
  private final int width;
  private final Optional<LocalSearch> solver;
  private final Optional<LocalSearch> simplex;
  private final KnownBasins basins;
  private final List<Watch> running = new ArrayList<>();
  private CoarseScale scale = CoarseScale.NONE;
  private boolean rippled;
  private Sample refined;
  private boolean noisy;

  /** With {@code localsearch} 'none' it starts no search. */
  LocalSearchRunner(RunContext run) {
    evaluator = run.evaluator();
    n = run.space().dimension();
    width = Scheduler.width(run);
    solver = LocalSearch.preferred(run).map(named -> named.adaptive().atMost(LONGEST * n));
    simplex = solver.map(any -> LocalSearch.of(run, "neldermead").atMost(LONGEST_SIMPLEX * n));
    basins = new KnownBasins(run);
  }

  KnownBasins basins() {
    return basins;
  }

  /** Whether the incumbent is where a search ended. */
  boolean hasRefinedTheIncumbent() {
    return evaluator.best().equals(refined);
  }

  /** Whether a search that is still running holds the incumbent. */
  boolean isRefiningTheIncumbent() {
    return running.stream().anyMatch(Watch::leads);
  }

  /** Whether the objective has proved too noisy for local searches. */
  boolean isNoisy() {
    return noisy;
  }

  /** Whether the last search at the incumbent was ended because it was on ripples. */
  boolean isRippled() {
    return rippled;
  }

  void setScale(CoarseScale known) {
    scale = known;
  }

  void setNoisy() {
    noisy = true;
  }

  /** Searches from a sample, with a first step of {@code radius}. */
  void from(Sample start, double radius) {
    solver.ifPresent(search -> search(search, start, radius, Double.POSITIVE_INFINITY));
  }

  /** Searches for at most so many evaluations, and returns the best point of that search. */
  Sample briefly(Sample start, double radius, long evaluations) {
    return solver
        .filter(any -> !noisy)
        .map(search -> search.atMost(evaluations).radius(radius).from(start))
        .orElse(start);
  }

  /** Evaluates a start together with its first gradient; empty if there is no local solver. */
  Optional<Sample> prefetch(double[] x) {
    return solver.map(search -> search.prefetch(x));
  }

  /** The same by Nelder and Mead's method. */
  void bySimplexFrom(Sample start, double radius) {
    simplex.ifPresent(search -> search(search, start, radius, SIMPLEX_PATIENCE * (n + 3)));
  }

  /** {@code patience} is the most evaluations without a gain. */
  private void search(LocalSearch search, Sample start, double radius, double patience) {
    if (noisy) {
      return;
    }
    Watch watch = new Watch(start, patience);
    running.add(watch);
    watch.best =
        search
            .radius(radius)
            .curvatures(basins.searches() == 0 ? scale.curvatures() : null)
            .watchedBy(watch)
            .from(start);

    running.remove(watch);
    basins.add(start, watch.best);
    if (watch.leads()) {
      rippled = watch.endedOnRipples;
      refined = evaluator.best();
    }
  }

  private final class Watch implements LocalSearch.Watch {
    private final EarlyStopping stopping;
    private final boolean fromIncumbent;

    private Sample best;
    private final double startValue;
    private double steepest;
    private boolean endedOnRipples;

    Watch(Sample start, double patience) {
      this.stopping = new EarlyStopping(n, start, patience);
      this.best = start;
      this.startValue = start.value();
      this.fromIncumbent = leads() || (running.isEmpty() && basins.searches() == 0);
    }

    boolean leads() {
      return !best.losesTo(evaluator.best().value(), evaluator.best().violation());
    }

    @Override
    public boolean goesOn(Sample own, long evaluations) {
      best = own;
      endedOnRipples =
          evaluations > LONGEST_ON_RIPPLES * n && scale.isRipple(steepest, startValue, own.value());
      return !endedOnRipples && stopping.goesOn(own, evaluator.best(), evaluations);
    }

    @Override
    public int width() {
      double wanted =
          leads() || fromIncumbent
              ? LEAD_POINTS + LEAD_FRACTION * width
              : (width < MANY ? 1 : Math.max(n + 3, OTHER_FRACTION * width));
      return (int) Math.min(width, wanted);
    }

    @Override
    public void slope(double slope) {
      steepest = Math.max(steepest, slope);
    }

    @Override
    public double variation() {
      return scale.variation(best.value());
    }

    @Override
    public void noisy() {
      // Elsewhere, the search may only have started on a step.
      noisy |= basins.searches() == 0;
    }
  }
}
