package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.space.Axis;

/**
 * The restarts of a fit: a Gauss-Newton search from the best of n + 1 random points. Such a search
 * is so cheap that it does not pay to test first whether its basin is known.
 *
 * <p>A parameter whose range spans decades is often far smaller than its bound, so every other
 * start draws sizes from a log-uniform distribution. A model of several peaks or cycles often has
 * only one of them wrong, so some starts keep most of the incumbent's parameters.
 */
final class FitMultistart implements Method {
  private static final double RADIUS = 0.2;

  /** A range that reaches or crosses 0 is taken to span this ratio. */
  private static final double RATIO_FROM_ZERO = 1e4;

  /** From so many variables on, this fraction of the starts draws only this fraction of them. */
  private static final int PARTIAL_FROM = 4;

  private static final double PARTIAL_STARTS = 0.33;
  private static final double PARTIAL_VARIABLES = 0.25;

  private final RunContext run;
  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final SplitMix64 random;
  private final FitConfirmation confirmation;
  private boolean byDecades;

  FitMultistart(
      RunContext run, LocalSearchRunner searches, FitConfirmation confirmation, int instance) {
    this.run = run;
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.random = run.random(20, instance);
    this.confirmation = confirmation;
    this.byDecades = instance % 2 == 1;
  }

  @Override
  public boolean turn() {
    int n = run.space().dimension();
    byDecades = !byDecades;
    boolean partial =
        n >= PARTIAL_FROM && run.evaluator().best().exists() && random.uniform() < PARTIAL_STARTS;
    double[] lots = random.point(new double[n]);
    lots[(int) (random.uniform() * n)] = 0;
    double[] point = batch.bestPoint();
    batch.clear();
    for (int k = 0; k <= n; k++) {
      Arrays.setAll(
          point,
          a -> partial && lots[a] >= PARTIAL_VARIABLES ? point[a] : draw(run.space().axis(a)));
      batch.add(point);
    }
    batch.evaluate();
    Sample start = batch.leader();
    if (start.violation() < Double.POSITIVE_INFINITY) {
      searches.from(start, RADIUS);
    }
    confirmation.afterTurn(!partial && start.violation() < Double.POSITIVE_INFINITY);
    return true;
  }

  private double draw(Axis axis) {
    double uniform = random.uniform();
    if (!byDecades || axis.isLogarithmic() || axis.isDiscrete()) {
      return uniform;
    }
    if (axis.lower() < 0 && axis.upper() > 0) {
      double bound = uniform < 0.5 ? axis.lower() : axis.upper();
      return axis.toUnit(bound * StrictMath.pow(RATIO_FROM_ZERO, -Math.abs(2 * uniform - 1)));
    }
    double far = axis.upper() > 0 ? axis.upper() : axis.lower();
    double near = axis.upper() > 0 ? axis.lower() : axis.upper();
    return axis.toUnit(far * StrictMath.pow(near == 0 ? 1 / RATIO_FROM_ZERO : near / far, uniform));
  }
}
