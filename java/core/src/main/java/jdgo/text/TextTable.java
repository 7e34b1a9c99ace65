package jdgo.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A table in plain text, each column as wide as its widest cell. */
public final class TextTable {
  private final String alignments;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} to align it left, {@code r} to align it right. */
  public TextTable(String alignments) {
    this.alignments = alignments;
    this.widths = new int[alignments.length()];
  }

  /** Adds a row. */
  public void add(String... cells) {
    add(Arrays.asList(cells));
  }

  /** Adds a row. */
  public void add(List<String> cells) {
    rows.add(cells);
    for (int j = 0; j < cells.size(); j++) {
      widths[j] = Math.max(widths[j], cells.get(j).length());
    }
  }

  /** A line for each row. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (List<String> cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < cells.size(); j++) {
        String padding =
            String.join("", Collections.nCopies(widths[j] - cells.get(j).length(), " "));
        line.append(alignments.charAt(j) == 'l' ? cells.get(j) + padding : padding + cells.get(j))
            .append("  ");
      }
      lines.add(line.toString().replaceAll(" +$", ""));
    }
    return lines;
  }
}
