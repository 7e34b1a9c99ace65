package jdgo.experiment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One finished run of a benchmark: a row of its file. */
public final class RunRecord {
  private final Map<Column, Object> cells;

  /** Takes a String for each column of text, and a Double for each other one. */
  RunRecord(Map<Column, Object> cells) {
    this.cells = new EnumMap<>(cells);
  }

  /** Collapses white space and trims, because a row is one line and CSV readers may trim. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cntrl}\\s]+", " ").trim();
  }

  /** The value in any column: a String or a Double. */
  Object value(Column column) {
    return cells.get(column);
  }

  /** The value in a column of text. */
  String text(Column column) {
    return (String) cells.get(column);
  }

  /** The value in a column of numbers; NaN if there is none. */
  double number(Column column) {
    return (Double) cells.get(column);
  }

  /** Whether it met the target within the budget. */
  boolean solved() {
    return number(Column.SOLVED) == 1;
  }

  /** The algorithm, problem and dimension, which identify a run in a file. */
  List<String> key() {
    return key(text(Column.ALGORITHM), text(Column.PROBLEM), (int) number(Column.N));
  }

  static List<String> key(String algorithm, String problem, int n) {
    return Arrays.asList(algorithm, problem, Integer.toString(n));
  }
}
