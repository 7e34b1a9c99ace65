package jdgo.auto;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * One run of CMA-ES with the active update: a normal distribution whose mean, step size and
 * covariance follow the better half of its points. It uses only ranks, so kinks, steps and noise do
 * not mislead it.
 */
final class CmaEs {
  /** Bounds on the step size: CMA-ES restarts below the first, and is capped at the second. */
  private static final double SMALLEST = 1e-13;

  private static final double WIDEST = 0.5;

  /** On a plateau the step size grows by this factor, for at most so many generations. */
  private static final double FLAT_GROWTH = 1.4;

  private static final int FLAT_GENERATIONS = 10;

  /** A run ends after so many generations in a row that have converged far above the incumbent. */
  private static final int HOPELESS_GENERATIONS = 3;

  private final int n;
  private final int size;
  private final CmaParameters parameters;
  private final Covariance covariance;
  private final RankedPopulation population;
  private final double[] mean;
  private final double[] stepPath;
  private final double[] shapePath;
  private final double[][] normals;
  private final double[][] steps;
  private final double[] point;
  private ModelScreening screening;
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
    parameters = new CmaParameters(n, size, covariance.ease());
    population = new RankedPopulation(size);
    stepPath = new double[n];
    shapePath = new double[n];
    normals = new double[size][n];
    steps = new double[size][n];
    point = new double[n];
  }

  /** Draws, evaluates and learns from one generation. False if the run is over. */
  boolean generation(
      SplitMix64 random, UnitBatch batch, boolean withModel, Supplier<Sample> incumbent) {
    if (withModel && screening == null) {
      screening = new ModelScreening(n, this::whiten, batch);
    }
    double[] suggested = withModel ? screening.suggestion(Math.sqrt(n) + 2.0 * n / (n + 2)) : null;
    for (int member = 0; member < size; member++) {
      // Mirrored pairs reduce the sampling noise.
      for (int j = 0; j < n; j++) {
        normals[member][j] = member % 2 == 1 ? -normals[member - 1][j] : random.normal();
      }
      if (member == size - 1 && suggested != null && Vectors.norm(suggested) > 0) {
        normals[member] = suggested;
      }
      covariance.shape(normals[member], steps[member]);
    }
    boolean exact = true;
    if (withModel) {
      double[][] points = new double[size][n];
      Arrays.setAll(points, member -> place(member, points[member]));
      double[] values = new double[size];
      exact = screening.evaluate(points, values, suggested != null);
      IntStream.range(0, size)
          .forEach(
              member ->
                  population.set(
                      member,
                      values[member],
                      values[member] < Double.POSITIVE_INFINITY ? 0 : values[member]));
    } else {
      batch.clear();
      for (int member = 0; member < size; member++) {
        batch.add(place(member, point));
      }
      batch.evaluate();
      for (int member = 0; member < size; member++) {
        population.set(member, batch.value(member), batch.violation(member));
      }
    }
    return learn() && (!exact || isPromising(incumbent.get()));
  }

  private double[] place(int member, double[] into) {
    for (int j = 0; j < n; j++) {
      into[j] = mean[j] + sigma * steps[member][j];
    }
    return into;
  }

  /** A point in coordinates in which the distribution is standard normal. */
  private double[] whiten(double[] unit) {
    double[] step = new double[n];
    Arrays.setAll(step, j -> (unit[j] - mean[j]) / sigma);
    return covariance.unshape(step);
  }

  /** Learns from the evaluated generation. False if the run is over. */
  private boolean learn() {
    population.sort();
    generations++;
    recombine(normals);
    follow(stepPath, parameters.stepPath, 1);
    double pace = Math.sqrt(Vectors.dot(stepPath, stepPath)) / parameters.normalLength;
    recombine(steps);
    // While the step size is far too small, the path must not stretch the covariance instead.
    follow(shapePath, parameters.shapePath, pace < 1.4 + 2.0 / (n + 1) ? 1 : 0);
    for (int j = 0; j < n; j++) {
      mean[j] += sigma * point[j];
    }
    reshape();
    sigma *= StrictMath.exp(Math.min(1, parameters.stepPath / parameters.damping * (pace - 1)));
    if (population.isFlat()) {
      flat++;
      sigma *= FLAT_GROWTH;
    }
    double extent = extent();
    sigma = Math.min(sigma, WIDEST / extent);
    return covariance.refactor() && sigma * extent > SMALLEST;
  }

  /** Leaves the weighted mean of the better half in {@code point}. */
  private void recombine(double[][] vectors) {
    Arrays.fill(point, 0);
    for (int rank = 0; parameters.weights[rank] > 0; rank++) {
      double[] vector = vectors[population.at(rank)];
      for (int j = 0; j < n; j++) {
        point[j] += parameters.weights[rank] * vector[j];
      }
    }
  }

  private void follow(double[] path, double rate, double heed) {
    double gain = heed * Math.sqrt(rate * (2 - rate) * parameters.parents);
    for (int j = 0; j < n; j++) {
      path[j] = (1 - rate) * path[j] + gain * point[j];
    }
  }

  private void reshape() {
    double total = 0;
    for (double weight : parameters.weights) {
      total += weight;
    }
    covariance.scale(1 - parameters.rankOne - parameters.rankMany * total);
    covariance.add(parameters.rankOne, shapePath);
    for (int rank = 0; rank < size; rank++) {
      double[] normal = normals[population.at(rank)];
      double weight = parameters.weights[rank];
      double bounded = weight > 0 ? weight : weight * n / Vectors.dot(normal, normal);
      covariance.add(parameters.rankMany * bounded, steps[population.at(rank)]);
    }
  }

  private double extent() {
    double extent = 0;
    for (int j = 0; j < n; j++) {
      extent = Math.max(extent, covariance.deviation(j));
    }
    return extent;
  }

  private boolean isPromising(Sample best) {
    int middle = size / 2;
    stagnant++;
    if (Sample.isBetter(
        population.value(middle), population.violation(middle), leastValue, leastViolation)) {
      leastValue = population.value(middle);
      leastViolation = population.violation(middle);
      stagnant = 0;
    }
    hopeless = population.isHopeless(best) ? hopeless + 1 : 0;
    // Close to Hansen's stagnation rule: a longer run may stagnate for longer.
    double patience = 20 + 30.0 * n / size + 0.2 * generations;
    return flat < FLAT_GENERATIONS && hopeless < HOPELESS_GENERATIONS && stagnant < patience;
  }
}
