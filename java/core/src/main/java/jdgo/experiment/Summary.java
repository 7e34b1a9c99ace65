package jdgo.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A benchmark's result as maps and lists, which become JSON or a host's struct. */
public final class Summary {
  private Summary() {}

  /** The table, the profiles and the runs, of which {@code resumed} came from the file. */
  public static Map<String, Object> of(List<RunRecord> runs, int resumed) {
    Map<String, Object> profiles = new LinkedHashMap<>();
    profiles.put("performance", each(Profile.performance(runs), Summary::curve));
    profiles.put("data", each(Profile.data(runs), Summary::curve));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("table", each(SummaryRow.table(runs), Summary::row));
    fields.put("profiles", profiles);
    fields.put("runs", each(runs, Summary::cells));
    fields.put("resumed", resumed);
    return fields;
  }

  private static <T> List<Object> each(List<T> items, Function<T, Object> fields) {
    return items.stream().map(fields).collect(Collectors.toList());
  }

  private static Map<String, Object> cells(RunRecord run) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Column column : Column.values()) {
      cells.put(column.word(), run.value(column));
    }
    cells.put(Column.SOLVED.word(), run.solved());
    return cells;
  }

  private static Map<String, Object> row(SummaryRow summary) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("algorithm", summary.algorithm);
    row.put("class", summary.group);
    double[] figures = summary.figures();
    for (int i = 0; i < figures.length; i++) {
      row.put(SummaryRow.FIGURES.get(i), figures[i]);
    }
    return row;
  }

  private static Map<String, Object> curve(Profile profile) {
    Map<String, Object> curve = new LinkedHashMap<>();
    curve.put("algorithm", profile.algorithm());
    curve.put("cost", profile.steps());
    curve.put("share", profile.fractions());
    return curve;
  }
}
