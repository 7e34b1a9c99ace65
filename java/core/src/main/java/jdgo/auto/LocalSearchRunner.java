package jdgo.auto;

import java.util.Optional;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.local.LocalSearch;

/** The local searches of all methods of a run. With {@code localsearch} 'none' they do nothing. */
public final class LocalSearchRunner {
  /** A search takes at most so many points for each axis, so that the others' turn comes. */
  private static final long LONGEST = 1000;

  private static final long LONGEST_SIMPLEX = 150;

  private final Evaluator evaluator;
  private final int n;
  private final Optional<LocalSearch> solver;
  private final Optional<LocalSearch> simplex;
  private final KnownBasins landmarks;
  private Sample polished;

  /** Searches by the solver that the options name. */
  public LocalSearchRunner(RunContext run) {
    evaluator = run.evaluator();
    n = run.space().dimension();
    solver = LocalSearch.of(run).map(named -> named.atMost(LONGEST * n));
    simplex = solver.map(any -> LocalSearch.of(run, "neldermead").atMost(LONGEST_SIMPLEX * n));
    landmarks = new KnownBasins(run);
  }

  /** Where the searches began and ended. */
  KnownBasins landmarks() {
    return landmarks;
  }

  /** Whether the run's best point is where a search ended. */
  boolean hasPolishedTheBest() {
    return evaluator.best().equals(polished);
  }

  /** Searches from a sample with a first step of {@code radius}, and returns the evaluations. */
  long from(Sample start, double radius) {
    return solver.isPresent() ? search(solver.get(), start, radius) : 0;
  }

  /** The same by Nelder and Mead's method. */
  long bySimplexFrom(Sample start, double radius) {
    return simplex.isPresent() ? search(simplex.get(), start, radius) : 0;
  }

  private long search(LocalSearch search, Sample start, double radius) {
    long before = evaluator.evaluations();
    EarlyStopping prospects = new EarlyStopping(n, start, evaluator.best());
    Sample end = search.radius(radius).watchedBy(prospects).from(start);
    landmarks.add(start, end);
    Sample best = evaluator.best();
    if (!end.losesTo(best.value(), best.violation())) {
      polished = best;
    }
    return evaluator.evaluations() - before;
  }
}
