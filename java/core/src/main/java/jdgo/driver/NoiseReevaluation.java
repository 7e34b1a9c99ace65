package jdgo.driver;

import java.util.Arrays;
import java.util.Optional;
import jdgo.evaluation.Batch;
import jdgo.evaluation.ConstraintSet;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.store.Table;
import jdgo.text.Formatting;

/**
 * Evaluates the best points of a noisy problem again, and picks the least mean among those that
 * were feasible every time. The lucky first sample of a point is left out of its mean.
 *
 * <p>The best samples of a noisy design lie just beyond a constraint, where noise let them pass. So
 * each finalist that fails makes the next keep further inside, by the noise that has been seen.
 */
final class NoiseReevaluation {
  private static final int NONE = -1;
  private static final int FINALISTS = 10;

  /** The standard deviations of a constraint's noise that each failure adds to the margin. */
  private static final double MARGIN_STEP = 1.25;

  private final RunContext run;
  private final Evaluator evaluator;
  private final int times;
  private final int finalists;
  private final double[] x;

  /** The feasible samples of the search: the value, the point, then the inequalities. */
  private Table feasible;

  private boolean collecting = true;
  private double[] noise;
  private double margin;
  private FinalPoint winner;

  /** Takes at most half of {@code spare} evaluations. */
  NoiseReevaluation(RunContext run, double spare) {
    this.run = run;
    this.evaluator = run.evaluator();
    this.times = run.options().get(Option.REPEATS).intValue();
    this.x = run.space().newPoint();
    if (times > spare) {
      throw new DgoException(
          "option", "OPTS.repeats is " + times + ", and maxevals has no room for that: raise it.");
    }
    this.finalists = times == 0 ? 0 : (int) Math.max(1, Math.min(FINALISTS, spare / 2 / times));
    if (times > 0) {
      evaluator.listen(this::collect);
    }
  }

  /** The most evaluations that the repeats take. */
  double budget() {
    return (double) finalists * times;
  }

  private void collect(Batch batch, int i) {
    if (!collecting || batch.violation(i) > 0) {
      return;
    }
    if (feasible == null) {
      noise = new double[evaluator.feasibility().inequalities()];
      feasible = new Table(run.arena(), 1 + x.length + noise.length);
    }
    int row = feasible.addRow();
    feasible.set(row, 0, batch.value(i));
    batch.point(i, x);
    feasible.write(row, 1, x);
    for (int k = 0; k < noise.length; k++) {
      feasible.set(row, 1 + x.length + k, batch.constraint(i, k));
    }
  }

  void run() {
    collecting = false;
    Batch batch = evaluator.newBatch();
    int tried = 0;
    while (feasible != null && tried < finalists && takeFinalist()) {
      batch.clear();
      for (int repeat = 0; repeat < times; repeat++) {
        batch.add(x);
      }
      evaluator.evaluateAnew(batch);
      judge(batch);
      tried++;
    }
    if (winner != null) {
      run.notices()
          .remark(
              "The best "
                  + Formatting.count(tried, "point")
                  + " had "
                  + Formatting.count(times, "repeat")
                  + " each"
                  + (winner.sample.isFeasible()
                      ? ", and f_min is the mean at x_min."
                      : ", and none was feasible in all."));
    }
  }

  /** Moves the best untried sample that keeps the margin, or else less of it, into {@code x}. */
  private boolean takeFinalist() {
    int row = bestWithinMargin();
    while (row == NONE && margin > 0) {
      margin = Math.max(0, margin - MARGIN_STEP);
      row = bestWithinMargin();
    }
    if (row == NONE) {
      return false;
    }
    feasible.read(row, 1, x);
    feasible.set(row, 0, Double.POSITIVE_INFINITY);
    return true;
  }

  private int bestWithinMargin() {
    ConstraintSet constraints = evaluator.feasibility();
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < feasible.rows(); row++) {
      boolean better = feasible.get(row, 0) < least;
      for (int k = 0; better && k < noise.length; k++) {
        better =
            feasible.get(row, 1 + x.length + k) + margin * noise[k] <= constraints.tolerance(k);
      }
      if (better) {
        best = row;
        least = feasible.get(row, 0);
      }
    }
    return best;
  }

  private void judge(Batch batch) {
    double[] series = new double[times];
    double[] constraints = new double[evaluator.feasibility().count()];
    for (int k = 0; k < constraints.length; k++) {
      int constraint = k;
      Arrays.setAll(series, i -> batch.constraint(i, constraint));
      constraints[k] = mean(series);
      if (k < noise.length && Double.isFinite(deviation(series))) {
        noise[k] = Math.max(noise[k], deviation(series));
      }
    }
    Arrays.setAll(series, batch::violation);
    double violation = mean(series);
    Arrays.setAll(series, batch::value);
    Sample mean = new Sample(x.clone(), mean(series), violation, constraints);
    if (winner == null || winner.sample.losesTo(mean.value(), violation)) {
      winner = new FinalPoint(mean, deviation(series));
    }
    margin += mean.isFeasible() ? 0 : MARGIN_STEP;
  }

  /** Summed as differences from the first, so that equal values give that value to the bit. */
  private static double mean(double[] series) {
    double excess = 0;
    for (double value : series) {
      if (!Double.isFinite(value)) {
        return value;
      }
      excess += value / series.length - series[0] / series.length;
    }
    return series[0] + excess;
  }

  private static double deviation(double[] series) {
    double mean = mean(series);
    double norm = 0;
    for (double value : series) {
      norm = StrictMath.hypot(norm, value - mean);
    }
    return norm / Math.sqrt(series.length - 1.0);
  }

  /** The finalist that won, once one has had its repeats. */
  Optional<FinalPoint> winner() {
    return Optional.ofNullable(winner);
  }
}
