package jdgo.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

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

  private final String algorithm;
  private final String group;
  private final List<RunRecord> trials;

  private SummaryRow(String algorithm, String group, List<RunRecord> trials) {
    this.algorithm = algorithm;
    this.group = group;
    this.trials = trials;
  }

  /** Each algorithm's row for all problems and then, if there are several classes, its others. */
  static List<SummaryRow> table(List<RunRecord> trials) {
    Map<String, List<RunRecord>> groups = new TreeMap<>();
    for (RunRecord trial : trials) {
      groups.computeIfAbsent(groupOf(trial), name -> new ArrayList<>()).add(trial);
    }
    List<SummaryRow> table = new ArrayList<>();
    addRows(ALL, trials, table);
    if (groups.size() > 1) {
      groups.forEach((group, members) -> addRows(group, members, table));
    }
    return table;
  }

  private static void addRows(String group, List<RunRecord> trials, List<SummaryRow> table) {
    byAlgorithm(trials).forEach((name, own) -> table.add(new SummaryRow(name, group, own)));
  }

  /** Each algorithm's runs, in the order in which the algorithms first appear. */
  static Map<String, List<RunRecord>> byAlgorithm(List<RunRecord> trials) {
    Map<String, List<RunRecord>> runs = new LinkedHashMap<>();
    for (RunRecord trial : trials) {
      runs.computeIfAbsent(trial.text(Column.ALGORITHM), name -> new ArrayList<>()).add(trial);
    }
    return runs;
  }

  private static String groupOf(RunRecord trial) {
    if (!trial.text(Column.CLASS).equals("box")) {
      return trial.text(Column.CLASS);
    }
    return trial.number(Column.N) <= FEW_VARIABLES ? "n <= 4" : "n >= 5";
  }

  /** What a run counts as: its evaluations, but the budget if it failed or went beyond it. */
  static double cost(RunRecord trial) {
    double budget = trial.number(Column.MAXEVALS);
    return trial.solved() ? Math.min(trial.number(Column.EVALUATIONS), budget) : budget;
  }

  /** The algorithm's name. */
  String algorithm() {
    return algorithm;
  }

  /** The class of problems. */
  String group() {
    return group;
  }

  /** The numbers that {@link #FIGURES} names. Iterations are NaN if no run has told its own. */
  double[] figures() {
    double[] evaluations = sorted(SummaryRow::cost);
    double[] iterations = sorted(trial -> trial.number(Column.ITERATIONS));
    double[] seconds = sorted(trial -> trial.number(Column.SECONDS));
    return new double[] {
      trials.size(),
      (double) trials.stream().filter(trial -> !trial.solved()).count(),
      mean(evaluations),
      median(evaluations),
      mean(iterations),
      median(iterations),
      mean(seconds),
      median(seconds)
    };
  }

  private double[] sorted(ToDoubleFunction<RunRecord> measure) {
    return trials.stream().mapToDouble(measure).filter(Double::isFinite).sorted().toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  private static double median(double[] sorted) {
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
