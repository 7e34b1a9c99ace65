package jdgo.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdgo.evaluation.Archive;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Option;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.search.Scheduler;
import jdgo.space.Axis;
import jdgo.space.Space;
import jdgo.surrogate.GlobalTrend;

/**
 * The first evaluations of DIRECT_auto: its starting point, and what they show of the objective.
 */
final class Opening {
  /**
   * Repeated values that differ by more than this fraction are too noisy for finite differences.
   */
  private static final double MOST_NOISE = 1e-5;

  /** The distance of the first samples from the start, in the unit cube. */
  private static final double STEP = 0.2;

  /** The model's first radius, over the square root of n, and its last. */
  private static final double RADIUS = 0.15;

  private static final double LAST_RADIUS = 0.01;

  /** The most evaluations of the model, per variable. */
  private static final double EVALUATIONS = 6;

  /**
   * It ends sooner after one step without a gain, and so many more per variable. Quasi-Newton steps
   * are better then.
   */
  private static final double FAILURES = 0.4;

  /** The first and last radius, and the steps without a gain, where a prior supplies the model. */
  private static final double INFORMED_RADIUS = 0.5;

  private static final double INFORMED_LAST_RADIUS = 1e-3;

  private static final double INFORMED_FAILURES = 2;

  /** The first step with many workers, which try shorter ones at the same time. */
  private static final double WIDE_RADIUS = 0.4;

  private final RunContext run;
  private final LocalSearchRunner searches;
  private final UnitBatch batch;
  private final int n;

  /** With a prior: the point at which a run without it starts. Else null. */
  private Sample usualStart;

  Opening(RunContext run, LocalSearchRunner searches) {
    this.run = run;
    this.searches = searches;
    this.batch = new UnitBatch(run);
    this.n = run.space().dimension();
  }

  /** The opening of a fit, which needs no model of f and copes with noise itself. */
  void runForFit() {
    if (!run.evaluator().best().exists()) {
      run.evaluator().evaluate(starts());
      run.stopIfOnTarget();
    }
  }

  /** Evaluates the starting points, and lets a model improve on the best point that is known. */
  void run(boolean usesModel) {
    boolean informed = run.evaluator().archive().size() > n + 1;
    evaluateStarts();
    if (run.options().get(Option.REPEATS) > 0) {
      measureNoise();
    }
    Archive archive = run.evaluator().archive();
    if (informed) {
      searches.setScale(
          CoarseScale.ofValues(IntStream.range(0, archive.size()).mapToDouble(archive::value)));
    }
    ModelTrustRegion model = new ModelTrustRegion(run);
    if (usesModel && model.applies() && !searches.isNoisy()) {
      if (informed) {
        batch.clear();
        GlobalTrend.minimizers(run).forEach(batch::add);
        batch.evaluate();
        model.search(INFORMED_RADIUS, INFORMED_LAST_RADIUS, EVALUATIONS * n, INFORMED_FAILURES);
      } else if (Scheduler.width(run) == 1) {
        sampleAxes();
        model.search(RADIUS * Math.sqrt(n), LAST_RADIUS, EVALUATIONS * n, 1 + FAILURES * n);
      }
    }
  }

  /**
   * With a prior, the first local search started at its best point. That is often a lucky one in a
   * poor basin, so this also searches from where a run without the prior would have.
   */
  void afterFirstSearch() {
    if (usualStart != null
        && usualStart.isFeasible()
        && searches
            .basins()
            .isNewBasin(run.space().toUnit(usualStart.x()), usualStart.value(), batch)) {
      searches.from(usualStart, IncumbentRefinement.FIRST_RADIUS);
    }
  }

  /** A point on each side of the incumbent along each axis: enough for a separable quadratic. */
  private void sampleAxes() {
    double[] start = batch.bestPoint();
    batch.clear();
    for (int k = 0; k < 2 * n; k++) {
      double[] point = start.clone();
      point[k / 2] += k % 2 == 0 ? STEP : -STEP;
      batch.add(point);
    }
    double centre = run.evaluator().incumbentValue();
    batch.evaluate();
    searches.setScale(
        CoarseScale.ofAxes(
            centre, IntStream.range(0, 2 * n).mapToDouble(batch::value).toArray(), STEP));
  }

  /**
   * The centre or a seeded point, and that point moved towards 0 along any axis that is too wide.
   */
  private Batch starts() {
    Space space = run.space();
    double[] start = new double[n];
    // Another seed must give another search, also where the first local search decides it.
    SplitMix64 random = run.random(3, 0);
    Arrays.setAll(
        start, j -> run.options().get(Option.SEED) == 0 ? 0.5 : 0.2 + 0.6 * random.uniform());
    Batch starts = run.evaluator().newBatch();
    starts.addUnit(start);
    // Bounds such as [0, 1e15] stand for "no bound", and the minimum is then nearer to 0 than to
    // the centre.
    double[] origin = space.toUser(start);
    for (int a = 0; a < n; a++) {
      double nearest = Vectors.clamp(0, space.axis(a).lower(), space.axis(a).upper());
      if (space.axis(a).excessWidth(nearest) > Axis.TOO_WIDE) {
        origin[space.variable(a)] = nearest;
      }
    }
    starts.add(origin);
    return starts;
  }

  private void evaluateStarts() {
    Batch starts = starts();
    if (Scheduler.width(run) > 1
        && !run.evaluator().best().exists()
        && !run.options().has(Option.REPEATS)) {
      searches.prefetch(starts.point(1)).ifPresent(first -> searches.from(first, WIDE_RADIUS));
    }
    run.evaluator().evaluate(starts);
    usualStart =
        run.evaluator().archive().priorRows() > 0 ? run.evaluator().sample(starts, 1) : null;
    run.stopIfOnTarget();
  }

  /**
   * The option {@code repeats} declares noise. One repeated evaluation shows whether it matters.
   */
  private void measureNoise() {
    Sample best = run.evaluator().best();
    if (best.exists()) {
      Batch again = run.evaluator().newBatch();
      again.add(best.x());
      run.evaluator().evaluateAnew(again);
      if (Math.abs(again.value(0) - best.value()) > MOST_NOISE * Math.abs(best.value())) {
        searches.setNoisy();
      }
    }
  }
}
