package jdgo.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.numeric.Vectors;

/**
 * A derivative-free Gauss-Newton method in a trust region. Every evaluation adds a secant to the
 * {@link SecantModel}, so a step costs one. A probe measures a slope anew only when its error is
 * expected to cost more than the next step would gain.
 */
final class GaussNewton {
  /** The linear algebra of a step grows as n cubed, so beyond this the SQP searches. */
  static final int MOST_VARIABLES = 200;

  /** The search ends when the gain that is left is below this fraction of the sum of squares. */
  private static final double TOLERANCE = 1e-11;

  /** The same while it is behind the incumbent, and the fraction of the gap to that. */
  private static final double LOOSE_TOLERANCE = 1e-6;

  private static final double GAP_FRACTION = 1e-3;

  /** A step below this length is lost in rounding. */
  private static final double SHORTEST = 1e-15;

  /** The first radius in units of the scales, over the caller's in the cube; and the greatest. */
  private static final double FIRST_RADIUS = 4;

  private static final double MOST_RADIUS = 3;

  /** The least scale at the start, as a fraction of a variable's range. */
  private static final double FIRST_SCALE = 0.01;

  /** A step fails below this ratio of actual to predicted gain, and is good above the second. */
  private static final double POOR = 0.1;

  private static final double GOOD = 0.6;

  /**
   * The expected loss, in gains of the next step, that calls for a probe; and that after a failure.
   */
  private static final double PROBE_LOSS = 3;

  private static final double PROBE_LOSS_AFTER_FAILURE = 0.3;

  /** A point whose sum of squares is this many times the base's would spoil the model. */
  private static final double HUGE = 100;

  /** With {@code maxpending}, further slots try these multiples of a step. */
  private static final double[] OTHER_LENGTHS = {0.4, 2, 0.1};

  private final LocalProblem problem;
  private final int n;
  private final int m;
  private final SecantModel model;
  private final SlopeProbes probes;

  /** The distance in the cube over which each variable is expected to act almost linearly. */
  private final double[] scale;

  /** The factors of the outputs in the gradient of the Lagrangian: residuals, then multipliers. */
  private final double[] factors;

  private FitPoint base;
  private double radius;

  /** The weight of the violation in the merit function. */
  private double penalty;

  /** Whether the residuals are so large that their curvature must enter the Hessian. */
  private boolean large;

  /**
   * Counts in a row: failed steps, probes, steps lost in noise, and slow steps with large
   * residuals.
   */
  private int failures;

  private int probed;
  private int lostInNoise;
  private int slow;

  /** The greatest squared norm of a column of the scaled Jacobian. */
  private double steepest;

  /** The standard deviation of the sum of squares from noise, and the highest noise estimated. */
  private double scatter;

  private double highestNoise;
  private boolean converged;

  private GaussNewton(LocalProblem problem, FitPoint start, double radius) {
    this.problem = problem;
    this.base = start;
    this.radius = FIRST_RADIUS * radius;
    n = problem.dimension();
    m = start.outputs.length - problem.constraints().count();
    model = new SecantModel(n, m, start.outputs.length);
    factors = new double[start.outputs.length];
    scale = new double[n];
    Arrays.setAll(scale, j -> problem.scale(j, start.u[j], FIRST_SCALE));
    probes = new SlopeProbes(problem, model, scale);
  }

  /**
   * Descends from the problem's best point. The SQP takes over where constraints stop it short, or
   * where the residuals are so large that J'J says little about the Hessian.
   */
  static void minimize(LocalProblem problem, double radius, boolean central) {
    FitPoint start = problem.fitStart();
    if (!start.hasValue()) {
      Sqp.minimize(problem, radius, central);
      return;
    }
    GaussNewton search = new GaussNewton(problem, start, radius);
    try {
      search.descend();
      boolean solved = search.converged && search.base.sample.isFeasible();
      if (search.isSlow() || (!solved && problem.constraints().count() > 0)) {
        Sqp.minimize(problem, radius, central);
      }
    } finally {
      problem.noteEnd(search.converged, search.isFlat(), search.resolution());
    }
  }

