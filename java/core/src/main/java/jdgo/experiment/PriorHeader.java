package jdgo.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.text.Formatting;

/** The header of a CSV file of past results: which columns hold x, f, g and h. */
final class PriorHeader {
  /** As in x1, X_1, x(1), "f [N]", or numpy's "# x1". */
  private static final Pattern NAME =
      Pattern.compile("[#%]?\\s*([xfgh])[\\s_]*[(\\[]?0*(\\d{0,6})[)\\]]?\\s*([(\\[].*[)\\]])?");

  final char separator;
  final List<String> cells;

  /** Our name of each column, such as x1; empty if it has none. */
  private final List<String> names;

  PriorHeader(String line, char separator) {
    this.separator = separator;
    this.cells = CsvDialect.split(line, separator);
    this.names = cells.stream().map(PriorHeader::name).collect(Collectors.toList());
  }

  private static String name(String cell) {
    Matcher name = NAME.matcher(CellCodec.withPlainSpaces(cell).trim().toLowerCase(Locale.ROOT));
    if (!name.matches()) {
      return "";
    }
    String number = name.group(2).isEmpty() ? "1" : name.group(2);
    return name.group(1).equals("f") && number.equals("1") ? "f" : name.group(1) + number;
  }

  /** The names of the columns for so many variables, objectives, inequalities and equalities. */
  static List<String> wanted(int n, int objectives, int inequalities, int equalities) {
    List<String> wanted = new ArrayList<>();
    IntStream.rangeClosed(1, n).forEach(k -> wanted.add("x" + k));
    wanted.add("f");
    IntStream.rangeClosed(2, objectives).forEach(k -> wanted.add("f" + k));
    IntStream.rangeClosed(1, inequalities).forEach(k -> wanted.add("g" + k));
    IntStream.rangeClosed(1, equalities).forEach(k -> wanted.add("h" + k));
    return wanted;
  }

  /** Whether the variables have our names. */
  boolean namesVariables() {
    return names.stream().anyMatch(name -> name.matches("x\\d+"))
        && cells.stream().anyMatch(cell -> cell.matches("(?i).*x\\W*_?\\d.*"));
  }

  /**
   * The column of each wanted name. A header with the user's own names must have exactly as many
   * columns, which are taken in order, except that a single f is found by its name.
   *
   * @throws IllegalArgumentException with the fault in words
   */
  int[] columns(List<String> wanted) {
    if (!namesVariables()) {
      List<Integer> titled = new ArrayList<>();
      IntStream.range(0, cells.size())
          .filter(c -> !cells.get(c).trim().isEmpty())
          .forEach(titled::add);
      if (titled.size() != wanted.size()) {
        throw new IllegalArgumentException(
            "has "
                + Formatting.count(titled.size(), "column")
                + " where "
                + wanted.size()
                + " are needed");
      }
      if (!wanted.contains("f2") && titled.remove(Integer.valueOf(names.indexOf("f")))) {
        titled.add(wanted.indexOf("f"), names.indexOf("f"));
      }
      return titled.stream().mapToInt(Integer::intValue).toArray();
    }
    for (String name : wanted) {
      if (Collections.frequency(names, name) != 1) {
        throw new IllegalArgumentException((names.contains(name) ? "repeats " : "lacks ") + name);
      }
    }
    for (int c = 0; c < cells.size(); c++) {
      if (names.get(c).matches("[xfgh]\\d+") && !wanted.contains(names.get(c))) {
        throw new IllegalArgumentException(
            "has " + cells.get(c) + ", which this problem does not have");
      }
    }
    return wanted.stream().mapToInt(names::indexOf).toArray();
  }
}
