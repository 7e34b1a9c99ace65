package jdgo.local;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/**
 * The line search of SQP, on an L1 merit function: the objective plus the weighted violations. A
 * trial costs one evaluation and a new gradient n, so it searches more exactly when n is large.
 */
final class LineSearch {
  private static final double ARMIJO = 1e-4;
  private static final int BACKTRACKS = 14;
  private static final int CORRECTIONS = 3;
  private static final int REFINEMENTS = 6;

  /** The most by which a refinement lengthens the step. */
  private static final double GROWTH = 10;

  /** A refinement must change the step by this fraction, divided by the square root of n. */
  private static final double LEAST_CHANGE = 0.4;

  /** The least weight of a violation, as a multiple of its Lagrange multiplier. */
  private static final double WEIGHT = 2;

  /** A correction that must end feasible overshoots by this fraction of the violation. */
  private static final double OVERSHOOT = 0.05;

  /**
   * A step this short is corrected even if it is accepted, so that the run gets feasible points.
   */
  private static final double NEAR = 0.05;

  /** The step lengths of a search with many workers, the likeliest first. */
  private static final double[] LENGTHS = {1, 0.45, 2, 0.15, 0.7, 4, 1.4, 0.04};

  /** So many points of a batch are kept for lengths without a gradient. */
  private static final int SPARE_LENGTHS = 2;

  /** A trial whose gradient is at hand saves a batch, so its gain counts this many times. */
  private static final double GRADIENT_BONUS = 1.5;

  /** The most trials of one batch that come with their gradient. */
  private static final int MOST_GRADIENTS = 2;

  /** With few workers, only so many lengths are tried, which leaves room for other methods. */
  private static final int FEW_LENGTHS = 4;

  /** A length within this fraction of the line's minimum is not refined. */
  private static final double EXACT_ENOUGH = 0.5;

  private boolean fullStepWon;

  private final LocalProblem problem;
  private final FiniteDifferences differences;
  private final Linearization model;
  private final BfgsHessian hessian;
  private final FeasibilityRestoration restoration;
  private final Iterate trial;
  private final double[] weights;
  private final double[] corrected;
  private final double[] bend;
  private final double[] arc;
  private Iterate from;
  private Iterate to;
  private double[] d;
  private double slope;

  /** The merit at {@code to}, less that at {@code from}. */
  private double change;

  LineSearch(
      LocalProblem problem,
      FiniteDifferences differences,
      Linearization model,
      BfgsHessian hessian,
      FeasibilityRestoration restoration) {
    this.restoration = restoration;
    this.problem = problem;
    this.differences = differences;
    this.model = model;
    this.hessian = hessian;
    trial = problem.newPoint();
    weights = new double[trial.rows.length];
    corrected = new double[problem.dimension()];
    bend = new double[problem.dimension()];
    arc = new double[problem.dimension()];
  }

  /** Forgets the weights. */
  void reset() {
    Arrays.fill(weights, 0);
  }

  /** Prepares a search along a step, and returns the gain in merit that the slopes promise. */
  double aim(Iterate start, double[] step) {
    from = start;
    d = step;
    slope = Vectors.dot(differences.slopes[0], d);
    for (int k = 1; k < weights.length; k++) {
      // Powell's rule: a weight stays above its multiplier, and sinks by halves.
      double least = WEIGHT * Math.abs(model.multiplier(k));
      weights[k] = Math.max(least, (weights[k] + least) / 2);
      slope += weights[k] * (model.missAfter(from, k, d) - model.miss(k, model.level(from, k)));
    }
    return -slope;
  }

