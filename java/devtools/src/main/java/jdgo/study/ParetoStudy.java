package jdgo.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jdgo.Solver;
import jdgo.model.ObjectiveKind;
import jdgo.model.Options;
import jdgo.model.Problem;

/**
 * Prints the fraction of each front's hypervolume that DIRECT_auto reaches, beside that of peers.
 * The arguments are the pattern of the problems' names, the budget over n, the number of seeds, and
 * files from tools/pareto-peers.
 */
public final class ParetoStudy {
  private ParetoStudy() {}

  /** See the class. */
  public static void main(String[] arguments) throws IOException {
    int budget = Integer.parseInt(arguments[1]);
    Map<String, List<Double>> own = new LinkedHashMap<>();
    for (int seed = 1; seed <= Integer.parseInt(arguments[2]); seed++) {
      List<FrontProblem> problems = new ArrayList<>(EngineeringFronts.all());
      for (int n = 2; n <= 6 && !arguments[0].startsWith("RE"); n += 2) {
        problems.addAll(ShiftedFronts.of(n, seed));
      }
      for (FrontProblem problem : problems) {
        if (problem.name.matches(arguments[0])) {
          own.computeIfAbsent(
                  problem.name + "\t" + problem.bounds.dimension(), key -> new ArrayList<>())
              .add(fraction(problem, budget, seed));
        }
      }
    }
    List<String> peers = Arrays.asList(arguments).subList(3, arguments.length);
    System.out.printf(
        "Percent of the hypervolume after %dn evaluations: mean (least) over the seeds%n%-20s%18s",
        budget, "problem, n", "jDGO");
    peers.forEach(
        file ->
            System.out.printf(
                "%18s", Paths.get(file).getFileName().toString().replace(".tsv", "")));
    for (Map.Entry<String, List<Double>> row : own.entrySet()) {
      System.out.printf("%n%-20s%18s", row.getKey().replace("\t", ", "), summary(row.getValue()));
      for (String file : peers) {
        System.out.printf("%18s", summary(read(file, row.getKey(), budget)));
      }
    }
    System.out.println();
  }

  /** The shifted problems differ by seed themselves, so they are searched with the default one. */
  static double fraction(FrontProblem test, int budgetOverN, int seed) {
    Problem problem =
        Problem.ofVectorModel(
            (x, out) -> System.arraycopy(test.outputs(x), 0, out, 0, out.length),
            ObjectiveKind.OBJECTIVES,
            test.objectives,
            test.constraints,
            0,
            test.bounds);
    Options options =
        Options.defaults()
            .maxEvals((long) budgetOverN * test.bounds.dimension())
            .with("seed", test.name.startsWith("RE") ? seed - 1 : 0);
    return test.fraction(
        Solver.named("DIRECT_auto").minimize(problem, options).front().get().objectives());
  }

  private static List<Double> read(String file, String problem, int budget) throws IOException {
    List<Double> fractions = new ArrayList<>();
    for (String line : Files.readAllLines(Paths.get(file))) {
      String[] cells = line.split("\t", -1);
      if (line.startsWith(problem + "\t") && Integer.parseInt(cells[3]) == budget) {
        fractions.add(Double.valueOf(cells[4]));
      }
    }
    return fractions;
  }

  private static String summary(List<Double> fractions) {
    DoubleSummaryStatistics percent =
        fractions.stream().mapToDouble(f -> 100 * f).summaryStatistics();
    return fractions.isEmpty()
        ? "-"
        : String.format(Locale.ROOT, "%.3f (%.2f)", percent.getAverage(), percent.getMin());
  }
}