  private void descend() {
    boolean goesOn = probes.alongAxes(base);
    for (int left = 200 * (n + 5); goesOn && left > 0 && !isSlow(); left--) {
      problem.checkDeadline();
      goesOn =
          (model.fit(base.u, scale) || (probes.alongAxes(base) && model.fit(base.u, scale)))
              && iterate();
    }
  }

  private boolean isSlow() {
    return slow > n / 2 + 3;
  }

  /** Whether some variable has no effect on the residuals here. */
  private boolean isFlat() {
    return Arrays.stream(model.slopes)
        .anyMatch(slopes -> squared(slopes) < 1e-10 * base.sample.value());
  }

  /** The difference between sums of squares that rounding and noise can explain. */
  private double resolution() {
    return 1e-18 * steepest + 5 * scatter;
  }

  private double squared(double[] slopes) {
    return Vectors.dot(slopes, slopes, 0, m);
  }

  /** One step or one probe. False when the search is over. */
  private boolean iterate() {
    System.arraycopy(base.outputs, 0, factors, 0, m);
    double[] changes = model.changesOf(factors);
    double[][] curvatures = model.weights().hessian(changes);
    GaussNewtonStep next =
        new GaussNewtonStep(problem, model, base, scale, large ? curvatures : null);
    if (!next.solve(radius)) {
      return false;
    }
    steepest = Arrays.stream(model.slopes).mapToDouble(this::squared).max().getAsDouble();
    double curvature = model.weights().curvature(changes);
    scatter = 2 * curvature * model.noise();
    double gain = meritGain(next);
    double tolerated = (failures > 0 ? PROBE_LOSS_AFTER_FAILURE : PROBE_LOSS) * gain;
    if (probed < n && curvature * curvature * next.loss() > Math.max(negligible(), tolerated)) {
      int count = probes.along(base, next.mostUncertain());
      probed += count;
      if (count > 0) {
        return true;
      }
    }
    // The first probes alone say nothing about their errors, so they cannot end the search.
    if (isOver(next, gain, curvature > 0 || failures > 0)) {
      converged = !next.isDamped() || model.isNoisy() || base.sample.value() <= resolution();
      return false;
    }
    for (int k = m; k < factors.length; k++) {
      factors[k] = next.multiplier(k - m);
    }
    probed = 0;
    tryStep(next, gain, curvatures);
    return true;
  }

  /**
   * The predicted fall of the merit function, with a penalty that makes nearing the constraints
   * pay.
   */
  private double meritGain(GaussNewtonStep next) {
    double restored = next.restored();
    if (restored > 0) {
      penalty =
          Math.max(
              penalty / 2,
              Math.max(-3 * next.gain() / restored, 1e-6 * (base.sample.value() + steepest)));
    }
    return next.gain() + penalty * restored;
  }

  /** The gain that is not worth a step. */
  private double negligible() {
    double value = base.sample.value();
    // One of this search's own probes may be the incumbent.
    double gap = Math.min(value, problem.best().value()) - problem.incumbentValue();
    double wanted =
        gap > 0
            ? Math.max(LOOSE_TOLERANCE * value + 1e-20 * steepest, GAP_FRACTION * gap)
            : TOLERANCE * value;
    return Math.max(wanted, scatter / 10);
  }

  private boolean isOver(GaussNewtonStep next, double gain, boolean isTested) {
    boolean settled = gain <= negligible() && (base.sample.isFeasible() || next.restored() <= 0);
    return (settled && isTested) || lostInNoise > n + 3 || Vectors.norm(next.step) < SHORTEST;
  }

