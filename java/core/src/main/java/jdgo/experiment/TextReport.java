package jdgo.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jdgo.model.Stop;
import jdgo.text.Formatting;
import jdgo.text.TextTable;

/** A benchmark's tables and profiles as text, the same in a host and on the command line. */
public final class TextReport {
  private static final double[] RATIOS = {1, 2, 4, 10, 100};
  private static final double[] BUDGETS = {10, 100, 1000, 10_000, 100_000};

  /** Stop reasons that get a note, because they do not reflect the quality of the search. */
  private static final List<String> NOTABLE_STOPS =
      Arrays.asList(Stop.MAXTIME.word(), Stop.MEMORY.word(), RunMetrics.REFUSED, RunMetrics.ERROR);

  private TextReport() {}

  /** The lines to print. */
  public static List<String> of(List<RunRecord> runs, BenchmarkSettings settings) {
    List<String> lines = new ArrayList<>();
    String count = Formatting.count(runs.size(), "run");
    lines.add(count + " with " + settings + ". A failure counts as maxevals.");
    lines.add("");
    lines.addAll(table(SummaryRow.table(runs)));
    lines.add("");
    lines.addAll(profiles(runs));
    List<String> notes = notes(runs);
    if (!notes.isEmpty()) {
      lines.add("");
      lines.addAll(notes);
    }
    return lines;
  }

  private static List<String> table(List<SummaryRow> rows) {
    TextTable table = new TextTable("llrrrrrrr");
    table.add("", "", "", "evaluations", "", "iterations", "", "seconds", "");
    table.add("class", "algorithm", "failed", "mean", "median", "mean", "median", "mean", "median");
    String group = "";
    for (SummaryRow summary : rows) {
      double[] figures = summary.figures();
      List<String> cells = new ArrayList<>();
      cells.add(summary.group.equals(group) ? "" : summary.group);
      cells.add(shortened(summary.algorithm));
      cells.add(rounded(figures[1]) + "/" + rounded(figures[0]));
      for (int i = 2; i < figures.length; i++) {
        boolean isTime = SummaryRow.FIGURES.get(i).endsWith("seconds");
        cells.add(isTime ? String.format(Locale.ROOT, "%,.3f", figures[i]) : rounded(figures[i]));
      }
      table.add(cells);
      group = summary.group;
    }
    return table.lines();
  }

  private static List<String> profiles(List<RunRecord> runs) {
    List<Profile> data = Profile.data(runs);
    List<String> lines = new ArrayList<>(fractions("% solved, first hit by", data, BUDGETS, "n"));
    if (data.size() > 1) {
      lines.add("");
      lines.addAll(fractions("% solved, against the best", Profile.performance(runs), RATIOS, "x"));
    }
    return lines;
  }

  private static List<String> fractions(
      String title, List<Profile> profiles, double[] costs, String unit) {
    TextTable table = new TextTable("lrrrrr");
    List<String> head = new ArrayList<>();
    head.add(title);
    Arrays.stream(costs).forEach(cost -> head.add(rounded(cost) + unit));
    table.add(head);
    for (Profile profile : profiles) {
      List<String> cells = new ArrayList<>();
      cells.add(shortened(profile.algorithm()));
      Arrays.stream(costs).forEach(cost -> cells.add(rounded(100 * profile.fractionWithin(cost))));
      table.add(cells);
    }
    return table.lines();
  }

  private static List<String> notes(List<RunRecord> runs) {
    Map<String, List<RunRecord>> groups = new LinkedHashMap<>();
    for (RunRecord run : runs) {
      if (!run.solved() && NOTABLE_STOPS.contains(run.text(Column.STOP))) {
        String what = run.text(Column.ALGORITHM) + ", " + run.text(Column.STOP);
        groups.computeIfAbsent(what, key -> new ArrayList<>()).add(run);
      }
    }
    List<String> lines = new ArrayList<>();
    groups.forEach((what, group) -> lines.add(note(what, group.size(), group.get(0))));
    return lines;
  }

  private static String note(String what, int count, RunRecord first) {
    String where = first.text(Column.PROBLEM) + " (n = " + rounded(first.number(Column.N)) + ")";
    String runs = Formatting.count(count, "run") + (count > 1 ? ", the first on " : ", on ");
    return (what + ": " + runs + where + ". " + first.text(Column.NOTE)).trim();
  }

  /** Shortens a long name, such as a handle's text. Keeps the end, where similar names differ. */
  private static String shortened(String name) {
    return name.replaceFirst("^(.{26}).{4,}(.{6})$", "$1...$2");
  }

  private static String rounded(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%,.0f", value);
  }
}
