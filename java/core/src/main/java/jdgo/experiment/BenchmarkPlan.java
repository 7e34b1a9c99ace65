package jdgo.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jdgo.model.DgoException;

/** Every solver on every problem, under one set of options. */
public final class BenchmarkPlan {
  private final List<BenchmarkCase> pairings = new ArrayList<>();
  private final BenchmarkSettings settings;

  /** Checks that each run has a name of its own. */
  public BenchmarkPlan(
      List<BenchmarkSolver> contestants,
      List<BenchmarkProblem> subjects,
      BenchmarkSettings settings) {
    this.settings = settings;
    if (contestants.isEmpty() || subjects.isEmpty()) {
      throw new DgoException("benchmark", "A benchmark needs an algorithm and a problem.");
    }
    Set<List<String>> keys = new HashSet<>();
    for (BenchmarkSolver contestant : contestants) {
      for (BenchmarkProblem subject : subjects) {
        BenchmarkCase pairing = new BenchmarkCase(contestant, subject, settings);
        if (!keys.add(pairing.key())) {
          throw new DgoException(
              "benchmark",
              pairing
                  + " is asked for twice. List each algorithm and each problem once, and give"
                  + " different ones different names.");
        }
        pairings.add(pairing);
      }
    }
  }

  /** The runs, solver by solver. */
  public List<BenchmarkCase> pairings() {
    return Collections.unmodifiableList(pairings);
  }

  /** The options of every run. */
  public BenchmarkSettings settings() {
    return settings;
  }
}
