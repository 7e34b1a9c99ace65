package jdgo.driver;

import java.util.StringJoiner;
import jdgo.evaluation.Archive;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.History;
import jdgo.evaluation.Notices;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Stop;
import jdgo.space.Space;
import jdgo.store.DoubleList;
import jdgo.text.Formatting;

/** Builds the result and its message. No sentence claims that a minimum is global. */
final class ResultBuilder {
  /** A variable this near to a bound, as a fraction of its range, counts as being at the bound. */
  private static final double AT_BOUND = 1e-8;

  private static final int LISTED_BOUNDS = 5;

  private final RunContext run;
  private final Evaluator evaluator;
  private final Options options;

  /** With the option {@code samples}: a copy of the archive, made before its memory is freed. */
  private double[] samples;

  ResultBuilder(RunContext run) {
    this.run = run;
    this.evaluator = run.evaluator();
    this.options = run.options();
    if (options.get(Option.SAMPLES)) {
      evaluator.archive();
    }
  }

  /** Frees the run's memory, and keeps what the result needs from it. */
  synchronized void closeArena() {
    try {
      samples = samples();
    } catch (OutOfMemoryError e) {
      samples = new double[0];
      run.notices()
          .warn(
              "memory",
              "Java has too little memory to return the samples: use a journal to keep them.");
    } finally {
      run.arena().close();
    }
  }

  /** For each evaluation: x, the value and the violation. */
  private synchronized double[] samples() {
    if (samples != null || !options.get(Option.SAMPLES)) {
      return samples != null ? samples : new double[0];
    }
    Archive archive = evaluator.archive();
    double[] x = run.space().newPoint();
    DoubleList cells = new DoubleList();
    for (int row = 0; row < archive.size(); row++) {
      archive.point(row, x);
      cells.addAll(x);
      cells.addAll(evaluator.inUserSign(archive.value(row)), archive.violation(row));
    }
    return cells.toArray(0);
  }

  /** The result of a run that has not come to its end. */
  RunResult soFar() {
    return outcome(Stop.UNFINISHED, FinalPoint.single(evaluator.best()));
  }

  /** Adds the last notices, and returns the result. */
  RunResult finish(Stop stop, FinalPoint answer) {
    if (stop == Stop.MEMORY) {
      String cure =
          run.arena().hasFilledMachine()
              ? "free more of the machine's memory."
              : "give Java more: in MATLAB under Preferences, Java Heap Memory; elsewhere with"
                  + " JAVA_TOOL_OPTIONS=-Xmx8g before the start.";
      run.notices()
          .warn(
              "memory",
              "The result is the best point found before memory ran out. Lower maxevals, or "
                  + cure
                  + " With a journal, a rerun resumes.");
    }
    if (stop != Stop.UNFINISHED && run.evaluations() > 0) {
      warnOfFailures(answer.sample);
      remarkOnBounds(answer.sample);
    }
    return outcome(stop, answer);
  }

  private RunResult outcome(Stop stop, FinalPoint answer) {
    double[] history = run.completeHistory();
    StringJoiner message = new StringJoiner(" ");
    message.add(reason(stop));
    message.add(
        "The search took "
            + Formatting.count(history.length / History.WIDTH, "iteration")
            + " (rounds of dividing) and "
            + Formatting.count(run.evaluations(), "evaluation")
            + " (points tried).");
    for (Notices.Notice notice : run.notices().all()) {
      message.add(notice.text());
    }
    return new RunResult(run, stop, message.toString(), answer, history, samples());
  }

  private void remarkOnBounds(Sample best) {
    StringJoiner ends = new StringJoiner(", ");
    int count = 0;
    Space space = run.space();
    double[] x = best.x();
    for (int axis = 0; best.isFeasible() && axis < space.dimension(); axis++) {
      double unit = space.axis(axis).toUnit(x[space.variable(axis)]);
      if (Math.min(unit, 1 - unit) <= AT_BOUND && count++ < LISTED_BOUNDS) {
        ends.add(
            "x("
                + (space.variable(axis) + 1)
                + ") at its "
                + (unit < 0.5 ? "lower" : "upper")
                + " bound");
      }
    }
    if (count > 0) {
      String more = count > LISTED_BOUNDS ? " and " + (count - LISTED_BOUNDS) + " more" : "";
      run.notices().remark("x_min has " + ends + more + ": a wider D may hold better points.");
    }
  }

  private String reason(Stop stop) {
    switch (stop) {
      case TARGET:
        return "The best value is within " + setting(Option.TOL) + " percent of globalmin.";
      case MAXEVALS:
        return "The budget of evaluations is spent: " + setting(Option.MAXEVALS) + ".";
      case MAXITS:
        return "The limit on iterations is reached: " + setting(Option.MAXITS) + ".";
      case MAXDEEP:
        return "The limit on the cuts of a side is reached: " + setting(Option.MAXDEEP) + ".";
      case MAXTIME:
        return "The time is up: " + setting(Option.MAXTIME) + " seconds.";
      case TOLX:
        return "The best region is no wider than " + setting(Option.TOLX) + ".";
      case STALL:
        return "No gain above "
            + setting(Option.TOLFUN)
            + " came in "
            + setting(Option.STALL)
            + " iterations.";
      case EXHAUSTED:
        return "No region is left that can be divided.";
      case MEMORY:
        return "Memory ran out.";
      case OUTPUTFCN:
        return "The output function asked to stop.";
      default:
        return "The search has not finished; this is the best so far.";
    }
  }

  private String setting(Option<Double> option) {
    return option + " = " + Formatting.number(options.get(option));
  }

  private void warnOfFailures(Sample best) {
    Notices notices = run.notices();
    String firstError =
        evaluator.errors() == 0 ? "" : " The first error was: " + evaluator.firstError();
    if (evaluator.failed() == run.evaluations()) {
      notices.warn(
          "novalue",
          "Every point failed: the objective gave no finite value, so f_min is NaN." + firstError);
      return;
    }
    if (evaluator.errors() > 0) {
      notices.warn(
          "skipped",
          "The objective failed with an error at "
              + Formatting.count(evaluator.errors(), "point")
              + ", which the search skipped."
              + firstError);
    }
    if (!best.isFeasible()) {
      notices.warn(
          "infeasible",
          "No feasible point was found, so f_min is NaN"
              + (best.exists() ? " and x_min is the least violating point" : "")
              + ". Check the constraints, or raise maxevals or ept.");
    }
  }
}
