package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * One run of CMA-ES with the active update: a normal distribution whose mean, size and shape follow
 * the better half of its points. It reads ranks alone, so kinks, steps and noise do not mislead it.
 */
final class CmaEs {
  /** In the unit cube, a cloud beyond these sizes has nothing left to tell. */
  private static final double SMALLEST = 1e-13;

  private static final double WIDEST = 0.5;

  /** On a plateau the cloud grows by this factor, but only so often. */
  private static final double FLAT_GROWTH = 1.4;

  private static final int FLAT_GENERATIONS = 10;

  /** A run ends after so many generations in a row that settle far above the record. */
  private static final int HOPELESS_GENERATIONS = 3;

  private final int n;
  private final int size;
  private final CmaParameters rates;
  private final Covariance covariance;
  private final RankedPopulation standings;
  private final double[] mean;
  private final double[] stepPath;
  private final double[] shapePath;
  private final double[][] normals;
  private final double[][] steps;
  private final double[] point;
  private double sigma;
  private int flat;
  private int hopeless;
  private int stagnant;
  private int generations;
  private double leastValue = Double.POSITIVE_INFINITY;
  private double leastViolation = Double.POSITIVE_INFINITY;

  CmaEs(double[] mean, double sigma, int size) {
    this.n = mean.length;
    this.mean = mean;
    this.sigma = sigma;
    this.size = size;
    covariance = new Covariance(n);
    rates = new CmaParameters(n, size, covariance.ease());
    standings = new RankedPopulation(size);
    stepPath = new double[n];
    shapePath = new double[n];
    normals = new double[size][n];
    steps = new double[size][n];
    point = new double[n];
  }

  /** Adds a generation to the trials, in opposite pairs, which cancel much of the chance. */
  void propose(SplitMix64 draws, UnitBatch trials) {
    for (int member = 0; member < size; member++) {
      boolean mirror = member % 2 == 1;
      for (int j = 0; j < n; j++) {
        normals[member][j] = mirror ? -normals[member - 1][j] : draws.normal();
      }
      covariance.shape(normals[member], steps[member]);
      for (int j = 0; j < n; j++) {
        point[j] = mean[j] + sigma * steps[member][j];
      }
      trials.add(point);
    }
  }

  /** Learns from the evaluated generation. False if the run is over. */
  boolean learn(UnitBatch trials, Sample best) {
    for (int member = 0; member < size; member++) {
      standings.take(trials, member);
    }
    standings.sort();
    generations++;
    recombine(normals);
    follow(stepPath, rates.stepPath, 1);
    double pace = Math.sqrt(Vectors.dot(stepPath, stepPath)) / rates.normalLength;
    recombine(steps);
    // While the size is far too small, the path would stretch the shape instead.
    follow(shapePath, rates.shapePath, pace < 1.4 + 2.0 / (n + 1) ? 1 : 0);
    for (int j = 0; j < n; j++) {
      mean[j] += sigma * point[j];
    }
    reshape();
    sigma *= StrictMath.exp(Math.min(1, rates.stepPath / rates.damping * (pace - 1)));
    if (standings.isFlat()) {
      flat++;
      sigma *= FLAT_GROWTH;
    }
    double extent = extent();
    sigma = Math.min(sigma, WIDEST / extent);
    return covariance.refactor() && sigma * extent > SMALLEST && hasProspects(best);
  }

  /** Leaves the weighted mean of the better half in {@code point}. */
  private void recombine(double[][] vectors) {
    Arrays.fill(point, 0);
    for (int rank = 0; rates.weights[rank] > 0; rank++) {
      double[] vector = vectors[standings.at(rank)];
      for (int j = 0; j < n; j++) {
        point[j] += rates.weights[rank] * vector[j];
      }
    }
  }

  private void follow(double[] path, double rate, double heed) {
    double gain = heed * Math.sqrt(rate * (2 - rate) * rates.parents);
    for (int j = 0; j < n; j++) {
      path[j] = (1 - rate) * path[j] + gain * point[j];
    }
  }

  private void reshape() {
    double total = 0;
    for (double weight : rates.weights) {
      total += weight;
    }
    covariance.scale(1 - rates.rankOne - rates.rankMany * total);
    covariance.add(rates.rankOne, shapePath);
    for (int rank = 0; rank < size; rank++) {
      double[] normal = normals[standings.at(rank)];
      double weight = rates.weights[rank];
      double bounded = weight > 0 ? weight : weight * n / Vectors.dot(normal, normal);
      covariance.add(rates.rankMany * bounded, steps[standings.at(rank)]);
    }
  }

  private double extent() {
    double extent = 0;
    for (int j = 0; j < n; j++) {
      extent = Math.max(extent, covariance.deviation(j));
    }
    return extent;
  }

  private boolean hasProspects(Sample best) {
    int middle = size / 2;
    stagnant++;
    if (Sample.isBetter(
        standings.value(middle), standings.violation(middle), leastValue, leastViolation)) {
      leastValue = standings.value(middle);
      leastViolation = standings.violation(middle);
      stagnant = 0;
    }
    hopeless = standings.isHopeless(best) ? hopeless + 1 : 0;
    // Near Hansen's rule for stagnation: a longer run has earned more patience.
    double patience = 20 + 30.0 * n / size + 0.2 * generations;
    return flat < FLAT_GENERATIONS && hopeless < HOPELESS_GENERATIONS && stagnant < patience;
  }
}
