package jdgo.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jdgo.evaluation.History;
import jdgo.evaluation.Notices;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.fit.FitResult;
import jdgo.model.Fit;
import jdgo.model.Front;
import jdgo.model.ObjectiveKind;
import jdgo.model.Prior;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.text.Formatting;

/** The result of a run. It holds copies only, so it keeps none of the run's memory alive. */
public final class RunResult implements Result {
  private final Stop stop;
  private final String message;
  private final List<String> warnings = new ArrayList<>();
  private final Sample best;
  private final double fMin;
  private final double spread;
  private final int inequalities;
  private final long evaluations;
  private final long failed;
  private final double seconds;
  private final double[] history;
  private final SampleTable samples;
  private final Fit fit;
  private final Optional<Front> front;

  RunResult(
      RunContext run,
      Stop stop,
      String message,
      FinalPoint answer,
      double[] history,
      SampleTable samples) {
    this.stop = stop;
    this.message = message;
    this.best = answer.sample;
    this.fMin = best.isFeasible() ? run.evaluator().inUserSign(best.value()) : Double.NaN;
    this.spread = answer.spread;
    this.inequalities = best.exists() ? run.evaluator().constraints().inequalities() : 0;
    this.evaluations = run.evaluations();
    this.failed = run.evaluator().failures().count();
    this.seconds = run.seconds();
    this.history = history;
    this.samples = samples;
    this.fit =
        answer.fit != null || run.spec().kind() != ObjectiveKind.RESIDUALS
            ? answer.fit
            : FitResult.without(run, best, whyNoErrors());
    this.front = run.front();
    for (Notices.Notice notice : run.notices().all()) {
      if (notice.isWarning()) {
        warnings.add(notice.text());
      }
    }
  }

  private String whyNoErrors() {
    if (!best.isFeasible()) {
      return "no feasible point was found";
    }
    return stop == Stop.TARGET || PostProcessing.FINAL.contains(stop)
        ? "the run stopped (" + stop.word() + ") before it could measure the Jacobian"
        : "they need a continuous parameter, and maxevals above four times the number of those";
  }

  @Override
  public Optional<Fit> fit() {
    return Optional.ofNullable(fit);
  }

  @Override
  public Stop stop() {
    return stop;
  }

  @Override
  public String message() {
    return message;
  }

  @Override
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public double fMin() {
    return fMin;
  }

  @Override
  public double[] xMin() {
    return best.x();
  }

  @Override
  public Optional<Front> front() {
    return front;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public int iterations() {
    return (int) history[history.length - History.WIDTH];
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public long failed() {
    return failed;
  }

  @Override
  public boolean feasible() {
    return best.isFeasible();
  }

  @Override
  public double violation() {
    return best.violation();
  }

  @Override
  public double[] g() {
    return Arrays.copyOf(best.constraints(), inequalities);
  }

  @Override
  public double[] h() {
    double[] constraints = best.constraints();
    return Arrays.copyOfRange(constraints, inequalities, constraints.length);
  }

  @Override
  public double spread() {
    return spread;
  }

  @Override
  public double[][] history() {
    return rows(history, History.WIDTH);
  }

  @Override
  public double[][] samples() {
    int n = best.x().length;
    double[][] rows = rows(samples.points(), n);
    double[] values = samples.values();
    double[] violations = samples.violations();
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(rows[i], n + 2);
      rows[i][n] = values[i];
      rows[i][n + 1] = violations[i];
    }
    return rows;
  }

  @Override
  public Prior asPrior() {
    return Prior.of(
        byPoint(samples.points()),
        byPoint(samples.output(OutputKind.F)),
        byPoint(samples.output(OutputKind.G)),
        byPoint(samples.output(OutputKind.H)));
  }

  private double[][] byPoint(double[] cells) {
    return cells.length == 0
        ? new double[samples.size()][0]
        : rows(cells, cells.length / samples.size());
  }

  /** The rows of the history, one after the other. */
  public double[] flatHistory() {
    return history.clone();
  }

  /** The samples, with their constraints. */
  public SampleTable sampleTable() {
    return samples;
  }

  private static double[][] rows(double[] cells, int width) {
    double[][] rows = new double[cells.length / width][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = Arrays.copyOfRange(cells, row * width, (row + 1) * width);
    }
    return rows;
  }

  @Override
  public String toString() {
    if (front.isPresent()) {
      return "The front has " + Formatting.count(front.get().size(), "point") + ". " + message;
    }
    return "f_min = " + fMin + " at " + Arrays.toString(best.x()) + ". " + message;
  }
}