  /** Finds a point of lower merit, if there is one at more than {@code shortest} of the step. */
  boolean search(Iterate result, double shortest) {
    to = result;
    if (problem.width() > 1 && searchAtOnce(shortest)) {
      return true;
    }
    to.place(from.u, 1, d);
    change = evaluate(to);
    Arrays.fill(bend, 0);
    boolean free = isFree();
    if (!free) {
      correct();
    }
    double length = 1;
    double beyond = Double.NaN;
    double changeBeyond = Double.NaN;
    for (int i = 0; !(change < ARMIJO * length * slope); i++) {
      beyond = length;
      changeBeyond = change;
      double share = Double.isFinite(change) ? vertex(length, change) / length : 0.3;
      length *= Vectors.clamp(share, 0.1, 0.5);
      if (i == BACKTRACKS || length < shortest) {
        return false;
      }
      System.arraycopy(d, 0, arc, 0, d.length);
      Vectors.add(arc, length, bend);
      to.place(from.u, length, arc);
      change = evaluate(to);
      if (isRuledOut(to)) {
        restoration.project(to, 2);
        change = merit(to);
        free = false;
      }
      free &= to.violation == 0;
    }
    if (free) {
      refine(length, beyond, changeBeyond);
    }
    return true;
  }

  /**
   * Tries several lengths in one batch, the likeliest with the neighbours for their gradients.
   * False if none is acceptable, or if constraints call for the corrections of the serial search.
   */
  private boolean searchAtOnce(double shortest) {
    int width = problem.width();
    int cost = 1 + differences.points();
    // While full steps succeed, the next one is worth its gradient even if that takes two batches.
    int withGradient =
        Math.min(
            MOST_GRADIENTS,
            width >= cost + (fullStepWon ? 0 : 2)
                ? Math.max(1, (width - SPARE_LENGTHS) / cost)
                : fullStepWon ? 1 : 0);
    int count =
        Math.min(
            Math.min(Math.max(FEW_LENGTHS, width / 3), LENGTHS.length),
            Math.max(withGradient, width - withGradient * (cost - 1)));
    problem.begin(from);
    for (int k = 0; k < count; k++) {
      trial.place(from.u, LENGTHS[k], d);
      if (k < withGradient) {
        differences.anticipate(from, trial, hessian);
      } else {
        problem.add(trial);
      }
    }
    problem.prefetch();
    int chosen = -1;
    double best = 0;
    for (int k = 0; k < count; k++) {
      trial.place(from.u, LENGTHS[k], d);
      problem.recall(trial);
      double merit = merit(trial);
      double score = merit * (k < withGradient ? GRADIENT_BONUS : 1);
      if (merit < ARMIJO * LENGTHS[k] * slope
          && score < best
          && LENGTHS[k] >= shortest
          && (k == 0 || trial.violation == 0)) {
        to.set(trial);
        chosen = k;
        best = score;
      }
    }
    if (chosen < 0 || to.violation > 0 || !isFree()) {
      fullStepWon = chosen == 0;
      return fullStepWon && to.violation == 0;
    }
    tryLineMinimum(chosen, withGradient);
    return true;
  }

  /** BFGS learns faster from exact searches, so the line's minimum is tried with its gradient. */
  private void tryLineMinimum(int chosen, int withGradient) {
    double exact =
        Vectors.clamp(vertex(LENGTHS[chosen], merit(to)), LENGTHS[chosen] / 2, 3 * LENGTHS[chosen]);
    double off = Math.abs(exact / LENGTHS[chosen] - 1);
    fullStepWon = Math.abs(exact - 1) < EXACT_ENOUGH;
    if (off > (chosen < withGradient ? EXACT_ENOUGH : 0)) {
      trial.place(from.u, exact, d);
      problem.begin(from);
      differences.anticipate(from, trial, hessian);
      problem.prefetch();
      problem.recall(trial);
      if (trial.violation == 0 && merit(trial) < merit(to) * (chosen < withGradient ? 1 : 0.8)) {
        to.set(trial);
      }
    }
  }

