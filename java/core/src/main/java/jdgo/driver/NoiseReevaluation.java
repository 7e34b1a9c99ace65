package jdgo.driver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import jdgo.evaluation.Archive;
import jdgo.evaluation.Batch;
import jdgo.evaluation.ConstraintSet;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.numeric.Vectors;
import jdgo.text.Formatting;

/**
 * Evaluates the best points of a noisy problem again, and picks the least mean among those that
 * were feasible every time. A point's first value is left out of its mean, because the point was
 * chosen for it.
 *
 * <p>The best samples of a noisy design usually violate a constraint slightly, and passed by
 * chance. So after each finalist that proves infeasible, the next must meet the constraints by a
 * larger margin.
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

  /** The archive's rows from the search itself, and those of them that have had their repeats. */
  private int searched;

  private final BitSet tried = new BitSet();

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
      evaluator.archive().keepAllOutputs();
    }
  }

  /** The most evaluations that the repeats take. */
  double budget() {
    return (double) finalists * times;
  }

  void run() {
    searched = evaluator.archive().size();
    noise = new double[evaluator.constraints().inequalities()];
    Batch batch = evaluator.newBatch();
    while (tried.cardinality() < finalists && takeFinalist()) {
      batch.clear();
      for (int repeat = 0; repeat < times; repeat++) {
        batch.add(x);
      }
      evaluator.evaluateAnew(batch);
      judge(batch);
    }
    if (winner != null) {
      run.notices()
          .remark(
              "The best "
                  + Formatting.count(tried.cardinality(), "point")
                  + " had "
                  + Formatting.count(times, "repeat")
                  + " each"
                  + (winner.sample.isFeasible()
                      ? ", and f_min is the mean at x_min."
                      : ", and none was feasible in all."));
    }
  }

  /**
   * Puts the best untried sample that has the margin into {@code x}. Lowers the margin if none has
   * it.
   */
  private boolean takeFinalist() {
    int row = bestWithinMargin();
    while (row == NONE && margin > 0) {
      margin = Math.max(0, margin - MARGIN_STEP);
      row = bestWithinMargin();
    }
    if (row == NONE) {
      return false;
    }
    evaluator.archive().point(row, x);
    tried.set(row);
    return true;
  }

  private int bestWithinMargin() {
    ConstraintSet constraints = evaluator.constraints();
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    Archive archive = evaluator.archive();
    Batch candidate = evaluator.newBatch();
    for (int row = 0; row < searched; row++) {
      boolean better =
          archive.value(row) < least
              && archive.violation(row) == 0
              && archive.isAllowed(row)
              && !tried.get(row);
      if (better) {
        evaluator.load(row, candidate);
      }
      for (int k = 0; better && k < noise.length; k++) {
        better = candidate.constraint(0, k) + margin * noise[k] <= constraints.tolerance(k);
      }
      if (better) {
        best = row;
        least = archive.value(row);
      }
    }
    return best;
  }

  private void judge(Batch batch) {
    double[] series = new double[times];
    double[] constraints = new double[evaluator.constraints().count()];
    for (int k = 0; k < constraints.length; k++) {
      int constraint = k;
      Arrays.setAll(series, i -> batch.constraint(i, constraint));
      constraints[k] = Vectors.mean(series);
      if (k < noise.length && Double.isFinite(Vectors.deviation(series))) {
        noise[k] = Math.max(noise[k], Vectors.deviation(series));
      }
    }
    Arrays.setAll(series, batch::violation);
    double violation = Vectors.mean(series);
    Arrays.setAll(series, batch::value);
    Sample mean = new Sample(x.clone(), Vectors.mean(series), violation, constraints);
    if (winner == null || winner.sample.losesTo(mean.value(), violation)) {
      winner = new FinalPoint(mean, Vectors.deviation(series));
    }
    margin += mean.isFeasible() ? 0 : MARGIN_STEP;
  }

  /** The finalist that won, once one has had its repeats. */
  Optional<FinalPoint> winner() {
    return Optional.ofNullable(winner);
  }
}
