package jdgo.auto;

import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Geometry;
import jdgo.search.Method;
import jdgo.space.Space;

/** Searches locally from each new best point, and tells whether the objective is rough there. */
public final class IncumbentRefinement implements Method {
  /** The first step of the run's first search, and the longest of any later one. */
  private static final double FIRST_RADIUS = 0.2;

  private static final double RADIUS = 0.05;
  private static final double SIMPLEX_RADIUS = 0.1;

  /** A best point this near to the last one is the same minimum. */
  private static final double LEAST_MOVE = 3e-6;

  /** Up to so many axes, the simplex method is quicker at a kink than a cloud. */
  private static final int SIMPLEX_AXES = 5;

  private final Evaluator evaluator;
  private final Space space;
  private final LocalSearchRunner descents;
  private final SmoothnessTest texture;
  private double[] last;
  private boolean rough;

  /** A method that has seen no point yet. */
  public IncumbentRefinement(RunContext run, LocalSearchRunner descents) {
    this.evaluator = run.evaluator();
    this.space = run.space();
    this.descents = descents;
    this.texture = new SmoothnessTest(run);
  }

  /** Whether the last search ended at a kink, a step, noise or the edge of the values. */
  public boolean isRough() {
    return rough;
  }

  @Override
  public long turn() {
    Sample best = evaluator.best();
    double moved = last == null ? 1 : Geometry.distance(last, space.toUnit(best.x()));
    if (!best.exists() || moved < LEAST_MOVE) {
      return 0;
    }
    long points = SmoothnessTest.POINTS;
    if (!descents.hasPolishedTheBest()) {
      points += descents.from(best, last == null ? FIRST_RADIUS : Math.min(moved, RADIUS));
    }
    rough = texture.isRoughAtTheBest();
    if (rough && space.dimension() <= SIMPLEX_AXES) {
      points += descents.bySimplexFrom(evaluator.best(), Math.min(moved, SIMPLEX_RADIUS));
    }
    last = space.toUnit(evaluator.best().x());
    return points;
  }
}
