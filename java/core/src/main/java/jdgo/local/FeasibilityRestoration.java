package jdgo.local;

import jdgo.numeric.Vectors;

/** Gauss-Newton steps towards feasibility, which ignore the objective. */
final class FeasibilityRestoration {
  private static final int BACKTRACKS = 8;

  /**
   * A step must remove this fraction of the violation, or the search is at a local minimum of it.
   */
  private static final double LEAST_GAIN = 1e-3;

  private final LocalProblem problem;
  private final Linearization model;
  private final Iterate trial;
  private final double[] d;

  FeasibilityRestoration(LocalProblem problem, Linearization model) {
    this.problem = problem;
    this.model = model;
    trial = problem.newPoint();
    d = new double[problem.dimension()];
  }

  /** Moves the point where the slopes were measured to a less violating one, if it finds one. */
  boolean step(Iterate point) {
    if (!model.towardsFeasibility(point, 0.1, d)) {
      return false;
    }
    double before = misses(point, point);
    double length = 1;
    for (int i = 0; i < BACKTRACKS && length * Vectors.largest(d) > 1e-15; i++) {
      if (lowers(point, length, (1 - LEAST_GAIN) * before)) {
        return true;
      }
      length *= 0.4;
    }
    return false;
  }

  /** Moves a point near the last one measured towards feasibility, with no new slopes. */
  void project(Iterate point, int tries) {
    double overshoot = 0.5;
    for (int i = 0; i < tries && point.violation > 0; i++) {
      if (!model.towardsFeasibility(point, overshoot, d)
          || !lowers(point, 1, misses(point, point))) {
        return;
      }
      overshoot *= 2;
    }
  }

  private boolean lowers(Iterate point, double length, double bound) {
    trial.place(point.u, length, d);
    problem.evaluate(trial);
    boolean lower = trial.violation == 0 || misses(trial, point) < bound;
    if (lower) {
      point.set(trial);
    }
    return lower;
  }

  /** The sum of squares that a step from {@code from} minimizes. */
  private double misses(Iterate point, Iterate from) {
    double sum = 0;
    for (int k = 1; k < point.rows.length; k++) {
      double unit = Math.max(model.length(k), model.miss(k, model.level(from, k)));
      double miss = model.miss(k, model.level(point, k)) / unit;
      sum += miss * miss;
    }
    return sum;
  }
}
