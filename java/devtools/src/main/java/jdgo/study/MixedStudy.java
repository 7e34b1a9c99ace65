package jdgo.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdgo.Solver;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.numeric.SplitMix64;

/**
 * Compares DIRECT_auto with peers on mixed problems, for {@code tools/study mixed}. It prints the
 * median best value of each solver after 100n and 1,000n evaluations, and how often DIRECT_auto
 * wins.
 *
 * <p>The arguments are a set, its seed, the number of runs, and then files of peers or {@code
 * reordered}. That is DIRECT_auto with one seed, and the choices in another order for each run.
 */
public final class MixedStudy {
  private static final int[] BUDGETS = {100, 1000};
  private static final String AUTO = "DIRECT_auto";

  /** Values that differ by less than this fraction are a tie. */
  private static final double TIE = 1e-4;

  /** For each solver: the runs' best values, by budget and problem. */
  private final Map<String, Map<String, List<Double>>> results = new LinkedHashMap<>();

  private MixedStudy() {}

  public static void main(String[] args) throws IOException {
    List<MixedCase> cases = MixedCase.set(args[0], Long.parseLong(args[1]));
    List<String> others = Arrays.asList(args).subList(3, args.length);
    MixedStudy study = new MixedStudy();
    boolean reorders = others.contains("reordered");
    if (reorders) {
      cases =
          cases.stream()
              .filter(one -> one.options.has(Option.CATEGORIES))
              .collect(Collectors.toList());
    }
    for (MixedCase one : cases) {
      for (int run = 0; run < Integer.parseInt(args[2]); run++) {
        study.solve(AUTO, one, run, reorders ? 1 : BUDGETS.length);
        if (reorders) {
          study.solve("reordered", one.reordered(new SplitMix64(run)), 0, 1);
        }
      }
    }
    for (String file : others) {
      for (String line :
          file.equals("reordered")
              ? new ArrayList<String>()
              : Files.readAllLines(Paths.get(file))) {
        String[] cells = line.split("\t", -1);
        study.of(cells[0], Integer.parseInt(cells[2]), cells[1]).add(Double.parseDouble(cells[3]));
      }
    }
    for (int b = 0; b < (reorders ? 1 : BUDGETS.length); b++) {
      study.print(cases, BUDGETS[b], reorders);
    }
  }

  /** Makes one run, and notes its best feasible value at each of the first so many budgets. */
  private void solve(String solver, MixedCase one, int seed, int budgets) {
    int n = one.problem.bounds().dimension();
    Options options =
        one.options
            .maxEvals((long) BUDGETS[budgets - 1] * n)
            .with(Option.SEED, seed)
            .with(Option.SAMPLES, true);
    double[][] samples = Solver.named(AUTO).minimize(one.problem, options).samples();
    for (int b = 0; b < budgets; b++) {
      of(solver, BUDGETS[b], one.problem.name())
          .add(
              Arrays.stream(samples)
                  .limit((long) BUDGETS[b] * n)
                  .filter(row -> row[n + 1] == 0)
                  .mapToDouble(row -> row[n])
                  .min()
                  .orElse(Double.POSITIVE_INFINITY));
    }
  }

  private List<Double> of(String solver, int budget, String problem) {
    return results
        .computeIfAbsent(solver, name -> new LinkedHashMap<>())
        .computeIfAbsent(budget + problem, key -> new ArrayList<>());
  }

  private static double median(List<Double> values) {
    double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  private void print(List<MixedCase> cases, int budget, boolean ranges) {
    System.out.printf(Locale.ROOT, "%n%-18s", "after " + budget + "n");
    results
        .keySet()
        .forEach(solver -> System.out.printf(Locale.ROOT, ranges ? "%39s" : "%13s", solver));
    for (MixedCase one : cases) {
      System.out.printf(Locale.ROOT, "%n%-18s", one.problem.name());
      for (String solver : results.keySet()) {
        List<Double> values = of(solver, budget, one.problem.name());
        System.out.printf(Locale.ROOT, "%13.6g", median(values));
        if (ranges) {
          System.out.printf(
              Locale.ROOT, " (%10.5g to %9.5g)", Collections.min(values), Collections.max(values));
        }
      }
    }
    System.out.printf(Locale.ROOT, "%n%-18s", "won/tied/lost");
    results
        .keySet()
        .forEach(
            solver ->
                System.out.printf(
                    Locale.ROOT, ranges ? "%39s" : "%13s", score(cases, budget, solver)));
    System.out.println();
  }

  /** On how many problems DIRECT_auto's median is better than a solver's, the same, and worse. */
  private String score(List<MixedCase> cases, int budget, String solver) {
    int[] counts = new int[3];
    for (MixedCase one : cases) {
      double own = median(of(AUTO, budget, one.problem.name()));
      double other = median(of(solver, budget, one.problem.name()));
      if (solver.equals(AUTO) || Double.isNaN(other)) {
        return "";
      }
      boolean tie =
          own == other || Math.abs(own - other) <= TIE * Math.min(Math.abs(own), Math.abs(other));
      counts[tie ? 1 : own < other ? 0 : 2]++;
    }
    return counts[0] + "/" + counts[1] + "/" + counts[2];
  }
}
