package jdgo.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import jdgo.auto.AutoMethod;
import jdgo.catalog.Algorithm;
import jdgo.catalog.AutoAlgorithm;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Stop;

/** Runs jDGO's algorithms on the fresh problems, for tools/study. */
public final class AutoStudy {
  /** Starts the name of a variant of DIRECT_auto. */
  static final String VARIANT_PREFIX = "auto-";

  private static final double TOL = 0.01;
  private static final long BUDGET_OVER_N = 10_000;
  private static final double SECONDS = 20;

  /** For those that share vertices, and so make up to thousands of regions for an evaluation. */
  private static final double VERTEX_SECONDS = 1;

  private AutoStudy() {}

  /**
   * Takes a folder, seeds with commas between, and algorithms: all if there is none.
   * "auto-coordinate_search" is DIRECT_auto without that method; "auto-large" sees f + 1e9, and
   * "auto-tiny" 1e-20 f. Writes a file for each algorithm that has none yet.
   */
  public static void main(String[] args) throws IOException {
    List<String> names = new ArrayList<>(Arrays.asList(args).subList(2, args.length));
    if (names.isEmpty()) {
      Catalog.all().forEach(algorithm -> names.add(algorithm.name()));
    }
    for (String name : names) {
      Path file = Paths.get(args[0], name + ".tsv");
      if (!Files.exists(file)) {
        Files.write(file, attempts(name, args[1]));
      }
    }
  }

  private static List<String> attempts(String name, String seeds) {
    Algorithm algorithm = named(name);
    DoubleUnaryOperator seen = seenBy(name);
    List<String> lines = new ArrayList<>();
    for (String seed : seeds.split(",", -1)) {
      for (FreshProblem fresh : FreshProblem.all(Long.parseLong(seed))) {
        lines.add(attempt(algorithm, fresh, seen).toString());
      }
    }
    return lines;
  }

  /** Runs an algorithm or a variant on a problem without constraints. */
  static void minimize(String name, Problem problem, Options options) {
    DoubleUnaryOperator seen = seenBy(name);
    Objective objective = x -> seen.applyAsDouble(problem.objective().value(x));
    Driver.minimize(named(name), Problem.of(objective, problem.bounds()), options);
  }

  /** The change that a variant makes to the objective's values. */
  private static DoubleUnaryOperator seenBy(String name) {
    return name.equals("auto-large")
        ? f -> f + 1e9
        : name.equals("auto-tiny") ? f -> 1e-20 * f : f -> f;
  }

  private static Algorithm named(String name) {
    if (!name.startsWith(VARIANT_PREFIX)) {
      return Catalog.named(name);
    }
    Set<AutoMethod> methods = EnumSet.allOf(AutoMethod.class);
    String variant = name.substring(VARIANT_PREFIX.length());
    if (!variant.equals("large")
        && !variant.equals("tiny")
        && !methods.removeIf(method -> method.name().equalsIgnoreCase(variant))) {
      throw new DgoException(
          "algorithm",
          "There is no variant "
              + name
              + ". After auto-, give large, tiny or one of "
              + methods
              + ".");
    }
    return AutoAlgorithm.with(methods);
  }

  private static Attempt attempt(
      Algorithm algorithm, FreshProblem fresh, DoubleUnaryOperator seen) {
    int n = fresh.problem.bounds().dimension();
    long[] calls = {0};
    boolean[] hit = {false};
    Objective counted =
        x -> {
          double value = fresh.problem.objective().value(x);
          calls[0] += hit[0] ? 0 : 1;
          hit[0] |= RunContext.isNear(value, fresh.target, TOL);
          return seen.applyAsDouble(value);
        };
    Options options =
        Options.defaults()
            .maxEvals(BUDGET_OVER_N * n)
            .monitor(state -> hit[0])
            .maxTime(algorithm.name().matches(".*(SIMPL_V|DTDV).*") ? VERTEX_SECONDS : SECONDS);
    String end;
    try {
      Stop stop =
          Driver.minimize(algorithm, Problem.of(counted, fresh.problem.bounds()), options).stop();
      end = hit[0] ? Attempt.SOLVED : stop == Stop.MAXTIME ? Attempt.CUT : "unsolved";
    } catch (DgoException e) {
      end = "refused";
    }
    return new Attempt(fresh.set, fresh.problem.name(), n, end, calls[0]);
  }
}
