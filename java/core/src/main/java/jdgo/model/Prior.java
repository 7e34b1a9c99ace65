package jdgo.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdgo.text.Formatting;

/** Points that were evaluated before a run: tables of numbers, and journals. It is immutable. */
public final class Prior {
  static final Prior NONE = new Prior(Collections.emptyList(), Collections.emptyList());

  private final List<double[][][]> tables;
  private final List<String> journals;

  private Prior(List<double[][][]> tables, List<String> journals) {
    this.tables = tables;
    this.journals = journals;
  }

  /**
   * Points with their outputs. Each array has a row for each point. A row of {@code f} holds what
   * the objective returned, with NaN if it failed; {@code g} and {@code h} may be null.
   */
  public static Prior of(double[][] x, double[][] f, double[][] g, double[][] h) {
    double[][][] table = {x, f, g, h};
    String[] names = {"x", "f", "g", "h"};
    for (int k = 0; k < table.length; k++) {
      if (table[k] == null && k < 2) {
        throw refusal(
            names[k],
            "is missing: give the points as x and their values as f. For points without values, use x0.");
      }
      table[k] =
          table[k] == null ? new double[x.length][0] : (double[][]) OptionType.copy(table[k]);
      if (table[k].length != x.length) {
        throw refusal(
            names[k],
            "is given for "
                + Formatting.count(table[k].length, "point")
                + ", but x has "
                + x.length
                + ": give it for each point.");
      }
      if (Arrays.stream(table[k]).mapToInt(row -> row.length).distinct().count() > 1) {
        throw refusal(
            names[k], "has entries of unequal lengths: give as many numbers for each point.");
      }
    }
    if (!Arrays.stream(x).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw refusal("x", "holds NaN or Inf: give finite coordinates.");
    }
    return new Prior(Collections.singletonList(table), NONE.journals);
  }

  static Prior ofJournal(String file) {
    return new Prior(NONE.tables, Collections.singletonList(file));
  }

  private static DgoException refusal(String field, String fault) {
    return new DgoException("option", "OPTS.prior." + field + " " + fault);
  }

  /** The points of both priors. */
  public Prior and(Prior other) {
    return new Prior(
        Stream.concat(tables.stream(), other.tables.stream()).collect(Collectors.toList()),
        Stream.concat(journals.stream(), other.journals.stream()).collect(Collectors.toList()));
  }

  /** For each point of the tables, copies of its x, f, g and h. */
  public Stream<double[][]> points() {
    return tables.stream()
        .flatMap(
            table ->
                IntStream.range(0, table[0].length)
                    .mapToObj(
                        i ->
                            Arrays.stream(table)
                                .map(rows -> rows[i].clone())
                                .toArray(double[][]::new)));
  }

  /** The names of the journals. */
  public List<String> journals() {
    return Collections.unmodifiableList(journals);
  }
}
