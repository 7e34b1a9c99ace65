package jdgo.experiment;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jdgo.catalog.Catalog;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** Parses the runs in a file and checks them against a plan. It does not change the file. */
final class StoredRuns {
  /** A spreadsheet saves a number as it shows it, at times with only six digits. */
  private static final double ROUNDING_TOLERANCE = 1e-5;

  private static final Column[] SETTINGS = {
    Column.TOL, Column.MAXEVALS, Column.MAXTIME, Column.OPTIONS
  };

  private final String file;
  private final BenchmarkPlan plan;
  private final Map<List<String>, BenchmarkCase> wanted = new HashMap<>();
  private final Set<String> algorithms = new HashSet<>();
  private final Map<List<String>, RunRecord> planned = new LinkedHashMap<>();
  private final List<String> notices = new ArrayList<>();
  private CsvDialect dialect;
  private boolean torn;
  private int others;
  private int repeats;

  StoredRuns(String file, FileLines text, BenchmarkPlan plan) {
    this.file = file;
    this.plan = plan;
    for (BenchmarkCase benchmarkCase : plan.cases()) {
      wanted.put(benchmarkCase.key(), benchmarkCase);
      wanted.merge(
          keyInWindows1252(benchmarkCase),
          benchmarkCase,
          (one, other) -> one.equals(other) ? one : null);
      algorithms.add(benchmarkCase.solver.name());
    }
    List<String> lines = new ArrayList<>(text.lines);
    lines.add(text.rest);
    if (String.join("", text.lines).trim().isEmpty() && isPartOfHeader(text.rest.trim())) {
      torn = true;
      return;
    }
    int header = findHeader(lines);
    dialect = dialect.withDecimalMarkOf(lines.subList(header + 1, lines.size()));
    readRows(lines, header + 1);
    if (others > 0) {
      notices.add(
          file
              + " also has "
              + Formatting.count(others, "run")
              + " of other algorithms, problems or seeds, which the tables leave out.");
    }
    if (repeats > 0) {
      notices.add(
          file + " repeats " + Formatting.count(repeats, "run") + ": the first row counts.");
    }
  }

  /** A case's key as read from a file saved as Windows-1252, which loses its accented letters. */
  private static List<String> keyInWindows1252(BenchmarkCase benchmarkCase) {
    List<String> key = new ArrayList<>(benchmarkCase.key());
    Charset windows = Charset.forName("windows-1252");
    key.replaceAll(
        name ->
            windows.newEncoder().canEncode(name)
                ? new String(name.getBytes(windows), StandardCharsets.UTF_8)
                : name);
    return key;
  }

  private static boolean isPartOfHeader(String text) {
    return CsvDialect.OURS.headerLine().startsWith(text);
  }

