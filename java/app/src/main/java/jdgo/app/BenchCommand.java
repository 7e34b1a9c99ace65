package jdgo.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import jdgo.experiment.Benchmark;
import jdgo.experiment.BenchmarkPlan;
import jdgo.experiment.BenchmarkSettings;
import jdgo.experiment.BenchmarkSolver;
import jdgo.experiment.OverheadTimer;
import jdgo.experiment.RunRecord;
import jdgo.experiment.Summary;
import jdgo.experiment.TextReport;
import jdgo.model.DgoException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code bench}: many algorithms on many problems. */
@Command(
    name = "bench",
    description = "Compare algorithms on a suite, as the paper does.",
    footer =
        "%nExample: jdgo bench --suite box --algorithms DIRECT_GL --maxevals 2000000 --out runs.csv",
    modelTransformer = BenchCommand.Flags.class)
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 4096;

  @Spec private CommandSpec command;
  @Mixin private SuiteFlags suite;

  @Option(
      names = "--algorithms",
      required = true,
      split = ",",
      paramLabel = "NAMES",
      hideParamSyntax = true,
      description = {
        "Algorithms, separated by commas. box, linear, general and hidden stand for those of that"
            + " class, and all for all."
      })
  private List<String> algorithms;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Keep each run in this CSV file, and skip the runs that it has.")
  private Path out;

  @Option(names = "--threads", paramLabel = "N", description = "Runs at a time (all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private ProfileFile picture;
  @Mixin private Output output;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Option(
      names = "--replay",
      description = "In place of the tables, time the runs against their objective calls alone.")
  private boolean replay;

  /** Adds the search options. */
  static final class Flags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return SearchFlags.add(
          spec,
          option -> BenchmarkSettings.takes(option) && !option.equals(jdgo.model.Option.SHOWITS));
    }
  }

  @Override
  public Integer call() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new DgoException(
          "usage", "--threads is " + threads + ": give a number from 1 to " + MAX_THREADS + ".");
    }
    List<BenchmarkSolver> solvers = new ArrayList<>();
    algorithms.forEach(word -> solvers.addAll(BenchmarkSolver.named(word)));
    BenchmarkPlan plan =
        new BenchmarkPlan(
            solvers, suite.problems(), new BenchmarkSettings(SearchFlags.read(command)));
    if (replay) {
      return replay(plan);
    }
    picture.check(out);
    try (Benchmark benchmark = new Benchmark(plan, out)) {
      benchmark.notices().forEach(output::remark);
      return ShutdownHook.guard(benchmark::cancel, () -> run(benchmark, plan));
    }
  }

  private int run(Benchmark benchmark, BenchmarkPlan plan) {
    try {
      awaitWithProgress(benchmark);
    } catch (DgoException e) {
      output.remark("jdgo: " + e.getMessage());
      return Main.BROKE_OFF;
    }
    List<RunRecord> runs = benchmark.trials();
    if (runs.size() < plan.cases().size()) {
      String cure = out == null ? "Give --out to keep runs." : "The same command continues.";
      output.remark("Stopped with " + benchmark.progress() + ". " + cure);
      return Main.BROKE_OFF;
    }
    if (output.wantsJson()) {
      output.printJson(Summary.of(runs, benchmark.resumed()));
    } else {
      output.print(TextReport.of(runs, plan.settings()));
    }
    picture.write(runs);
    return Main.DONE;
  }

  private void awaitWithProgress(Benchmark benchmark) {
    ProgressLine progress =
        new ProgressLine(output.err(), Collections::emptyList, benchmark::progress);
    if (!quiet) {
      progress.start();
    }
    try {
      benchmark.start(threads);
      benchmark.await(Benchmark.FOREVER);
    } finally {
      progress.end();
    }
  }

  private int replay(BenchmarkPlan plan) {
    if (out != null || picture.isWanted()) {
      throw new DgoException("usage", "--replay keeps no runs: leave out --out and --svg.");
    }
    OverheadTimer times = new OverheadTimer(plan);
    if (output.wantsJson()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("evaluations", times.evaluations());
      fields.put("search_seconds", times.searchSeconds());
      fields.put("objective_seconds", times.objectiveSeconds());
      output.printJson(fields);
    } else {
      output.print(
          Collections.singletonList(
              String.format(
                  Locale.ROOT,
                  "%,d evaluations: %.2f s of CPU for the searches, %.2f s for their objective"
                      + " calls alone, a ratio of %.2f.",
                  times.evaluations(),
                  times.searchSeconds(),
                  times.objectiveSeconds(),
                  times.searchSeconds() / times.objectiveSeconds())));
    }
    return Main.DONE;
  }
}
