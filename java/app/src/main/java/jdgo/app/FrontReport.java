package jdgo.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdgo.model.Front;
import jdgo.text.Formatting;
import jdgo.text.TextTable;

/** What {@code solve} prints of a Pareto front. Points are counted from 1. */
final class FrontReport {
  private FrontReport() {}

  /** A table with a row for each point, and an empty line. */
  static List<String> points(Front front) {
    List<String> lines = new ArrayList<>();
    if (front.size() > 0) {
      TextTable table = new TextTable("rll");
      table.add("point", "objectives", "x");
      double[][] f = front.objectives();
      double[][] x = front.points();
      for (int i = 0; i < f.length; i++) {
        table.add(Integer.toString(i + 1), Formatting.vector(f[i]), Formatting.vector(x[i]));
      }
      lines.addAll(table.lines());
      lines.add("");
    }
    return lines;
  }

  static void summarize(Front front, TextTable table) {
    table.add("points", Integer.toString(front.size()));
    if (front.size() > 0) {
      table.add("knee", "point " + (front.knee() + 1));
      table.add("hypervolume", Formatting.number(front.hypervolume()));
      table.add("reference", Formatting.vector(front.reference()));
    }
  }

  static Map<String, Object> fields(Front front) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("x", front.points());
    fields.put("f", front.objectives());
    fields.put("knee", front.knee() + 1);
    fields.put("reference", front.reference());
    fields.put("hypervolume", front.hypervolume());
    fields.put("history", front.history());
    return fields;
  }
}
