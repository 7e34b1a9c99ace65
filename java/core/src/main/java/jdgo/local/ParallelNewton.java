package jdgo.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.numeric.Vectors;
import jdgo.surrogate.Quadratic;

/**
 * Newton's method in a trust region, for many workers and no constraints. One batch holds the steps
 * for several radii, and the finite differences for the full Hessian at the likeliest of them. That
 * takes more evaluations than quasi-Newton steps, but far fewer batches.
 */
final class ParallelNewton {
  /** It is used if the differences for one Hessian fill at most so many batches. */
  private static final double MOST_BATCHES = 2;

  /** The radii to try, as multiples of the current one, the likeliest first. */
  private static final double[] RADII = {1, 0.35, 6, 2.5, 0.1, 0.6, 0.025, 1.6, 0.005};

  private static final int LEAST_TRIALS = 2;

  /**
   * The difference step is this fraction of the last move, within the two limits. Long steps at
   * first look past ripples, as in implicit filtering.
   */
  private static final double STEP_FRACTION = 0.1;

  private static final double SHORTEST_STEP = 1e-6;
  private static final double LONGEST_STEP = 0.05;

  /** Convergence counts only with a step of at most this. */
  private static final double FINE_STEP = 1e-4;

  /** A trial whose Hessian is at hand saves a batch, so its gain counts this many times. */
  private static final double HESSIAN_BONUS = 2;

  /** The search gives way to SQP after so many steps in a row that gain far less than predicted. */
  private static final int POOR_STEPS = 2;

  /** It also gives way once the predicted gain is below this fraction of the value. */
  private static final double CONVERGED = 1e-10;

  /** The most trials of one batch that come with their Hessian. */
  private static final int MOST_HESSIANS = 2;

  /** After a good step, the radius is this multiple of its length. */
  private static final double GROWTH = 2.5;

  private static final int MOST_STEPS = 100;

  private final LocalProblem problem;
  private final int n;
  private final Iterate point;
  private final Iterate trial;
  private double radius;
  private double step = LONGEST_STEP;

  private ParallelNewton(LocalProblem problem, double radius) {
    this.problem = problem;
    this.n = problem.dimension();
    this.point = problem.start();
    this.trial = problem.newPoint();
    this.radius = radius;
  }

  /** Whether the problem has no constraints, and enough workers. */
  static boolean suits(LocalProblem problem) {
    return problem.constraints().count() == 0
        && problem.width() > 2
        && points(problem.dimension()) <= MOST_BATCHES * problem.width();
  }

  private static int points(int n) {
    return (n + 1) * (n + 2) / 2;
  }

  /** Evaluates the start together with the differences for its Hessian. */
  static void prefetchFirst(LocalProblem problem) {
    ParallelNewton newton = new ParallelNewton(problem, 0);
    problem.begin(newton.point);
    newton.addStencil(newton.point.u, LONGEST_STEP);
    problem.prefetch();
  }

  /** Descends while the quadratic model holds. Returns whether it has converged. */
  static boolean minimize(LocalProblem problem, double radius) {
    ParallelNewton newton = new ParallelNewton(problem, radius);
    int poor = 0;
    for (int k = 0; k < MOST_STEPS && poor < POOR_STEPS && suits(problem); k++) {
      Quadratic model = newton.measure();
      if (model == null
          || !(-model.value(newton.stepFor(model, 1))
              > CONVERGED * Math.abs(newton.point.value()))) {
        return model != null && newton.step <= FINE_STEP;
      }
      poor = newton.move(model) < 0.1 ? poor + 1 : 0;
    }
    return false;
  }

  /** The two offsets along an axis: opposite, or both inwards near a bound. */
  private static double offset(double u, double length, int which) {
    double first = u + length > 1 ? -length : length;
    return which == 0 ? first : u - first < 0 || u - first > 1 ? 2 * first : -first;
  }

  /** Adds a centre, two neighbours on each axis, and one for each pair of axes. */
  private void addStencil(double[] centre, double length) {
    Iterate moved = problem.newPoint();
    System.arraycopy(centre, 0, moved.u, 0, n);
    problem.add(moved);
    for (int i = 0; i < n; i++) {
      moved.u[i] = centre[i] + offset(centre[i], length, 1);
      problem.add(moved);
      moved.u[i] = centre[i] + offset(centre[i], length, 0);
      problem.add(moved);
      for (int j = 0; j < i; j++) {
        moved.u[j] = centre[j] + offset(centre[j], length, 0);
        problem.add(moved);
        moved.u[j] = centre[j];
      }
      moved.u[i] = centre[i];
    }
  }

