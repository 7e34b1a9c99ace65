package jdgo.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.space.Axis;

/**
 * A trust-region search in all variables at once, which evaluates allowed points only. Quadratic
 * models of the objective and the constraints propose the best point that is still unknown. Once
 * the region has shrunk to single levels, its radius is drawn at random until too many proposals
 * fail.
 */
public final class DiscreteTrustRegion {
  /** In place of an axis: no category is held. */
  public static final int NONE_HELD = -1;

  private static final double LARGEST_RADIUS = 0.5;
  private static final double SHRINK = 0.75;

  private static final double GROWTH = 1.5;

  /** Known points within so many steps make samples along the axes needless. */
  private static final double NEAR = 2;

  /** How often the models try to make the same levels feasible, before the local solver does. */
  private static final int MODEL_TRIES = 2;

  /** Continuous variables are left to the local solver below this radius. */
  private static final double CONTINUOUS_RADIUS = 0.03;

  /** A random radius is at most this multiple of the least. */
  private static final double RADIUS_RANGE = 8;

  /**
   * After so many evaluations per variable, every search is patient and draws from a wider range.
   */
  private static final int LATE = 200;

  private static final double LATE_RADIUS_RANGE = 24;

  /** The failures per variable that end a search at the incumbent, and any other search. */
  private static final double PATIENCE = 2;

  private static final double OTHER_PATIENCE = 0.7;
  private static final int LEAST_PATIENCE = 3;

  /** A search takes at most so many evaluations per variable. */
  private static final int LONGEST = 60;

  /** A model has this multiple of the points that fix a quadratic, within a limit. */
  private static final double POINTS = 1.3;

  private static final int MOST_POINTS = 70;

  /** After so many failures in a row, a random point keeps the models' points spread out. */
  private static final int RANDOM_EVERY = 4;

  /** The most choices of one category that are tried at once. */
  private static final int MOST_CHOICES = 12;

  private final RunContext run;
  private final Evaluator evaluator;
  private final ModelAxis[] plainAxes;
  private final ModelAxis[] logAxes;
  private final SplitMix64 random;
  private final UnaryOperator<Sample> localSolver;
  private final Batch batch;

  private SearchAxes axes;
  private KnownPoints known;
  private Sample best;
  private double radius;
  private int width;
  private int evaluations;

  /** The proposals of this search that beat the best value but were infeasible. */
  private final List<double[]> infeasible = new ArrayList<>();

  /** Searches that leave the last digits of the continuous variables to {@code localSolver}. */
  public DiscreteTrustRegion(RunContext run, SplitMix64 random, UnaryOperator<Sample> localSolver) {
    this.run = run;
    this.evaluator = run.evaluator();
    this.random = random;
    this.localSolver = localSolver;
    this.batch = evaluator.newBatch();
    plainAxes = modelAxes(false);
    logAxes = modelAxes(true);
  }

  private ModelAxis[] modelAxes(boolean prefersLog) {
    return IntStream.range(0, run.space().dimension())
        .mapToObj(a -> new ModelAxis(run.space(), a, run.spec().linearEqualities(), prefersLog))
        .toArray(ModelAxis[]::new);
  }

  /**
   * Searches from an evaluated point, and returns the best that it finds.
   *
   * @param held the axis of a category that must keep its choice, or {@link #NONE_HELD}
   * @param proposals how many points each model proposes
   */
  public Sample from(Sample start, double firstRadius, int held, int proposals) {
    // Sums are simple in the values, and products in their logarithms. Later searches try either.
    boolean logs = axes != null && random.uniform() < 0.5;
    axes = new SearchAxes(run.space(), logs ? logAxes : plainAxes, held, random);
    best = start;
    radius = firstRadius;
    width = proposals;
    evaluations = 0;
    infeasible.clear();
    known = new KnownPoints(run, box());
    if (leads()) {
      tryChoices();
    }
    sampleAxes();
    do {
      descend();
    } while (evaluations < LONGEST * axes.size() && tryChoices());
    return best;
  }

  private TrustBox box() {
    return new TrustBox(axes, best.x(), radius);
  }

  private boolean leads() {
    return !best.losesTo(evaluator.best().value(), evaluator.best().violation());
  }

