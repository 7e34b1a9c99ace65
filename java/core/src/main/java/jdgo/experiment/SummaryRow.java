package jdgo.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A row of the paper's tables: one algorithm on all problems, or on one class of them. */
final class SummaryRow {
  /** The class of the row that covers every problem. */
  static final String ALL = "all";

  /** The names of {@link #figures}, in their order. */
  static final List<String> FIGURES =
      Collections.unmodifiableList(
          Arrays.asList(
              "runs",
              "failed",
              "mean_evaluations",
              "median_evaluations",
              "mean_iterations",
              "median_iterations",
              "mean_seconds",
              "median_seconds"));

  /** The paper splits its box problems after this dimension. */
  private static final int FEW_VARIABLES = 4;

  final String algorithm;

  /** The class of problems. */
  final String group;

  private final List<RunRecord> runs;

  private SummaryRow(String algorithm, String group, List<RunRecord> runs) {
    this.algorithm = algorithm;
    this.group = group;
    this.runs = runs;
  }

  /** A row for each algorithm on all problems and, if there are several classes, on each class. */
  static List<SummaryRow> table(List<RunRecord> runs) {
    Map<String, List<RunRecord>> groups =
        runs.stream()
            .collect(Collectors.groupingBy(SummaryRow::groupOf, TreeMap::new, Collectors.toList()));
    List<SummaryRow> table = new ArrayList<>();
    addRows(ALL, runs, table);
    if (groups.size() > 1) {
      groups.forEach((group, members) -> addRows(group, members, table));
    }
    return table;
  }

  private static void addRows(String group, List<RunRecord> runs, List<SummaryRow> table) {
    byAlgorithm(runs).forEach((name, own) -> table.add(new SummaryRow(name, group, own)));
  }

  /** Each algorithm's runs, in the order in which the algorithms first appear. */
  static Map<String, List<RunRecord>> byAlgorithm(List<RunRecord> runs) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> run.text(Column.ALGORITHM), LinkedHashMap::new, Collectors.toList()));
  }

  private static String groupOf(RunRecord run) {
    if (!run.text(Column.CLASS).equals("box")) {
      return run.text(Column.CLASS);
    }
    return run.number(Column.N) <= FEW_VARIABLES ? "n <= 4" : "n >= 5";
  }

  /** A run's evaluations, capped at the budget. A failed run counts as the full budget. */
  static double cost(RunRecord run) {
    double budget = run.number(Column.MAXEVALS);
    return run.solved() ? Math.min(run.number(Column.EVALUATIONS), budget) : budget;
  }

  /** The values that {@link #FIGURES} names. Iterations are NaN if no run reported them. */
  double[] figures() {
    double[] evaluations = sorted(SummaryRow::cost);
    double[] iterations = sorted(run -> run.number(Column.ITERATIONS));
    double[] seconds = sorted(run -> run.number(Column.SECONDS));
    return new double[] {
      runs.size(),
      (double) runs.stream().filter(run -> !run.solved()).count(),
      mean(evaluations),
      median(evaluations),
      mean(iterations),
      median(iterations),
      mean(seconds),
      median(seconds)
    };
  }

  private double[] sorted(ToDoubleFunction<RunRecord> measure) {
    return runs.stream().mapToDouble(measure).filter(Double::isFinite).sorted().toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  private static double median(double[] sorted) {
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
