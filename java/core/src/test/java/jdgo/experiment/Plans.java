package jdgo.experiment;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.library.Library;
import jdgo.model.Options;

/** Small benchmarks for the tests. */
final class Plans {
  static final Options BUDGET = Options.defaults().maxEvals(3000);

  private Plans() {}

  static BenchmarkProblem problem(String name, int n) {
    return BenchmarkProblem.of(Library.named(name).at(n));
  }

  static BenchmarkPlan of(String algorithms, Options options, BenchmarkProblem... problems) {
    List<BenchmarkSolver> solvers = new ArrayList<>();
    for (String name : algorithms.split(" ")) {
      solvers.addAll(BenchmarkSolver.named(name));
    }
    return new BenchmarkPlan(solvers, Arrays.asList(problems), new BenchmarkSettings(options));
  }

  /** The plan of the stored file: it has solved, failed and refused runs. */
  static BenchmarkPlan stored(Options options) {
    return of(
        "DIRECT DIRECT_GL",
        options,
        problem("Ackley", 2),
        problem("Branin", 2),
        problem("G06", 2),
        problem("Hartman6", 6));
  }

  /** The closed benchmark, after all its runs. */
  static Benchmark finish(BenchmarkPlan plan, Path out, int threads) {
    try (Benchmark benchmark = new Benchmark(plan, out)) {
      benchmark.start(threads);
      assertTrue(benchmark.await(60_000));
      return benchmark;
    }
  }

  /** The columns of each run that do not depend on timing or rounding. */
  static List<String> counts(List<RunRecord> runs) {
    List<String> counts = new ArrayList<>();
    for (RunRecord run : runs) {
      counts.add(
          run.key()
              + " "
              + Arrays.asList(
                  run.solved(),
                  run.value(Column.EVALUATIONS),
                  run.value(Column.FIRST_HIT),
                  run.value(Column.ITERATIONS),
                  run.value(Column.STOP)));
    }
    return counts;
  }
}
