package jdgo.local;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/**
 * The simplex method of Nelder and Mead, with the coefficients that Gao and Han (2012) adapt to the
 * dimension. It only compares points, violation first. Trials are clipped to the cube. A simplex
 * can collapse short of a minimum, so it starts again until that brings it nowhere new.
 */
final class NelderMead {
  /** The extent at which a simplex has converged. */
  private static final double TOLERANCE = 1e-9;

  /** A restart that ends this near to where it began confirms the minimum. */
  private static final double SAME_PLACE = 1e-6;

  private static final int RESTARTS = 8;

  private final LocalProblem problem;
  private final int n;
  private final double expansion;
  private final double contraction;
  private final double shrinkage;

  /** The vertices, best first. */
  private final Iterate[] simplex;

  private final double[] sum;
  private final double[] direction;
  private final Iterate reflected;
  private final Iterate trial;

  /** The cap for all rounds together, in sweeps of n steps. */
  private int sweepsLeft;

  private NelderMead(LocalProblem problem) {
    this.problem = problem;
    n = problem.dimension();
    double size = Math.max(n, 2);
    expansion = 1 + 2 / size;
    contraction = 0.75 - 0.5 / size;
    shrinkage = 1 - 1 / size;
    simplex = new Iterate[n + 1];
    Arrays.setAll(simplex, i -> i == 0 ? problem.start() : problem.newPoint());
    sum = new double[n];
    direction = new double[n];
    reflected = problem.newPoint();
    trial = problem.newPoint();
    sweepsLeft = 500 + 50 * n;
  }

  static void minimize(LocalProblem problem, double radius) {
    NelderMead method = new NelderMead(problem);
    double edge = radius;
    for (int round = 0; round <= RESTARTS && method.sweepsLeft > 0; round++) {
      double[] start = method.simplex[0].u.clone();
      method.descend(edge);
      double moved = method.distanceFromBest(start);
      if (moved < SAME_PLACE) {
        return;
      }
      // The sign turns the new simplex away from the side that the last one explored.
      edge = Math.copySign(Vectors.clamp(moved, 10 * SAME_PLACE, radius) / 2, -edge);
    }
  }

  private void descend(double edge) {
    for (int j = 0; j < n; j++) {
      double[] u = simplex[j + 1].u;
      System.arraycopy(simplex[0].u, 0, u, 0, n);
      u[j] += u[j] + edge >= 0 && u[j] + edge <= 1 ? edge : -edge;
    }
    evaluateAllButBest();
    // The tests and the fresh sum cost O(n^2), so they come once in n steps.
    for (; sweepsLeft > 0 && !hasConverged(); sweepsLeft--) {
      addUp();
      for (int i = 0; i < n; i++) {
        step();
      }
    }
  }

  private boolean hasConverged() {
    double extent = 0;
    for (Iterate vertex : simplex) {
      extent = Math.max(extent, distanceFromBest(vertex.u));
    }
    // Two vertices can tie on both sides of a minimum; more hardly do, unless it is flat.
    boolean flat = !simplex[0].beats(simplex[n]) && (n > 1 || extent < SAME_PLACE);
    return flat || extent < TOLERANCE;
  }

  private double distanceFromBest(double[] u) {
    Vectors.subtract(u, simplex[0].u, direction);
    return Vectors.largest(direction);
  }

  private void step() {
    Iterate worst = simplex[n];
    for (int j = 0; j < n; j++) {
      direction[j] = (sum[j] - worst.u[j]) / n - worst.u[j];
    }
    evaluate(reflected, 1);
    if (reflected.beats(simplex[0])) {
      evaluate(trial, expansion);
      replaceWorst(trial.beats(reflected) ? trial : reflected);
    } else if (reflected.beats(simplex[n - 1])) {
      replaceWorst(reflected);
    } else {
      // A reflection that the bounds sent onto the best vertex would collapse the simplex.
      boolean outside = reflected.beats(worst) && !Arrays.equals(reflected.u, simplex[0].u);
      evaluate(trial, outside ? contraction : -contraction);
      if (outside ? !reflected.beats(trial) : trial.beats(worst)) {
        replaceWorst(trial);
      } else {
        shrink();
      }
    }
  }

  /** Evaluates the point so far beyond the centroid, in distances of the worst vertex from it. */
  private void evaluate(Iterate point, double beyond) {
    point.place(simplex[n].u, 1 + beyond, direction);
    problem.evaluate(point);
  }

  private void replaceWorst(Iterate point) {
    Vectors.add(sum, -1, simplex[n].u);
    Vectors.add(sum, 1, point.u);
    simplex[n].set(point);
    rank(n);
  }

  private void shrink() {
    for (int i = 1; i <= n; i++) {
      Vectors.subtract(simplex[i].u, simplex[0].u, direction);
      simplex[i].place(simplex[0].u, shrinkage, direction);
    }
    evaluateAllButBest();
    addUp();
  }

  private void evaluateAllButBest() {
    problem.evaluate(simplex, 1);
    for (int i = 1; i <= n; i++) {
      rank(i);
    }
  }

  /** Moves a vertex ahead of those that it beats. */
  private void rank(int index) {
    Iterate vertex = simplex[index];
    int i = index;
    for (; i > 0 && vertex.beats(simplex[i - 1]); i--) {
      simplex[i] = simplex[i - 1];
    }
    simplex[i] = vertex;
  }

  private void addUp() {
    Arrays.fill(sum, 0);
    for (Iterate vertex : simplex) {
      Vectors.add(sum, 1, vertex.u);
    }
  }
}