  private void tryStep(GaussNewtonStep next, double gain, double[][] curvatures) {
    double length = Vectors.norm(next.step);
    boolean wasVague = model.weights().error(next.step) > length;
    List<FitPoint> trials = evaluate(next.step);
    FitPoint trial = trials.get(0);
    FitPoint best = base;
    for (FitPoint point : trials) {
      best = isUsable(point) && merit(next, point) < merit(next, best) ? point : best;
    }
    // With noise, a step that seems slightly worse is taken, so that a lucky value holds nothing
    // up.
    double slack = model.isNoisy() ? 2 * scatter : 0;
    double actual =
        trial.hasValue() ? merit(next, base) - merit(next, trial) : Double.NEGATIVE_INFINITY;
    double ratio = (actual + slack) / (gain + slack);
    lostInNoise = gain < 2 * slack && actual < slack / 2 ? lostInNoise + 1 : 0;
    if (trial.hasValue()) {
      chooseHessian(next.along(curvatures), gain, actual);
    }
    resize(ratio, length, isUsable(trial), wasVague);
    if (!best.equals(base) || ratio > POOR) {
      moveTo(best.equals(base) ? trial : best);
    }
    if ((failures > 0 && failures % 2 == 0) || lostInNoise == 2) {
      estimateNoise();
    }
  }

  /**
   * Evaluates a step, with probes around its end in free slots. Returns it at each length tried.
   */
  private List<FitPoint> evaluate(double[] step) {
    List<double[]> points = new ArrayList<>();
    points.add(probes.moved(base.u, 1, step));
    probes.fillSlots(points, points.get(0), Vectors.norm(step));
    int afterProbes = points.size();
    for (int k = 0; k < OTHER_LENGTHS.length && points.size() < problem.width(); k++) {
      points.add(probes.moved(base.u, OTHER_LENGTHS[k], step));
    }
    List<FitPoint> found = problem.evaluateFits(points);
    for (FitPoint probe : found.subList(1, afterProbes)) {
      if (probe.hasValue() && isUsable(found.get(0))) {
        model.add(found.get(0), probe);
      }
    }
    found.subList(1, afterProbes).clear();
    found.stream().filter(this::isUsable).forEach(point -> model.add(base, point));
    return found;
  }

  /**
   * As in NL2SOL, the residuals' curvature enters if it would have predicted a slow step better.
   */
  private void chooseHessian(double curvatureTerm, double gain, double actual) {
    double value = base.sample.value();
    double missWithout = gain - actual + (large ? curvatureTerm : 0);
    large =
        actual < 0.2 * value && Math.abs(missWithout - curvatureTerm) < 0.7 * Math.abs(missWithout);
    slow = actual < 0.01 * value && !model.isNoisy() ? slow + (large ? 1 : 0) : 0;
  }

  private void resize(double ratio, double length, boolean usable, boolean wasVague) {
    if (ratio > GOOD) {
      radius = Math.min(MOST_RADIUS, Math.max(0.7 * radius, 2 * length));
    } else if (ratio > POOR) {
      radius = Math.max(radius / 2, length);
    } else if (usable) {
      // If the slope along the step was vague, the new secant mends that, and the length may be
      // right.
      radius = length * (wasVague && failures < n ? 0.9 : 0.5);
    } else {
      radius = 0.3 * length;
    }
    failures = ratio > POOR ? 0 : failures + 1;
  }

  /** A variable near 0 gets the scale at which it changes the residuals by their own size. */
  private void moveTo(FitPoint point) {
    base = point;
    for (int j = 0; j < n; j++) {
      double squares = squared(model.slopes[j]);
      double least = squares > 0 ? scale[j] * Math.sqrt(base.sample.value() / squares) : 1;
      scale[j] = Vectors.clamp(problem.scale(j, base.u[j], least), scale[j] / 10, 3 * scale[j]);
    }
  }

  /** Noise that is found only now has shrunk the radius for no reason. */
  private void estimateNoise() {
    highestNoise = Math.max(highestNoise, model.noise());
    model.estimateNoise(base.u, scale);
    if (model.noise() > highestNoise) {
      radius = Math.max(radius, Math.sqrt(model.noise()));
    }
  }

  private boolean isUsable(FitPoint point) {
    return point.hasValue()
        && (!base.sample.isFeasible()
            || point.sample.value() <= HUGE * base.sample.value() + 1e-4 * steepest);
  }

  private double merit(GaussNewtonStep step, FitPoint point) {
    return point.sample.value() + penalty * step.violation(point.outputs);
  }
}
