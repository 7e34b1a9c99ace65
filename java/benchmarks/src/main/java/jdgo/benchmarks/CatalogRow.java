package jdgo.benchmarks;

import java.util.Map;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.model.Problem;

/** One algorithm's row of {@link CatalogBenchmark}, timed alternately with NLopt's DIRECT. */
public final class CatalogRow {
  private static final int SIMPLEX_N = 5;
  private static final int ROUNDS = 5;
  private static final double WARM_UP_SECONDS = 0.6;

  /** Time limits, because the algorithms that share vertices make millions of regions. */
  private static final double SECONDS_PER_SHORT_RUN = 0.8;

  private static final double SECONDS_PER_LONG_RUN = 8;

  private CatalogRow() {}

  /** Takes the folder of the compiled C programs, and the algorithm. */
  public static void main(String[] arguments) {
    Algorithm algorithm = Catalog.named(arguments[1]);
    boolean simplices = algorithm.name().contains("SIMPL");
    // In more dimensions a polytope has too many vertices to enumerate.
    boolean few = simplices || algorithm.scope() == Algorithm.Scope.LINEAR;
    Problem box = Runs.problem(Runs::rastrigin, few ? SIMPLEX_N : CatalogBenchmark.N);
    // A plane that cuts off the box's centre and its minimum.
    Problem problem =
        algorithm.scope() == Algorithm.Scope.BOX
            ? box
            : box.withConstraints(1, 0, (x, g, h) -> g[0] = x[0] + x[1] + 1);

    Cost[] shorter = new Cost[1];
    InterleavedTimer timer =
        new InterleavedTimer()
            .add(
                "NLopt",
                () ->
                    Runs.nlopt(
                        arguments[0], "GN_DIRECT", CatalogBenchmark.N, CatalogBenchmark.SHORT))
            .add(
                "own",
                () -> {
                  shorter[0] =
                      new Cost(algorithm, problem, CatalogBenchmark.SHORT, SECONDS_PER_SHORT_RUN);
                  return shorter[0].seconds / shorter[0].units(simplices);
                });
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      spent += new Cost(algorithm, problem, CatalogBenchmark.SHORT, WARM_UP_SECONDS).seconds;
    }
    Map<String, Double> micros = timer.microseconds(ROUNDS);
    Cost longer = new Cost(algorithm, problem, CatalogBenchmark.LONG, SECONDS_PER_LONG_RUN);

    double longMicros = 1e6 * longer.seconds / longer.units(simplices);
    CoreBenchmark.print(
        "%-24s %8.2f %8.2f %8.2f %8.2f %10.0f %10.0f%n",
        algorithm + (simplices ? " *" : "") + (shorter[0].timedOut || longer.timedOut ? " +" : ""),
        micros.get("own"),
        micros.get("own") / micros.get("NLopt"),
        longMicros,
        longMicros / micros.get("own"),
        shorter[0].bytes / shorter[0].units(simplices),
        longer.bytes / longer.units(simplices));
  }
}