  /** The quadratic through the stencil at the current point; null if a value is missing. */
  private Quadratic measure() {
    problem.begin(point);
    addStencil(point.u, step);
    problem.prefetch();
    Quadratic model = new Quadratic(n);
    double[] first = new double[n];
    for (int i = 0, k = 1; i < n; i++) {
      double a = offset(point.u[i], step, 0);
      double b = offset(point.u[i], step, 1);
      double second = problem.value(k++) - point.value();
      first[i] = problem.value(k++) - point.value();
      model.hessian[i][i] = 2 * (first[i] / a - second / b) / (a - b);
      model.gradient[i] = first[i] / a - model.hessian[i][i] * a / 2;
      for (int j = 0; j < i; j++) {
        model.hessian[i][j] =
            (problem.value(k++) - point.value() - first[i] - first[j])
                / (a * offset(point.u[j], step, 0));
        model.hessian[j][i] = model.hessian[i][j];
      }
    }
    problem.count(n + 1);
    return Double.isFinite(model.value(first)) ? model : null;
  }

  private double[] stepFor(Quadratic model, double multiple) {
    return model.minimizer(
        multiple * radius,
        Arrays.stream(point.u).map(u -> -u).toArray(),
        Arrays.stream(point.u).map(u -> 1 - u).toArray());
  }

  /**
   * Moves to the best trial. Returns its gain as a fraction of the predicted one; 0 without a gain.
   */
  private double move(Quadratic model) {
    List<double[]> steps = trialSteps(model);
    int withHessian =
        Math.min(
            steps.size(),
            Math.max(1, Math.min(MOST_HESSIANS, (problem.width() - LEAST_TRIALS + 1) / points(n))));
    int room = Math.floorMod(-withHessian * points(n), problem.width());
    int count = Math.min(steps.size(), Math.max(LEAST_TRIALS, withHessian + room));
    problem.begin(point);
    for (int k = 0; k < count; k++) {
      trial.place(point.u, 1, steps.get(k));
      problem.add(trial);
      if (k < withHessian) {
        addStencil(trial.u, differenceStep(steps.get(k)));
      }
    }
    problem.prefetch();
    Iterate from = problem.newPoint();
    from.set(point);
    double[] chosen = null;
    double best = 0;
    for (int k = 0; k < count; k++) {
      trial.place(from.u, 1, steps.get(k));
      problem.recall(trial);
      double score = (from.value() - trial.value()) * (k < withHessian ? HESSIAN_BONUS : 1);
      if (score > best) {
        best = score;
        chosen = steps.get(k);
        point.set(trial);
      }
    }
    problem.count(2);
    if (chosen == null) {
      radius = steps.stream().limit(count).mapToDouble(Vectors::norm).min().getAsDouble() / 5;
      step = Vectors.clamp(STEP_FRACTION * radius, SHORTEST_STEP, step);
      return 0;
    }
    double ratio = (point.value() - from.value()) / model.value(chosen);
    step = differenceStep(chosen);
    radius = Vectors.norm(chosen) * (ratio > 0.6 ? GROWTH : 1);
    return ratio < 0 ? 1 : ratio;
  }

  /** The steps for all radii. Where the Newton step is shorter than a radius, multiples of it. */
  private List<double[]> trialSteps(Quadratic model) {
    double[] full = stepFor(model, 1);
    double length = Vectors.norm(full) / radius;
    List<double[]> steps = new ArrayList<>();
    for (double multiple : RADII) {
      double[] step = stepFor(model, multiple * length);
      boolean inside = multiple > 1 && Vectors.norm(step) < 0.9 * multiple * length * radius;
      steps.add(
          multiple == 1
              ? full
              : inside && length < 0.99
                  ? Arrays.stream(step).map(s -> s * multiple).toArray()
                  : step);
    }
    return steps;
  }

  private static double differenceStep(double[] move) {
    return Vectors.clamp(STEP_FRACTION * Vectors.norm(move), SHORTEST_STEP, LONGEST_STEP);
  }
}
