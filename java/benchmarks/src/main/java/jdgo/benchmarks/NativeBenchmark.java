package jdgo.benchmarks;

import java.nio.file.Paths;
import java.util.Map;
import jdgo.External;
import jdgo.catalog.Catalog;
import jdgo.model.Problem;

/** A C objective through JNA, against NLopt's DIRECT in C, which calls it directly. */
public final class NativeBenchmark {
  private static final int N = 10;

  /** Few, which favours NLopt: its time per evaluation grows with the length of a run. */
  private static final int EVALUATIONS = 20_000;

  private static final int ROUNDS = 5;
  private static final String PEER = "NLopt GN_DIRECT";
  private static final String[] NAMES = {"DIRECT", "DIRECT_GL"};

  private NativeBenchmark() {}

  /** Takes the folder of the compiled C programs. */
  public static void main(String[] arguments) {
    Problem problem =
        External.library(Paths.get(arguments[0], "librastrigin.so"), "rastrigin")
            .problem(Runs.problem(Runs::rastrigin, N).bounds());
    InterleavedTimer timer =
        new InterleavedTimer()
            .add(PEER, () -> Runs.nlopt(arguments[0], "GN_DIRECT", N, EVALUATIONS));
    for (String name : NAMES) {
      // One round of so short a run is too little to warm the compiler up.
      Runs.search(Catalog.named(name), problem, 20 * EVALUATIONS);
      timer.add(name, () -> Runs.search(Catalog.named(name), problem, EVALUATIONS));
    }
    Map<String, Double> micros = timer.microseconds(ROUNDS);

    CoreBenchmark.print("%nA C objective, n = %d, %,d evaluations%n", N, EVALUATIONS);
    CoreBenchmark.print("%-20s %8s %14s%n", "", "us/eval", "this / NLopt");
    micros.forEach(
        (name, own) ->
            CoreBenchmark.print("%-20s %8.3f %14.2f%n", name, own, own / micros.get(PEER)));
  }
}
