package jdgo.auto;

import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Geometry;
import jdgo.search.Landscape;
import jdgo.search.Method;
import jdgo.space.Space;

/** Searches locally from each new incumbent, and tests whether the objective is smooth there. */
final class IncumbentRefinement implements Method {
  /** The first step of the run's first search, and the longest first step of any later one. */
  static final double FIRST_RADIUS = 0.2;

  private static final double RADIUS = 0.05;
  private static final double SIMPLEX_RADIUS = 0.16;

  /** An incumbent this near to the last one is the same minimum. */
  private static final double LEAST_MOVE = 3e-6;

  /** Up to so many variables, Nelder-Mead is quicker at a kink than CMA-ES. */
  private static final int SIMPLEX_AXES = 5;

  private final Evaluator evaluator;
  private final Space space;
  private final LocalSearchRunner searches;
  private final SmoothnessTest smoothness;

  private double[] last;
  private boolean rough;

  IncumbentRefinement(RunContext run, LocalSearchRunner searches) {
    this.evaluator = run.evaluator();
    this.space = run.space();
    this.searches = searches;

    this.smoothness = new SmoothnessTest(run);
  }

  /** What the objective was like where the last search ended. */
  Landscape landscape() {
    return searches.isNoisy() ? Landscape.NOISY : rough ? Landscape.ROUGH : Landscape.SMOOTH;
  }

  @Override
  public boolean turn() {
    Sample best = evaluator.best();
    double moved = last == null ? 1 : Geometry.distance(last, space.toUnit(best.x()));
    if (!best.exists()
        || moved < LEAST_MOVE
        || searches.isNoisy()
        || searches.isRefiningTheIncumbent()) {
      return false;
    }
    if (!searches.hasRefinedTheIncumbent()) {
      searches.from(best, last == null ? FIRST_RADIUS : Math.min(moved, RADIUS));
    }
    if (searches.isNoisy()
        || (searches.basins().searches() > 0 && !searches.hasRefinedTheIncumbent())) {
      // Another method has found a better point meanwhile.
      return true;
    }
    last = space.toUnit(evaluator.best().x());
    rough = searches.isRippled() || smoothness.isRoughAtTheBest();
    if (rough && !searches.isRippled() && space.dimension() <= SIMPLEX_AXES) {
      searches.bySimplexFrom(evaluator.best(), Math.min(moved, SIMPLEX_RADIUS));
    }
    if (Geometry.distance(last, space.toUnit(evaluator.best().x()))
            < SmoothnessTest.REACH * last.length
        || searches.hasRefinedTheIncumbent()) {
      last = space.toUnit(evaluator.best().x());
    }
    return true;
  }
}
