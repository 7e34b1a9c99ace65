package jdgo.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdgo.model.Stop;
import jdgo.text.Formatting;
import jdgo.text.TextTable;

/** A benchmark's tables and profiles as text, the same in a host and on the command line. */
public final class TextReport {
  private static final double[] RATIOS = {1, 2, 4, 10, 100};
  private static final double[] BUDGETS = {10, 100, 1000, 10_000, 100_000};

  /** The failures that say more about the machine or the pairing than about the search. */
  private static final List<String> MARKED =
      Arrays.asList(Stop.MAXTIME.word(), Stop.MEMORY.word(), RunMetrics.REFUSED, RunMetrics.ERROR);

  private TextReport() {}

  /** The lines to print. */
  public static List<String> of(List<RunRecord> trials, BenchmarkSettings settings) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Formatting.count(trials.size(), "run")
            + " with "
            + settings
            + ". A failure counts as maxevals.");
    lines.add("");
    lines.addAll(table(SummaryRow.table(trials)));
    lines.add("");
    lines.addAll(profiles(trials));
    List<String> marks = marks(trials);
    if (!marks.isEmpty()) {
      lines.add("");
      lines.addAll(marks);
    }
    return lines;
  }

  private static List<String> table(List<SummaryRow> table) {
    TextTable grid = new TextTable("llrrrrrrr");
    grid.add("", "", "", "evaluations", "", "iterations", "", "seconds", "");
    grid.add("class", "algorithm", "failed", "mean", "median", "mean", "median", "mean", "median");
    String group = "";
    for (SummaryRow standing : table) {
      double[] figures = standing.figures();
      List<String> cells = new ArrayList<>();
      cells.add(standing.group().equals(group) ? "" : standing.group());
      cells.add(shortened(standing.algorithm()));
      cells.add(whole(figures[1]) + "/" + whole(figures[0]));
      for (int i = 2; i < figures.length; i++) {
        boolean isTime = SummaryRow.FIGURES.get(i).endsWith("seconds");
        cells.add(isTime ? String.format(Locale.ROOT, "%,.3f", figures[i]) : whole(figures[i]));
      }
      grid.add(cells);
      group = standing.group();
    }
    return grid.lines();
  }

  private static List<String> profiles(List<RunRecord> trials) {
    List<Profile> data = Profile.data(trials);
    List<String> lines = new ArrayList<>(shares("% solved, first hit by", data, BUDGETS, "n"));
    if (data.size() > 1) {
      lines.add("");
      lines.addAll(shares("% solved, against the best", Profile.performance(trials), RATIOS, "x"));
    }
    return lines;
  }

  private static List<String> shares(
      String title, List<Profile> profiles, double[] costs, String unit) {
    TextTable grid = new TextTable("lrrrrr");
    List<String> head = new ArrayList<>();
    head.add(title);
    Arrays.stream(costs).forEach(cost -> head.add(whole(cost) + unit));
    grid.add(head);
    for (Profile profile : profiles) {
      List<String> cells = new ArrayList<>();
      cells.add(shortened(profile.algorithm()));
      Arrays.stream(costs).forEach(cost -> cells.add(whole(100 * profile.shareWithin(cost))));
      grid.add(cells);
    }
    return grid.lines();
  }

  private static List<String> marks(List<RunRecord> trials) {
    Map<String, List<RunRecord>> marked =
        trials.stream()
            .filter(trial -> !trial.solved() && MARKED.contains(trial.text(Column.STOP)))
            .collect(
                Collectors.groupingBy(
                    trial -> trial.text(Column.ALGORITHM) + ", " + trial.text(Column.STOP),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> lines = new ArrayList<>();
    marked.forEach((what, runs) -> lines.add(mark(what, runs.size(), runs.get(0))));
    return lines;
  }

  private static String mark(String what, int count, RunRecord first) {
    String where = first.text(Column.PROBLEM) + " (n = " + whole(first.number(Column.N)) + ")";
    String runs = Formatting.count(count, "run") + (count > 1 ? ", the first on " : ", on ");
    return (what + ": " + runs + where + ". " + first.text(Column.NOTE)).trim();
  }

  /** A handle's text can be long. Its end stays, where a number may tell it from its twins. */
  private static String shortened(String name) {
    return name.replaceFirst("^(.{26}).{4,}(.{6})$", "$1...$2");
  }

  private static String whole(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%,.0f", value);
  }
}