  /**
   * Evaluates a point along each ordered axis, unless enough points with these choices are near.
   */
  private void sampleAxes() {
    TrustBox box = box();
    int n = axes.ordered.length;
    if (known.nearest(box, n).stream().filter(point -> point.distance < NEAR).count() >= n) {
      return;
    }
    List<double[]> points = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      int variable = axes.ordered[j].variable;
      boolean up =
          box.low[j] == box.centre[variable]
              || (box.high[j] > box.centre[variable] && random.uniform() < 0.5);
      points.add(with(box.centre, variable, up ? box.high[j] : box.low[j]));
      if (leads()) {
        points.add(with(box.centre, variable, up ? box.low[j] : box.high[j]));
      }
    }
    evaluate(points);
  }

  /** Evaluates the best point with other choices of each category. Returns whether one gained. */
  private boolean tryChoices() {
    Sample before = best;
    List<double[]> points = new ArrayList<>();
    for (int a : axes.categories) {
      Axis axis = run.space().axis(a);
      double choices = axis.lastLevel() - axis.firstLevel() + 1;
      for (int k = 0; k < choices; k++) {
        if (random.uniform() * choices < MOST_CHOICES) {
          points.add(with(best.x(), run.space().variable(a), axis.value(axis.firstLevel() + k)));
        }
      }
    }
    evaluate(points);
    return !best.equals(before);
  }

  private static double[] with(double[] x, int variable, double value) {
    double[] changed = x.clone();
    changed[variable] = value;
    return changed;
  }

  private void descend() {
    boolean shrunk = false;
    int failures = 0;
    for (int round = 1; failures < patience() && evaluations < LONGEST * axes.size(); round++) {
      Sample before = best;
      TrustBox box = box();
      List<double[]> points = propose(box);
      if (points.isEmpty() || round % RANDOM_EVERY == 0) {
        points.add(randomPoint(box));
      }
      evaluate(points);
      restoreFeasibility();
      double[] x = best.x();
      double step =
          IntStream.range(0, box.scale.length)
              .mapToDouble(j -> Math.abs(box.stepToValue(j, x[axes.ordered[j].variable])))
              .max()
              .orElse(0);
      double least = leastRadius();
      if (!best.equals(before)
          && (!axes.haveSameLevels(x, box.centre) || (step > 0.3 && !shrunk))) {
        failures = 0;
        round = 0;
        shrunk = false;
        radius = Math.min(LARGEST_RADIUS, Math.max(least, radius * (step > 0.7 ? GROWTH : 1)));
      } else if (shrunk || radius * SHRINK < least) {
        shrunk = true;
        failures += Math.min(width, 2);
        double range = isLate() ? LATE_RADIUS_RANGE : RADIUS_RANGE;
        radius = random.scale(least, Math.min(LARGEST_RADIUS, range * least));
      } else {
        radius *= SHRINK;
      }
    }
  }

  private boolean isLate() {
    return run.evaluations() > (long) LATE * run.space().dimension();
  }

  private double patience() {
    return LEAST_PATIENCE + (leads() || isLate() ? PATIENCE : OTHER_PATIENCE) * axes.size();
  }

  private double leastRadius() {
    double least = axes.hasContinuous() ? CONTINUOUS_RADIUS : LARGEST_RADIUS;
    double[] x = best.x();
    for (int j = 0; j < axes.discrete; j++) {
      least = Math.min(least, axes.ordered[j].gap(x[axes.ordered[j].variable]));
    }
    return least;
  }

  private List<double[]> propose(TrustBox box) {
    int n = axes.ordered.length + 2 * axes.modelledCategories.length;
    int count = (int) Math.min(POINTS * n * (n + 3) / 2 + 2, Math.max(MOST_POINTS, 3 * n));
    Proposals proposals =
        new Proposals(
            width,
            axes,
            x ->
                !evaluator.archive().contains(x)
                    && !known.cannotBeat(x, best.feasibleValue())
                    && !known.ruleOut(box, x));
    ModelProblem.fit(run, box, new KnownPoint(best, axes), known.nearest(box, count))
        .ifPresent(problem -> new ModelMinimizer(run, problem, proposals, random).run());
    return proposals.points();
  }

  /** The centre, with about three of its variables drawn anew. */
  private double[] randomPoint(TrustBox box) {
    double[] x = box.centre.clone();
    for (int k = 0; k < 3 && axes.size() > 0; k++) {
      int j = (int) (random.uniform() * axes.size());
      if (j < axes.ordered.length) {
        int variable = axes.ordered[j].variable;
        x[variable] =
            axes.ordered[j].moved(box.centre[variable], radius * (2 * random.uniform() - 1));
      } else if (k == 0) {
        int a = axes.categories[j - axes.ordered.length];
        x[run.space().variable(a)] = run.space().axis(a).toUser(random.uniform());
      }
    }
    return x;
  }

  private void evaluate(List<double[]> points) {
    batch.clear();
    points.forEach(batch::add);
    evaluator.evaluate(batch);
    run.stopIfOnTarget();
    evaluations += batch.size();
    for (int i = 0; i < batch.size(); i++) {
      learn(evaluator.sample(batch, i));
    }
  }

  private void learn(Sample sample) {
    known.add(sample);
    best = best.losesTo(sample.value(), sample.violation()) ? sample : best;
  }

  /**
   * Gives the local solver a promising proposal that is infeasible. With inequalities alone, the
   * models first try again at the same levels.
   */
  private void restoreFeasibility() {
    Sample proposal = evaluator.sample(batch, 0);
    if (!axes.hasContinuous()
        || proposal.isFeasible()
        || !Double.isFinite(proposal.violation())
        || (best.isFeasible() && proposal.value() >= best.value())) {
      return;
    }
    double[] x = proposal.x();
    long earlier = infeasible.stream().filter(other -> axes.haveSameLevels(x, other)).count();
    infeasible.add(x);
    if (earlier == (run.spec().layout().equalities() > 0 ? 0 : MODEL_TRIES)) {
      learn(localSolver.apply(proposal));
    }
  }
}
