package jdgo.benchmarks;

import java.util.Locale;
import java.util.Map;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.model.Problem;

/** The Java core against NLopt's DIRECT in C, and how its cost grows with the budget. */
public final class CoreBenchmark {
  private static final int EVALUATIONS = 200_000;
  private static final int ROUNDS = 5;
  private static final String[] NAMES = {"DIRECT", "DIRECT_GL", "DIRECTl"};

  private CoreBenchmark() {}

  /** Takes the folder of the compiled C programs. */
  public static void main(String[] arguments) {
    for (int n : new int[] {10, 2}) {
      compare(arguments[0], n);
    }
  }

  private static void compare(String folder, int n) {
    Problem problem = Runs.problem(Runs::rastrigin, n);
    InterleavedTimer timer =
        new InterleavedTimer().add("the objective alone", () -> Runs.bare(n, EVALUATIONS));
    for (String name : new String[] {"GN_DIRECT", "GN_DIRECT_L"}) {
      timer.add("NLopt " + name, () -> Runs.nlopt(folder, name, n, EVALUATIONS));
    }
    for (String name : NAMES) {
      Algorithm algorithm = Catalog.named(name);
      timer.add(name, () -> Runs.search(algorithm, problem, EVALUATIONS));
      timer.add(name + " long", () -> Runs.search(algorithm, problem, 10 * EVALUATIONS));
    }
    Map<String, Double> micros = timer.microseconds(ROUNDS);

    print("%nJava and C, n = %d, %,d evaluations%n", n, EVALUATIONS);
    print(
        "%-20s %8s %14s %18s %12s%n",
        "", "us/eval", "this / NLopt", "10x run / this", "bytes/eval");
    for (String name :
        new String[] {"the objective alone", "NLopt GN_DIRECT", "NLopt GN_DIRECT_L"}) {
      print("%-20s %8.3f%n", name, micros.get(name));
    }
    for (String name : NAMES) {
      double peer = micros.get(name.equals("DIRECTl") ? "NLopt GN_DIRECT_L" : "NLopt GN_DIRECT");
      double own = micros.get(name);
      double bytes =
          Math.max(bytes(name, problem, EVALUATIONS), bytes(name, problem, 10 * EVALUATIONS));
      print(
          "%-20s %8.3f %14.2f %18.2f %12.0f%n",
          name, own, own / peer, micros.get(name + " long") / own, bytes);
    }
  }

  private static double bytes(String name, Problem problem, int evaluations) {
    Cost cost = new Cost(Catalog.named(name), problem, evaluations, Double.POSITIVE_INFINITY);
    return cost.bytes / cost.units(false);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
