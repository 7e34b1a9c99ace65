package jdgo.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jdgo.model.DgoException;

/** Every solver on every problem, under one set of options. */
public final class BenchmarkPlan {
  private final List<BenchmarkCase> cases = new ArrayList<>();
  private final BenchmarkSettings settings;

  /** Refuses a plan that is empty or lists a run twice. */
  public BenchmarkPlan(
      List<BenchmarkSolver> solvers, List<BenchmarkProblem> problems, BenchmarkSettings settings) {
    this.settings = settings;
    if (solvers.isEmpty() || problems.isEmpty()) {
      throw new DgoException("benchmark", "A benchmark needs an algorithm and a problem.");
    }
    Set<List<String>> keys = new HashSet<>();
    for (BenchmarkSolver solver : solvers) {
      for (BenchmarkProblem problem : problems) {
        BenchmarkCase benchmarkCase = new BenchmarkCase(solver, problem, settings);
        if (!keys.add(benchmarkCase.key())) {
          throw new DgoException(
              "benchmark",
              benchmarkCase
                  + " is asked for twice. List each algorithm and each problem once, and give"
                  + " different ones different names.");
        }
        cases.add(benchmarkCase);
      }
    }
  }

  /** The runs, solver by solver. */
  public List<BenchmarkCase> cases() {
    return Collections.unmodifiableList(cases);
  }

  /** The options of every run. */
  public BenchmarkSettings settings() {
    return settings;
  }
}