  /** Whether no constraint is active or violated in this step. */
  private boolean isFree() {
    for (int k = 1; k < weights.length; k++) {
      if (model.multiplier(k) != 0 || model.miss(k, model.level(to, k)) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a point has no value, and its constraints say why. */
  private static boolean isRuledOut(Iterate point) {
    return !point.hasValue() && point.violation < Double.POSITIVE_INFINITY;
  }

  private double evaluate(Iterate point) {
    problem.evaluate(point);
    return merit(point);
  }

  private double merit(Iterate point) {
    double merit = model.level(point, 0) - model.level(from, 0);
    for (int k = 1; k < weights.length; k++) {
      double miss = model.miss(k, model.level(point, k));
      merit += weights[k] * (miss - model.miss(k, model.level(from, k)));
    }
    return Double.isNaN(merit) ? Double.POSITIVE_INFINITY : merit;
  }

  /** Second-order corrections of the full step, as long as it is infeasible and they help. */
  private void correct() {
    for (int i = 0; i < CORRECTIONS && to.violation > 0 && !model.isRelaxed(); i++) {
      boolean hidden = !to.hasValue();
      boolean accepted = change < ARMIJO * slope;
      if (accepted && (i > 0 || Vectors.largest(d) > NEAR)) {
        return;
      }
      if (isRuledOut(to)) {
        model.noteHidden();
      }
      double overshoot = hidden ? OVERSHOOT * (4 + 8 * i) : accepted ? OVERSHOOT : 0;
      if (!model.correct(from, to, hessian, overshoot, corrected)) {
        return;
      }
      trial.place(from.u, 1, corrected);
      Vectors.subtract(trial.u, to.u, arc);
      if (!(Vectors.norm(arc) < Vectors.norm(d))) {
        return;
      }
      double merit = evaluate(trial);
      if (!(merit < change || (hidden && trial.violation < to.violation))) {
        return;
      }
      to.set(trial);
      change = merit;
      Vectors.subtract(corrected, d, bend);
    }
  }

  /**
   * The minimizer of the parabola with the slope at the start that passes through one trial, or
   * +Inf.
   */
  private double vertex(double length, double merit) {
    double excess = merit - slope * length;
    return excess > 0 ? -slope * length * length / (2 * excess) : Double.POSITIVE_INFINITY;
  }

  /** Moves an accepted step nearer to the line's minimum. {@code beyond} is NaN, or too far. */
  private void refine(double accepted, double beyond, double changeBeyond) {
    double low = 0;
    double atLow = 0;
    double best = accepted;
    double high = beyond;
    double atHigh = changeBeyond;
    double enough = LEAST_CHANGE / Math.sqrt(d.length);
    for (int i = 0; i < REFINEMENTS && -change > 10 * differences.noise(from); i++) {
      double next;
      if (i > 0 && Double.isFinite(atHigh)) {
        next = vertex(low, atLow, best, high, atHigh);
      } else {
        next = low == 0 ? vertex(best, change) : vertex(0, 0, best, low, atLow);
      }
      double farthest = Double.isNaN(high) ? GROWTH * best : (best + high) / 2;
      next = Vectors.clamp(next, (low + best) / 2, farthest);
      if (Math.abs(next - best) < enough * best) {
        return;
      }
      trial.place(from.u, next, d);
      double merit = evaluate(trial);
      boolean better = merit < change && trial.violation == 0;
      if (better == (next > best)) {
        low = better ? best : next;
        atLow = better ? change : merit;
      } else {
        high = better ? best : next;
        atHigh = better ? change : merit;
      }
      if (better) {
        to.set(trial);
        best = next;
        change = merit;
      } else if (trial.violation > 0) {
        return;
      }
    }
  }

  /** The same for the parabola through two trials and the best one. */
  private double vertex(double a, double atA, double best, double b, double atB) {
    double towardsA = (atA - change) / (a - best);
    double curvature = ((atB - change) / (b - best) - towardsA) / (b - a);
    return curvature > 0 ? (a + best) / 2 - towardsA / (2 * curvature) : Double.POSITIVE_INFINITY;
  }
}