  private int findHeader(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      Optional<CsvDialect> found = CsvDialect.ofHeader(lines.get(i));
      if (found.isPresent()) {
        dialect = found.get();
        if (!dialect.faultyColumns().isEmpty()) {
          String names = String.join(", ", dialect.faultyColumns());
          throw fault(i, "the header lacks or repeats " + names + ". Restore it");
        }
        return i;
      }
    }
    throw new DgoException(
        "out",
        file
            + " is not the CSV file of a benchmark: no header names algorithm and problem."
            + " It was left as it is; choose another file.");
  }

  private void readRows(List<String> lines, int first) {
    int next = first;
    while (next < lines.size()) {
      int start = next;
      String record = lines.get(next++);
      // A remark that a user added in quotes may span lines.
      while (next < lines.size() && hasOpenQuote(record)) {
        record = String.join("\n", record, lines.get(next++));
      }
      List<String> cells = dialect.split(record);
      boolean blank = !cells.isEmpty() && String.join("", cells).trim().isEmpty();
      if (blank || record.trim().isEmpty() || dialect.isHeader(cells)) {
        torn = start == lines.size() - 1 && record.indexOf(0) >= 0;
      } else {
        readRow(record, cells, start, start == lines.size() - 1);
      }
    }
  }

  private boolean hasOpenQuote(String record) {
    return record.indexOf('"') >= 0 && dialect.split(record).isEmpty();
  }

  private void readRow(String record, List<String> cells, int line, boolean lacksEnd) {
    RunRecord run;
    try {
      run = dialect.read(cells);
    } catch (IllegalArgumentException e) {
      if (lacksEnd && beginsLikeRow(record)) {
        torn = true;
        notices.add(
            file + " ended in part of a row, which was dropped: " + RunRecord.oneLine(record));
      } else if (!record.startsWith("#")) {
        throw fault(line, e.getMessage() + ". Correct or delete that line");
      }
      return;
    }
    algorithms.add(run.text(Column.ALGORITHM));
    take(run, line);
  }

  /** Whether the text may be the start of a row. Other text, such as a remark, is never dropped. */
  private boolean beginsLikeRow(String record) {
    Catalog.all().forEach(algorithm -> algorithms.add(algorithm.name()));
    String start = bare(record).replaceAll("\ufffd$", "");
    return algorithms.stream()
        .map(StoredRuns::bare)
        .anyMatch(name -> name.startsWith(start) || startsWithCell(start, name));
  }

  private static String bare(String text) {
    return text.replaceAll("[\"'\\x00]", "");
  }

  private static boolean startsWithCell(String record, String cell) {
    return record.startsWith(cell) && ",;\t|".indexOf(record.charAt(cell.length())) >= 0;
  }

  private void take(RunRecord run, int line) {
    BenchmarkCase benchmarkCase = wanted.get(run.key());
    Map<Column, Object> ours =
        (benchmarkCase == null ? plan.cases().get(0) : benchmarkCase).given();
    for (Column setting : SETTINGS) {
      requireSame(run, ours, setting, line);
    }
    if (benchmarkCase == null) {
      others++;
      return;
    }
    requireSame(run, ours, Column.TARGET, line);
    requireSame(run, ours, Column.BOUNDS, line);
    // Prefer the plan's exact values to the file's, which a spreadsheet may have rounded.
    for (Column column : Column.values()) {
      ours.putIfAbsent(column, run.value(column));
    }
    if (planned.putIfAbsent(benchmarkCase.key(), new RunRecord(ours)) != null) {
      repeats++;
    }
  }

  private void requireSame(RunRecord theirs, Map<Column, Object> cells, Column column, int line) {
    RunRecord ours = new RunRecord(cells);
    if (!agree(theirs, ours, column)) {
      throw fault(
          line,
          "that run was made with "
              + shown(theirs, column)
              + ", but this benchmark has "
              + shown(ours, column)
              + ". Use the same settings");
    }
  }

  private static boolean agree(RunRecord theirs, RunRecord ours, Column column) {
    if (column.isText()) {
      return theirs.text(column).equals(ours.text(column));
    }
    double stored = theirs.number(column);
    double exact = ours.number(column);
    double slack = column == Column.MAXEVALS ? 0 : ROUNDING_TOLERANCE * Math.abs(exact);
    return Double.isNaN(exact) ? Double.isNaN(stored) : Math.abs(stored - exact) <= slack;
  }

  private static String shown(RunRecord run, Column column) {
    String text = CellCodec.write(run, column, false);
    return text.isEmpty() ? "no " + column.word() : column.word() + " " + text;
  }

  private DgoException fault(int line, String text) {
    return new DgoException(
        "out", file + ", line " + (line + 1) + ": " + text + ", or choose another file.");
  }

  /** The file's dialect, or empty if it has no complete header yet. */
  Optional<CsvDialect> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** Whether the file ends in an incomplete line from an interrupted write. */
  boolean isTorn() {
    return torn;
  }

  /** The runs that the plan asks for. */
  List<RunRecord> planned() {
    return new ArrayList<>(planned.values());
  }

  List<String> notices() {
    return notices;
  }
}
