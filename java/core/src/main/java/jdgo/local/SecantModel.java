package jdgo.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * A linear model of each residual and constraint, from the secants between evaluated points. It
 * also estimates their curvature along a step. {@link SecantWeights} does the geometry, which all
 * of them share. Steps and slopes are in units of each variable's scale.
 */
final class SecantModel {
  /** The noise of a function that only rounds, in the unit of {@link #noise}. */
  private static final double LEAST_NOISE = 1e-14;

  /** The levels of noise that are compared. */
  private static final double[] NOISE_LEVELS = {
    LEAST_NOISE, 1e-11, 1e-9, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 5e-3, 0.025
  };

  /** The log-likelihood by which a higher level must win. */
  private static final double EVIDENCE = 2;

  /** The noise is estimated from so many random sums of the residuals. */
  private static final int SKETCHES = 4;

  /**
   * The secants beyond the first n hold at most so many numbers. With noise, twice as many are
   * kept.
   */
  private static final int MOST_NUMBERS = 1 << 20;

  private final int n;
  private final int residuals;
  private final int capacity;
  private final List<Secant> secants = new ArrayList<>();
  private SecantWeights weights;

  /** The error of an evaluation, over the size of the second derivatives. */
  private double noise = LEAST_NOISE;

  /** For each variable, the slopes of the residuals and then of the constraints. */
  final double[][] slopes;

  /** The difference between two evaluations. */
  static final class Secant {
    final double[] middle;
    final double[] step;
    final double[] change;
    final double[] sketch = new double[SKETCHES];

    Secant(FitPoint from, FitPoint to) {
      step = new double[from.u.length];
      Vectors.subtract(to.u, from.u, step);
      middle = from.u.clone();
      Vectors.add(middle, 0.5, step);
      change = new double[from.outputs.length];
      Vectors.subtract(to.outputs, from.outputs, change);
    }
  }

  SecantModel(int n, int residuals, int outputs) {
    this.n = n;
    this.residuals = residuals;
    this.capacity = n + Math.max(3, Math.min(n + 4, MOST_NUMBERS / outputs));
    this.slopes = new double[n][outputs];
  }

  /** Adds the secant between two points that have values, unless they are the same point. */
  void add(FitPoint from, FitPoint to) {
    if (Arrays.equals(from.u, to.u)) {
      return;
    }
    Secant secant = new Secant(from, to);
    SplitMix64 signs = new SplitMix64(1);
    for (int i = 0; i < residuals; i++) {
      for (int s = 0; s < SKETCHES; s++) {
        secant.sketch[s] += (signs.uniform() - 0.5) * secant.change[i];
      }
    }
    secants.add(secant);
  }

  /** Forgets all secants. */
  void clear() {
    secants.clear();
  }

  /** Estimates the slopes at a point. False if the secants do not determine them. */
  boolean fit(double[] u, double[] scale) {
    weights = new SecantWeights(secants, u, scale, noise);
    while (weights.exist() && secants.size() > capacity * (isNoisy() ? 2 : 1)) {
      secants.remove(weights.leastUseful());
      weights = new SecantWeights(secants, u, scale, noise);
    }
    for (int j = 0; j < n && weights.exist(); j++) {
      combine(weights.ofSlope(j), slopes[j]);
      if (!Double.isFinite(Vectors.dot(slopes[j], slopes[j]))) {
        return false;
      }
    }
    return weights.exist();
  }

  private void combine(double[] factors, double[] into) {
    Arrays.fill(into, 0);
    for (int k = 0; k < factors.length; k++) {
      Vectors.add(into, factors[k], secants.get(k).change);
    }
  }

  /** The geometry of the last {@link #fit}. */
  SecantWeights weights() {
    return weights;
  }

  /** The second-order term of each output along a step. */
  double[] secondOrder(double[] step) {
    double[] term = new double[slopes[0].length];
    combine(weights.ofSecondOrder(step), term);
    return term;
  }

  /** The change along each secant of the sum of the outputs, each times its factor. */
  double[] changesOf(double[] factors) {
    return secants.stream().mapToDouble(secant -> Vectors.dot(factors, secant.change)).toArray();
  }

  double noise() {
    return noise;
  }

  boolean isNoisy() {
    return noise > 1e4 * LEAST_NOISE;
  }

  /** Chooses the level of noise by maximum likelihood. More noise needs clear evidence. */
  void estimateNoise(double[] u, double[] scale) {
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < NOISE_LEVELS.length && secants.size() > n + 2; k++) {
      double level = NOISE_LEVELS[k];
      SecantWeights trial = new SecantWeights(secants, u, scale, level);
      double likelihood = trial.exist() ? trial.logLikelihood(secants) : Double.NaN;
      if (likelihood > most + EVIDENCE) {
        most = likelihood;
        noise = level;
      }
    }
  }
}
