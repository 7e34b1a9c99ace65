package jdgo.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.evaluation.Notices;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Progress;
import jdgo.model.Result;
import jdgo.model.SearchException;
import jdgo.text.Formatting;
import jdgo.text.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command {@code solve}: one algorithm on one problem. */
@Command(
    name = "solve",
    description = "Run one algorithm on one problem.",
    footer = "%nExample: jdgo solve --problem Ackley -n 5 --algorithm DIRECT_GL --tol 0.01",
    modelTransformer = SolveCommand.Flags.class)
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private ObjectiveFlags objective;

  @CommandLine.Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "See jdgo list algorithms (DIRECT_GL; with --objectives, DIRECT_auto).")
  private String algorithmName;

  @Mixin private Output output;

  @CommandLine.Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  private int noticesShown;

  /** Adds the search options. */
  static final class Flags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return SearchFlags.add(spec, option -> true);
    }
  }

  @Override
  public Integer call() {
    Options options = options();
    String usual = options.get(Option.OBJECTIVES) > 0 ? "DIRECT_auto" : "DIRECT_GL";
    Algorithm algorithm = Catalog.named(algorithmName == null ? usual : algorithmName);
    Driver driver = objective.driver(algorithm, options);
    return ShutdownHook.guard(driver::cancel, () -> solve(algorithm, driver));
  }

  private Options options() {
    Options options = SearchFlags.read(command);
    if (options.has(Option.TOL) || options.has(Option.GLOBALMIN)) {
      options = options.orElse(Options.defaults().with(Option.TESTFLAG, true));
    }
    return options.get(Option.SHOWITS) ? options.monitor(this::showIteration) : options;
  }

  private boolean showIteration(Progress state) {
    output.remark(describe(state));
    return false;
  }

  private static String describe(Progress state) {
    return String.format(
        Locale.ROOT,
        "iteration %,d, %s, %s",
        state.iterations(),
        Formatting.count(state.evaluations(), "evaluation"),
        state
            .front()
            .map(front -> "front of " + Formatting.count(front.size(), "point"))
            .orElse(String.format(Locale.ROOT, "f_min %.10g", state.fMin())));
  }

  private int solve(Algorithm algorithm, Driver driver) {
    try {
      Result result = searchWithProgress(driver);
      report(algorithm, driver.state(), result);
      return result.feasible() ? Main.DONE : Main.INFEASIBLE;
    } catch (SearchException e) {
      report(algorithm, driver.state(), e.soFar());
      throw e;
    } catch (DgoException e) {
      throw new DgoException(e.kind(), advised(e.getMessage(), driver.state(), new double[0]), e);
    }
  }

  private String advised(String message, RunContext run, double[] best) {
    return objective.advice(run.spec().bounds()).reword(message, best);
  }

  private Result searchWithProgress(Driver driver) {
    RunContext run = driver.state();
    ProgressLine progress =
        new ProgressLine(
            output.err(),
            () -> news(run),
            () -> {
              // Read first: the search goes on meanwhile, and this must not exceed the total.
              long since = run.evaluationsSinceGain();
              return describe(run) + String.format(Locale.ROOT, ", %,d since the last gain", since);
            });
    if (!quiet && !run.options().has(Option.SHOWITS)) {
      progress.start();
    }
    try {
      return driver.run();
    } finally {
      progress.end();
    }
  }

  /**
   * The announcements that have not been shown yet. A long run's user needs them before its end.
   */
  private List<String> news(RunContext run) {
    List<String> news = new ArrayList<>();
    List<Notices.Notice> notices = run.notices().all();
    while (noticesShown < notices.size()) {
      Notices.Notice notice = notices.get(noticesShown++);
      if (notice.channel().equals("news")) {
        news.add("jdgo: " + Main.inCommandLineTerms(notice.text()));
      }
    }
    return news;
  }

  private void report(Algorithm algorithm, RunContext run, Result result) {
    if (output.wantsJson()) {
      result.warnings().forEach(warning -> output.remark("jdgo: " + warning));
      output.printJson(fields(algorithm, run, result));
      return;
    }
    TextTable table = new TextTable("ll");
    List<String> lines = new ArrayList<>();
    if (result.front().isPresent()) {
      lines.addAll(FrontReport.points(result.front().get()));
      FrontReport.summarize(result.front().get(), table);
    } else {
      table.add("f_min", Formatting.number(result.fMin()));
      table.add("x_min", Formatting.vector(result.xMin()));
    }
    if (run.spec().isConstrained()) {
      table.add("violation", Formatting.number(result.violation()));
    }
    table.add("evaluations", Long.toString(result.evaluations()));
    table.add("iterations", Integer.toString(result.iterations()));
    table.add("seconds", String.format(Locale.ROOT, "%.3f", result.seconds()));
    table.add("stop", result.stop().word());
    lines.addAll(table.lines());
    lines.add(advised(result.message(), run, result.xMin()));
    result.fit().ifPresent(fit -> lines.addAll(Arrays.asList(fit.report().split("\n", 0))));
    output.print(lines);
  }

  private Map<String, Object> fields(Algorithm algorithm, RunContext run, Result result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("algorithm", algorithm.name());
    fields.put("problem", run.spec().name());
    fields.put("n", run.spec().bounds().dimension());
    result.front().ifPresent(front -> fields.put("front", FrontReport.fields(front)));
    fields.put("f_min", result.fMin());
    fields.put("x_min", result.xMin());
    fields.put("evaluations", result.evaluations());
    fields.put("iterations", result.iterations());
    fields.put("seconds", result.seconds());
    fields.put("stop", result.stop().word());
    fields.put("message", advised(result.message(), run, result.xMin()));
    fields.put("failed", result.failed());
    fields.put("feasible", result.feasible());
    fields.put("violation", result.violation());
    fields.put("g", result.g());
    fields.put("h", result.h());
    fields.put("history", result.history());
    result
        .fit()
        .ifPresent(
            fit -> {
              fields.put("residuals", fit.residuals());
              fields.put("stderr", fit.stderr());
              fields.put("covariance", fit.covariance());
              fields.put("jacobian", fit.jacobian());
              fields.put("alternatives", fit.alternatives());
              fields.put("report", fit.report());
            });
    if (run.options().get(Option.REPEATS) > 0) {
      fields.put("spread", result.spread());
    }
    if (run.options().get(Option.SAMPLES)) {
      fields.put("samples", result.samples());
    }
    return fields;
  }
}
