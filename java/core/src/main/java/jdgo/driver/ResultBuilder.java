package jdgo.driver;

import java.util.StringJoiner;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.History;
import jdgo.evaluation.Notices;
import jdgo.evaluation.RunContext;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Stop;
import jdgo.pareto.FrontRecord;
import jdgo.text.Formatting;

/** Builds the result and its message. No sentence claims that a minimum is global. */
final class ResultBuilder {

  private final RunContext run;
  private final Evaluator evaluator;
  private final Options options;
  private final ResultChecks checks;

  /** With the option {@code samples}: a copy of the archive, made before its memory is freed. */
  private SampleTable samples;

  ResultBuilder(RunContext run) {
    this.run = run;
    this.evaluator = run.evaluator();
    this.options = run.options();
    this.checks = new ResultChecks(run);
    if (run.spec().kind() == ObjectiveKind.OBJECTIVES) {
      run.setFront(new FrontRecord(run)::front);
    }
    if (options.get(Option.SAMPLES)) {
      evaluator.archive().keepAllResiduals();
    }
  }

  /** Frees the run's memory, and keeps what the result needs from it. */
  synchronized void closeArena() {
    try {
      samples = samples();
    } catch (OutOfMemoryError e) {
      samples = new SampleTable(run, false);
      run.notices()
          .warn(
              "memory",
              "Java has too little memory to return the samples: use a journal to keep them.");
    } finally {
      run.arena().close();
    }
  }

  private synchronized SampleTable samples() {
    return samples != null ? samples : new SampleTable(run, options.get(Option.SAMPLES));
  }

  /** The result of a run that has not come to its end. */
  RunResult soFar() {
    return outcome(Stop.UNFINISHED, FinalPoint.single(evaluator.incumbent().reported()));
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
      checks.check(answer.sample);
    }
    return outcome(stop, answer);
  }

  private RunResult outcome(Stop stop, FinalPoint answer) {
    double[] history = run.completeHistory();
    StringJoiner message = new StringJoiner(" ");
    message.add(reason(stop));
    message.add(
        "The search took "
            + Formatting.count((long) history[history.length - History.WIDTH], "iteration")
            + " (rounds of dividing) and "
            + Formatting.count(run.evaluations(), "evaluation")
            + " (points tried).");
    for (Notices.Notice notice : run.notices().all()) {
      message.add(notice.text());
    }
    return new RunResult(run, stop, message.toString(), answer, history, samples());
  }

  private String reason(Stop stop) {
    switch (stop) {
      case TARGET:
        return "The best value is within " + setting(Option.TOL) + " percent of globalmin.";
      case MAXEVALS:
        return run.evaluations() >= options.get(Option.MAXEVALS)
            ? "The budget of evaluations is spent: " + setting(Option.MAXEVALS) + "."
            : "The search used its part of "
                + setting(Option.MAXEVALS)
                + ", and then "
                + (run.spec().kind() == ObjectiveKind.RESIDUALS
                    ? "the fit ended"
                    : options.get(Option.POLISH) ? "the polish converged" : "the repeats ended")
                + " without needing the rest.";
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
      case PATIENCE:
        return "No gain above "
            + setting(Option.TOLFUN)
            + " came in "
            + setting(Option.PATIENCE)
            + " evaluations.";
      case AUTOSTOP:
        long hits = run.minima().hits(evaluator.incumbentValue());
        return "Further starts found no better minimum"
            + (hits > 1
                ? ": " + hits + " local searches ended at this one."
                : ", but none found this one again: the fit is rugged, so a longer run may improve it.");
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
}
