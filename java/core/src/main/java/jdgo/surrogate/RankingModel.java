package jdgo.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The model of lq-CMA-ES (Hansen, 2019): a quadratic through the latest points, weighted by rank.
 * While it ranks new points as the objective does, it can stand in for most of a generation.
 */
public final class RankingModel {
  /** The model is trusted from this rank correlation on. */
  private static final double TRUSTED = 0.8;

  /** The correlation is measured on so many of the latest points. */
  private static final int TESTED = 15;

  /**
   * The best point weighs this much more than the worst, and this fraction of the points is fitted.
   */
  private static final double BEST_WEIGHT = 20;

  private static final double FITTED = 0.75;

  /** A model needs so many points for each coefficient, and keeps at most so many. */
  private static final double LEAST_PER_TERM = 1.1;

  private static final double MOST_PER_TERM = 2;

  private final int n;
  private final int capacity;
  private final UnaryOperator<double[]> whiten;
  private final List<double[]> points = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private Quadratic model;

  /**
   * {@code whiten} maps a point to coordinates in which the current population is standard normal.
   */
  public RankingModel(int n, UnaryOperator<double[]> whiten) {
    this.n = n;
    this.whiten = whiten;
    this.capacity =
        (int) Math.max(TESTED, MOST_PER_TERM * QuadraticModel.terms(n, Double.POSITIVE_INFINITY));
  }

  /** Adds a point, unless its value is +Inf. */
  public void add(double[] point, double value) {
    if (value < Double.POSITIVE_INFINITY) {
      points.add(point);
      values.add(value);
    }
    if (points.size() > capacity) {
      points.remove(0);
      values.remove(0);
    }
  }

  /**
   * Fits the model in the current coordinates. Returns false if the points do not determine one.
   */
  public boolean fit() {
    int terms = QuadraticModel.terms(n, points.size() / LEAST_PER_TERM);
    int count =
        (int) Math.min(points.size(), Math.max(FITTED * points.size(), LEAST_PER_TERM * terms + 1));
    int[] best =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparing(values::get))
            .limit(count)
            .mapToInt(i -> i)
            .toArray();
    model =
        QuadraticModel.fit(
                Arrays.stream(best)
                    .mapToObj(i -> whiten.apply(points.get(i)))
                    .toArray(double[][]::new),
                Arrays.stream(best).mapToDouble(values::get).toArray(),
                IntStream.range(0, count)
                    .mapToDouble(rank -> BEST_WEIGHT - (BEST_WEIGHT - 1) * rank / count)
                    .toArray(),
                terms)
            .map(fitted -> fitted.quadratic)
            .orElse(null);
    return model != null;
  }

  /** The fitted model's value at a point. Only differences mean anything. */
  public double predict(double[] point) {
    return model.value(whiten.apply(point));
  }

  /**
   * Whether the fitted model ranks the latest points nearly as their values do, by Kendall's tau.
   */
  public boolean isTrusted() {
    int first = Math.max(0, points.size() - TESTED);
    double[] predicted = points.stream().skip(first).mapToDouble(this::predict).toArray();
    double agreement = 0;
    for (int i = 0; i < predicted.length; i++) {
      for (int j = 0; j < i; j++) {
        agreement +=
            Math.signum(predicted[i] - predicted[j])
                * Math.signum(values.get(first + i) - values.get(first + j));
      }
    }
    return agreement >= TRUSTED * predicted.length * (predicted.length - 1) / 2;
  }

  /** The fitted model's minimizer within a radius, in whitened coordinates. */
  public double[] minimizer(double radius) {
    double[] upper = new double[n];
    Arrays.fill(upper, radius);
    return model.minimizer(radius, Arrays.stream(upper).map(u -> -u).toArray(), upper);
  }
}
