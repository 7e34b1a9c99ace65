package jdgo.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The format of a runs file: its separator, column order and decimal mark. */
final class CsvDialect {
  /** The format of a new file. */
  static final CsvDialect OURS =
      new CsvDialect(
          ',',
          Arrays.stream(Column.values()).map(Column::word).collect(Collectors.toList()),
          false);

  static final String SEPARATORS = ",;\t|";

  private final char separator;
  private final List<String> header;
  private final boolean decimalComma;

  private CsvDialect(char separator, List<String> header, boolean decimalComma) {
    this.separator = separator;
    this.header = header;
    this.decimalComma = decimalComma;
  }

  /** The dialect that this line is the header of, or empty if it is not a header. */
  static Optional<CsvDialect> ofHeader(String line) {
    for (int k = 0; k < SEPARATORS.length(); k++) {
      char separator = SEPARATORS.charAt(k);
      List<String> names = names(split(line, separator));
      if (names.contains(Column.ALGORITHM.word()) && names.contains(Column.PROBLEM.word())) {
        return Optional.of(new CsvDialect(separator, names, false));
      }
    }
    return Optional.empty();
  }

  private static List<String> names(List<String> cells) {
    return cells.stream()
        .map(
            cell ->
                CellCodec.withPlainSpaces(cell).toLowerCase(Locale.ROOT).trim().replace(' ', '_'))
        .collect(Collectors.toList());
  }

  static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .build();
  }

  /** The cells of one record; none if its quotes do not pair up. */
  static List<String> split(String record, char separator) {
    try (CSVParser parser = CSVParser.parse(record, format(separator))) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1 ? records.get(0).toList() : Collections.emptyList();
    } catch (IOException | UncheckedIOException e) {
      return Collections.emptyList();
    }
  }

  List<String> split(String record) {
    return split(record, separator);
  }

  /** This dialect with the decimal mark that the given rows use. */
  CsvDialect withDecimalMarkOf(List<String> records) {
    // These two columns nearly always have a fraction, and hardly ever thousands to group.
    for (String record : records) {
      List<String> cells = split(record);
      for (Column column : Arrays.asList(Column.TOL, Column.SECONDS)) {
        String number = cell(cells, column);
        if (number.matches(".*\\d[.,]\\d.*")) {
          return new CsvDialect(
              separator, header, number.lastIndexOf(',') > number.lastIndexOf('.'));
        }
      }
    }
    return this;
  }

  /** The columns that the header does not have exactly once. */
  List<String> faultyColumns() {
    return OURS.header.stream()
        .filter(name -> Collections.frequency(header, name) != 1)
        .collect(Collectors.toList());
  }

  boolean isHeader(List<String> cells) {
    return names(cells).equals(header);
  }

  private String cell(List<String> cells, Column column) {
    int index = header.indexOf(column.word());
    return index < cells.size() ? cells.get(index) : "";
  }

  /**
   * The run in a row.
   *
   * @throws IllegalArgumentException with the fault in words
   */
  RunRecord read(List<String> cells) {
    if (cells.isEmpty()) {
      throw new IllegalArgumentException("its quotation marks do not pair up");
    }
    Map<Column, Object> values = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      String cell = cell(cells, column);
      try {
        values.put(column, CellCodec.read(cell, column, decimalComma));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            column.word() + " is '" + cell + "', but must be " + e.getMessage(), e);
      }
    }
    RunRecord run = new RunRecord(values);
    if (run.solved() == Double.isNaN(run.number(Column.FIRST_HIT))) {
      throw new IllegalArgumentException("first_hit must be given if solved is 1, and only then");
    }
    return run;
  }

  String headerLine() {
    return format(separator).format(header.toArray());
  }

  /** The row of a run. Columns that a user added stay empty. */
  String line(RunRecord run) {
    List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), null));
    for (Column column : Column.values()) {
      cells.set(header.indexOf(column.word()), CellCodec.write(run, column, decimalComma));
    }
    return format(separator).format(cells.toArray());
  }
}
