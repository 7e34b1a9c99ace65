package jdgo.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdgo.model.DgoException;
import jdgo.model.Prior;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads past results from a CSV file with a header, also as a spreadsheet saves it. */
public final class PriorCsv {
  /** The header must be among so many first lines. */
  private static final int HEADER_LINES = 50;

  /** The decimal mark is taken from so many first rows. */
  private static final int MARK_ROWS = 1000;

  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("\\s*[-+\u2212]?[.,]?\\d.*");

  private final String file;
  private final List<String> lines;
  private final List<String> wanted;
  private final int dimension;
  private final int objectives;
  private final int inequalities;
  private PriorHeader header;
  private int headerLine;
  private int[] columns;

  /** Finds the header, for a problem with so many variables, objectives and constraints. */
  public PriorCsv(
      String file, byte[] bytes, int dimension, int objectives, int inequalities, int equalities) {
    FileLines text = new FileLines(bytes);
    this.file = file;
    this.lines = new ArrayList<>(text.lines);
    this.wanted = PriorHeader.wanted(dimension, objectives, inequalities, equalities);
    this.dimension = dimension;
    this.objectives = objectives;
    this.inequalities = inequalities;
    lines.add(text.rest);
    findHeader();
    try {
      columns = header.columns(wanted);
    } catch (IllegalArgumentException e) {
      throw fault(headerLine + 1, "the header " + e.getMessage() + ". " + cure());
    }
  }

  /** The header is the line that names the variables, or else the widest one above the numbers. */
  private void findHeader() {
    for (int i = 0; i < Math.min(HEADER_LINES, lines.size()); i++) {
      PriorHeader widest = widest(lines.get(i));
      if (widest.cells.stream().filter(cell -> STARTS_AS_NUMBER.matcher(cell).matches()).count()
          > dimension) {
        break;
      }
      if (header == null
          || (!header.namesVariables() && titles(widest) > titles(header))
          || (widest.namesVariables() && titles(widest) >= titles(header))) {
        header = widest;
        headerLine = i;
      }
    }
    if (header == null || titles(header) < 2) {
      throw new DgoException(
          "option", file + " is neither a journal nor a CSV file with a header. " + cure());
    }
  }

  private static PriorHeader widest(String line) {
    return CsvDialect.SEPARATORS
        .chars()
        .mapToObj(separator -> new PriorHeader(line, (char) separator))
        .max(Comparator.comparingLong(PriorCsv::titles))
        .get();
  }

  private static long titles(PriorHeader header) {
    return header.cells.stream().filter(cell -> !cell.trim().isEmpty()).count();
  }

  private String cure() {
    return "Name the columns "
        + String.join(", ", wanted)
        + ", separated by commas, semicolons or tabs.";
  }

  /** Says how the columns are read, if that is by their order. */
  public Optional<String> notice() {
    StringJoiner pairs =
        new StringJoiner(", ", file + " is read by the order of its columns: ", ".");
    IntStream.range(0, columns.length)
        .forEach(k -> pairs.add(wanted.get(k) + " is '" + header.cells.get(columns[k]) + "'"));
    return header.namesVariables() ? Optional.empty() : Optional.of(pairs.toString());
  }

  /** The points below the header. */
  public Prior read() {
    List<double[]> rows = new ArrayList<>();
    String body = String.join("\n", lines.subList(headerLine + 1, lines.size()));
    long line = headerLine + 1L;
    try (CSVParser parser = CSVParser.parse(body, CsvDialect.format(header.separator))) {
      boolean decimalComma = hasDecimalComma();
      for (CSVRecord record : parser) {
        line = headerLine + 1 + parser.getCurrentLineNumber();
        List<String> cells = record.toList();
        if (!isBlank(cells) && !cells.equals(header.cells)) {
          rows.add(numbers(cells, decimalComma, line));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw fault(line + 1, "its quotation marks do not pair up.");
    }
    int g = dimension + objectives;
    return Prior.of(
        part(rows, 0, dimension),
        part(rows, dimension, g),
        part(rows, g, g + inequalities),
        part(rows, g + inequalities, wanted.size()));
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(cell -> CellCodec.withPlainSpaces(cell).trim().isEmpty());
  }

  /** The first number whose mark must be decimal decides; without one, the separator does. */
  private boolean hasDecimalComma() {
    for (String line :
        lines.subList(headerLine + 1, Math.min(lines.size(), headerLine + MARK_ROWS))) {
      List<String> cells = CsvDialect.split(line, header.separator);
      for (int column : columns) {
        char mark = column < cells.size() ? CellCodec.decimalMark(cells.get(column)) : 0;
        if (mark != 0) {
          return mark == ',';
        }
      }
    }
    return header.separator == ';';
  }

  private double[] numbers(List<String> cells, boolean decimalComma, long line) {
    if (cells.size() > header.cells.size()
        && !isBlank(cells.subList(header.cells.size(), cells.size()))) {
      throw fault(
          line,
          "it has more cells than the header. With decimal commas, separate the cells by semicolons.");
    }
    double[] numbers = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      String cell = columns[k] < cells.size() ? cells.get(columns[k]) : "";
      try {
        numbers[k] = CellCodec.measurement(cell, decimalComma);
        if (k < dimension && !Double.isFinite(numbers[k])) {
          throw new IllegalArgumentException("a finite number");
        }
      } catch (IllegalArgumentException e) {
        throw fault(
            line,
            header.cells.get(columns[k])
                + " is '"
                + cell
                + "', but must be "
                + e.getMessage()
                + ".");
      }
    }
    return numbers;
  }

  private static double[][] part(List<double[]> rows, int from, int to) {
    return rows.stream().map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
  }

  private DgoException fault(long line, String text) {
    return new DgoException("option", file + ", line " + line + ": " + text);
  }
}
