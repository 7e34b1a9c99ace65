package jdgo.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.search.Method;
import jdgo.surrogate.QuadraticModel;

/**
 * Response surface methodology: fits a {@link QuadraticModel} to random points in a window, and
 * moves a smaller window to its minimizer. The fit averages ripples, steps and noise away. When the
 * minimizers stop improving, a local search starts from the best, and a new pass begins with twice
 * the points.
 */
final class ResponseSurfaceSearch implements Method {
  /** A fit takes n^2 operations per point; beyond this n, that is more than most objectives. */
  private static final int MOST_AXES = 200;

  /** The points of one turn, for each coefficient of the simplest model. */
  private static final double POINTS_PER_TERM = 2.3;

  /** A model has at most so many coefficients per point. Under noise it is worth having more. */
  private static final double TERMS_PER_POINT = 0.5;

  private static final double NOISY_TERMS_PER_POINT = 0.7;
  private static final int DOUBLINGS = 7;

  /**
   * A window shrinks to twice the fraction of the values' spread that its fit leaves unexplained,
   * within these.
   */
  private static final double TIGHTEST = 0.24;

  private static final double LOOSEST = 0.7;

  /**
   * Under noise, earlier windows stay in the fit while they raise its error by less than this
   * factor.
   */
  private static final double CONSISTENT = 1.4;

  private static final int MISSES = 2;
  private static final int NOISY_MISSES = 5;
  private static final double SMALLEST_WINDOW = 1e-6;

  /** The local search's first step, as a fraction of the window's half width. */
  private static final double RADIUS = 0.2;

  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final SplitMix64 random;
  private final int n;
  private final double[] centre;

  /** The points in the fit, and the index of the first that lies in the current window. */
  private final List<double[]> points = new ArrayList<>();

  private final List<Double> values = new ArrayList<>();
  private int firstOfWindow;
  private double halfWidth;
  private int passes;
  private int misses;
  private int turnsLeft;
  private Sample lowest;

  ResponseSurfaceSearch(RunContext run, LocalSearchRunner searches) {
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.random = run.random(7, 0);
    n = run.space().dimension();
    centre = new double[n];
    startPass();
  }

  private void startPass() {
    Arrays.fill(centre, 0.5);
    halfWidth = 0.5;
    misses = 0;
    lowest = null;
    dropBefore(points.size());
  }

  private void dropBefore(int index) {
    points.subList(0, index).clear();
    values.subList(0, index).clear();
    firstOfWindow = Math.max(0, firstOfWindow - index);
  }

  @Override
  public boolean turn() {
    if (n > MOST_AXES) {
      return false;
    }
    boolean noisy = searches.isNoisy();
    if (turnsLeft == 0) {
      turnsLeft = 1 << (passes % DOUBLINGS);
      dropBefore(noisy ? 0 : points.size());
      firstOfWindow = points.size();
      Arrays.setAll(centre, j -> Vectors.clamp(centre[j], halfWidth, 1 - halfWidth));
    }
    sample();
    if (--turnsLeft == 0
        && !(moveToMinimizer(noisy)
            && misses < (noisy ? NOISY_MISSES : MISSES)
            && halfWidth > SMALLEST_WINDOW)) {
      if (lowest != null) {
        searches.from(lowest, RADIUS * halfWidth);
      }
      passes++;
      startPass();
    }
    return true;
  }

  private void sample() {
    double[][] drawn = new double[(int) (POINTS_PER_TERM * (n + 2))][n];
    batch.clear();
    for (double[] point : drawn) {
      Arrays.setAll(point, j -> centre[j] + halfWidth * (2 * random.uniform() - 1));
      batch.add(point);
    }
    batch.evaluate();
    for (int k = 0; k < drawn.length; k++) {
      if (batch.violation(k) == 0) {
        points.add(drawn[k]);
        values.add(batch.value(k));
      }
    }
  }

  /** Fits the points from an index on, in coordinates in which the window is [-1, 1]^n. */
  private Optional<QuadraticModel> fit(int first, double termsPerPoint) {
    double[][] scaled = new double[points.size() - first][n];
    for (int i = 0; i < scaled.length; i++) {
      double[] point = points.get(first + i);
      Arrays.setAll(scaled[i], j -> (point[j] - centre[j]) / halfWidth);
    }
    int terms = QuadraticModel.terms(n, termsPerPoint * scaled.length);
    return QuadraticModel.fit(scaled, valuesFrom(first), null, terms)
        .filter(model -> Double.isFinite(model.error()));
  }

  private double[] valuesFrom(int first) {
    return values.stream().skip(first).mapToDouble(Double::doubleValue).toArray();
  }

  private boolean moveToMinimizer(boolean noisy) {
    Optional<QuadraticModel> fit =
        fit(firstOfWindow, noisy ? NOISY_TERMS_PER_POINT : TERMS_PER_POINT);
    if (!fit.isPresent()) {
      return false;
    }
    QuadraticModel local = fit.get();
    QuadraticModel model =
        firstOfWindow == 0
            ? local
            : fit(0, NOISY_TERMS_PER_POINT)
                .filter(all -> all.error() < CONSISTENT * local.error())
                .orElse(local);
    dropBefore(model.equals(local) ? firstOfWindow : 0);
    double[] lower = new double[n];
    double[] upper = new double[n];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
    double[] step = model.quadratic.minimizer(Math.sqrt(n), lower, upper);
    Arrays.setAll(centre, j -> Vectors.clamp(centre[j] + halfWidth * step[j], 0, 1));
    Sample minimizer = batch.evaluate(centre);
    if (lowest == null || lowest.losesTo(minimizer.value(), minimizer.violation())) {
      lowest = minimizer;
    } else {
      misses++;
    }
    double unexplained = model.error() / Vectors.deviation(valuesFrom(firstOfWindow));
    halfWidth *= 2 * unexplained < LOOSEST ? Math.max(TIGHTEST, 2 * unexplained) : LOOSEST;
    return Vectors.largest(step) > 0;
  }
}
