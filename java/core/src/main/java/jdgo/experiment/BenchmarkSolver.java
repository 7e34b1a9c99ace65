package jdgo.experiment;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;

/** A solver of a benchmark. */
public final class BenchmarkSolver {
  private final String name;
  private final Algorithm algorithm;

  private BenchmarkSolver(String name, Algorithm algorithm) {
    this.name = RunRecord.oneLine(name);
    this.algorithm = algorithm;
  }

  /** An algorithm in Java, from the catalog or not. */
  public static BenchmarkSolver of(Algorithm algorithm) {
    return new BenchmarkSolver(algorithm.name(), algorithm);
  }

  /** A solver that lives in a host, which has to make its runs. */
  public static BenchmarkSolver inHost(String name) {
    return new BenchmarkSolver(name, null);
  }

  /** The algorithm of this name, or all of a scope such as {@code box}, or {@code all}. */
  public static List<BenchmarkSolver> named(String word) {
    boolean all = word.trim().equalsIgnoreCase("all");
    List<BenchmarkSolver> chosen =
        Catalog.all().stream()
            .filter(algorithm -> all || word.trim().equalsIgnoreCase(algorithm.scope().word()))
            .map(BenchmarkSolver::of)
            .collect(Collectors.toList());
    return chosen.isEmpty() ? Collections.singletonList(of(Catalog.named(word))) : chosen;
  }

  /** The name in rows and tables. */
  public String name() {
    return name;
  }

  /** The algorithm, unless the solver lives in a host. */
  public Optional<Algorithm> algorithm() {
    return Optional.ofNullable(algorithm);
  }
}
