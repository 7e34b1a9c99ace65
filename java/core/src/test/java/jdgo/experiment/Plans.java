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

  static BenchmarkProblem subject(String name, int n) {
    return BenchmarkProblem.of(Library.named(name).at(n));
  }

  static BenchmarkPlan of(String algorithms, Options options, BenchmarkProblem... subjects) {
    List<BenchmarkSolver> contestants = new ArrayList<>();
    for (String name : algorithms.split(" ")) {
      contestants.addAll(BenchmarkSolver.named(name));
    }
    return new BenchmarkPlan(contestants, Arrays.asList(subjects), new BenchmarkSettings(options));
  }

  /** The plan of the stored file: it has solved, failed and refused runs. */
  static BenchmarkPlan stored(Options options) {
    return of(
        "DIRECT DIRECT_GL",
        options,
        subject("Ackley", 2),
        subject("Branin", 2),
        subject("G06", 2),
        subject("Hartman6", 6));
  }

  /** The closed benchmark, after all its runs. */
  static Benchmark finish(BenchmarkPlan plan, Path out, int threads) {
    try (Benchmark benchmark = new Benchmark(plan, out)) {
      benchmark.start(threads);
      assertTrue(benchmark.await(60_000));
      return benchmark;
    }
  }

  /** What does not depend on the clock or on rounding. */
  static List<String> counts(List<RunRecord> trials) {
    List<String> counts = new ArrayList<>();
    for (RunRecord trial : trials) {
      counts.add(
          trial.key()
              + " "
              + Arrays.asList(
                  trial.solved(),
                  trial.value(Column.EVALUATIONS),
                  trial.value(Column.FIRST_HIT),
                  trial.value(Column.ITERATIONS),
                  trial.value(Column.STOP)));
    }
    return counts;
  }
}
