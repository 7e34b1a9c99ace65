package jdgo.benchmarks;

import java.io.IOException;
import java.nio.file.Paths;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;

/** The peers and every algorithm, at 100,000 and at 1,000,000 evaluations. */
public final class CatalogBenchmark {
  static final int N = 10;
  static final int SHORT = 100_000;
  static final int LONG = 1_000_000;

  private CatalogBenchmark() {}

  /** Takes the folder of the compiled C programs, and SciPy's script. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    CoreBenchmark.print("%nn = %d, objective included; a peer's run ends after 2 s%n", N);
    CoreBenchmark.print("%-24s %8s %8s%n", "", "us 1e5", "us 1e6");
    peer("the objective in Java", budget -> Runs.bare(N, budget));
    for (String name : new String[] {"GN_DIRECT", "GN_DIRECT_L"}) {
      peer("NLopt " + name, budget -> Runs.nlopt(arguments[0], name, N, budget));
    }
    for (String name : new String[] {"bare", "direct", "direct-l"}) {
      peer(
          name.equals("bare") ? "the objective in NumPy" : "SciPy " + name,
          budget -> Runs.program("/usr/bin/python3", arguments[1], name, "" + N, "" + budget));
    }

    CoreBenchmark.print("%n* is per simplex made, at n = 5; + is a run that its time ended%n");
    CoreBenchmark.print(
        "%-24s %8s %8s %8s %8s %10s %10s%n",
        "", "us 1e5", "/ NLopt", "us 1e6", "growth", "bytes 1e5", "bytes 1e6");
    String java = Paths.get(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    for (Algorithm algorithm : Catalog.all()) {
      // A JVM for each algorithm, as in JMH, because the JIT specializes code to the classes seen.
      Process row =
          new ProcessBuilder(
                  java, "-cp", classes, CatalogRow.class.getName(), arguments[0], algorithm.name())
              .inheritIO()
              .start();
      if (row.waitFor() != 0) {
        throw new IllegalStateException(algorithm + " failed.");
      }
    }
  }

  private static void peer(String name, IntToDoubleFunction run) {
    Map<String, Double> micros =
        new InterleavedTimer()
            .add("short", () -> run.applyAsDouble(SHORT))
            .add("long", () -> run.applyAsDouble(LONG))
            .microseconds(1);
    CoreBenchmark.print("%-24s %8.2f %8.2f%n", name, micros.get("short"), micros.get("long"));
  }
}
