package jdgo.journal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.RawBatch;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.text.Formatting;

/**
 * Reads a journal from start to end. It uses a line only if it is complete and its checksum holds.
 */
public final class JournalReader {
  private static final String ELSEWHERE = " It is left as it is: give OPTS.journal another name.";

  /** Takes what a journal holds. */
  public interface Visitor {
    /** The first line: the bounds, the objective's name or text, and what it returns. */
    default void header(Bounds bounds, String objective, ObjectiveKind kind) {}

    /** A further line, as point 0 of a query that is reused. */
    void entry(RawBatch answer);

    /** Where in the file the line of the next {@link #entry} begins, give or take blank lines. */
    default void position(long start) {}

    /** The fingerprint of a function for which the file's values hold. */
    default void fingerprint(Map<String, String> hashes) {}

    /** The settings of the search that wrote the following lines. */
    default void search(Map<String, String> settings) {}
  }

  private final JournalFile file;
  private final Visitor visitor;
  private final JournalRecord line = new JournalRecord();
  private final Checksum checksum = new Checksum();
  private LineReader lines;
  private RawBatch answer;
  private ObjectiveKind kind = ObjectiveKind.VALUE;

  private JournalReader(JournalFile file, Visitor visitor) {
    this.file = file;
    this.visitor = visitor;
  }

  /** Passes a file to the visitor, and returns where its last whole line ends: 0 without one. */
  public static long read(JournalFile file, Visitor visitor) {
    file.checkIsPlain();
    try (InputStream in = Files.newInputStream(file.path())) {
      return new JournalReader(file, visitor).read(in);
    } catch (IOException e) {
      throw JournalFormat.failure(file.toString(), "read", e, "Check its name and your rights.");
    }
  }

  /** The f of the line that begins at {@code start}, which an earlier reading has verified. */
  static double[] objectiveAt(JournalFile file, long start) {
    try (SeekableByteChannel channel = Files.newByteChannel(file.path())) {
      JournalReader reader = new JournalReader(file, answer -> {});
      reader.lines = new LineReader(Channels.newInputStream(channel.position(start)));
      if (!reader.lines.next() || !reader.parses() || reader.line.numbers("f") == null) {
        throw reader.refusal("was changed while the run read it. Run again.");
      }
      return reader.marked(reader.line.numbers("f"));
    } catch (IOException e) {
      throw JournalFormat.failure(file.toString(), "read", e, "Check its name and your rights.");
    }
  }

  /** The numbers, with the mark of a complex number for each NaN if the line says so. */
  private double[] marked(double[] numbers) {
    return line.numbers(JournalFormat.COMPLEX) == null
        ? numbers
        : Arrays.stream(numbers).map(v -> Double.isNaN(v) ? RawBatch.COMPLEX : v).toArray();
  }

  private long read(InputStream in) throws IOException {
    lines = new LineReader(in);
    if (!lines.next() || !readHeader()) {
      return 0;
    }
    long end = lines.end;
    while (lines.next()) {
      long lineNumber = lines.lineNumber;
      if (lines.length > JournalFormat.MAX_LINE_BYTES) {
        throw damage(
            lineNumber, "is longer than " + Formatting.bytes(JournalFormat.MAX_LINE_BYTES));
      }
      if (parses()) {
        visitor.position(end);
        readEntry();
        end = lines.end;
      } else if (!isTorn()) {
        throw damage(lineNumber, "is not valid JSON");
      }
    }
    return end;
  }

  private boolean parses() throws IOException {
    try {
      line.parse(lines.bytes, lines.length);
      return true;
    } catch (JsonProcessingException | CharConversionException e) {
      return false;
    }
  }

  /** A crash leaves the last line without its end; an editor may have added a line break since. */
  private boolean isTorn() throws IOException {
    boolean unfinished = !lines.terminated || !text().trim().endsWith("}");
    return unfinished && !lines.next();
  }

  private String text() {
    return new String(lines.bytes, 0, lines.length, StandardCharsets.ISO_8859_1);
  }

  /** Returns false if the file holds only the start of a first line, as a crash leaves it. */
  private boolean readHeader() throws IOException {
    String text = text();
    if (text.contains("{\0\"\0") || text.contains("\0{\0\"")) {
      throw refusal("was saved as UTF-16: save it again as UTF-8.");
    }
    if (lines.length > JournalFormat.MAX_LINE_BYTES || !parses()) {
      boolean begun =
          text.startsWith(JournalFormat.OPENING) || JournalFormat.OPENING.startsWith(text);
      if (begun && !lines.terminated && lines.length <= JournalFormat.MAX_LINE_BYTES) {
        return false;
      }
      throw text.contains(JournalFormat.OPENING) ? damage(1, "is not valid JSON") : foreign();
    }
    if (!"journal".equals(line.text("jdgo"))) {
      throw foreign();
    }
    checkVersion();
    double[] lower = line.numbers("lower");
    double[] upper = line.numbers("upper");
    checksum.add('l', lower);
    checksum.add('u', upper);
    verify(lower != null && upper != null);
    String objective = line.text("objective");
    visitor.header(Bounds.of(lower, upper), objective == null ? "" : objective, kind);
    readFingerprint();
    answer = new RawBatch(lower.length, new OutputLayout());
    if (kind == ObjectiveKind.VALUE) {
      answer.layout().fix(OutputKind.F, 1);
    }
    return true;
  }

  private void checkVersion() {
    double[] version = line.numbers("version");
    if (version != null && version.length == 1 && version[0] > JournalFormat.VECTOR_VERSION) {
      throw refusal(
          "has format version "
              + Formatting.number(version[0])
              + ", from a newer jDGO; this one reads up to version "
              + JournalFormat.VECTOR_VERSION
              + ". Upgrade jDGO to use it.");
    }
    if (line.is("version", JournalFormat.VECTOR_VERSION)) {
      kind =
          Arrays.stream(ObjectiveKind.values())
              .filter(known -> known.word().equals(line.text(JournalFormat.RETURNS)))
              .findFirst()
              .orElseThrow(
                  () -> damage(lines.lineNumber, "does not say what the objective returns"));
      checksum.field(kind.word().charAt(0));
    } else if (!line.is("version", JournalFormat.SCALAR_VERSION)) {
      throw damage(lines.lineNumber, "has no format version");
    }
  }

  private void readEntry() {
    double[] x = line.numbers("x");
    double[] f = line.numbers("f");
    String error = line.text("error");
    checksum.add('x', x);
    OutputKind.ALL.forEach(
        output -> checksum.add(output.letter().charAt(0), line.numbers(output.letter())));
    checksum.add('e', error == null ? null : new double[0]);
    verify(
        x != null
            && x.length == answer.dimension()
            && (f == null || f.length == 1 || kind != ObjectiveKind.VALUE));

    if (readFingerprint()) {
      // The line repeats a point to test a changed function, and is no evaluation of the search.
      return;
    }
    answer.truncate(0);
    answer.add(x);
    for (OutputKind output : OutputKind.ALL) {
      double[] numbers = line.numbers(output.letter());
      if (numbers != null && !answer.layout().admits(output, numbers)) {
        String what = output == OutputKind.F ? kind.word() : "constraints";
        throw damage(lines.lineNumber, "has another number of " + what + " than those before");
      }
      if (numbers != null) {
        answer.set(0, output, marked(numbers));
      }
    }
    answer.fail(0, error);
    visitor.entry(answer);
  }

  /** Passes on the line's settings and fingerprint, and returns whether it has a fingerprint. */
  private boolean readFingerprint() {
    if (!line.group(JournalFormat.SEARCH).isEmpty()) {
      visitor.search(line.group(JournalFormat.SEARCH));
    }
    Map<String, String> hashes = line.group(JournalFormat.FINGERPRINT);
    if (!hashes.isEmpty()) {
      visitor.fingerprint(hashes);
    }
    return !hashes.isEmpty();
  }

  private void verify(boolean complete) {
    if (line.numbers("check") == null) {
      throw damage(
          lines.lineNumber, "lacks the field \"check\", a checksum that only jDGO can write");
    }
    if (!line.is("check", (double) checksum.finish()) || !complete) {
      throw damage(lines.lineNumber, "does not have the numbers that were written");
    }
  }

  private DgoException foreign() {
    return JournalFormat.refusal(
        file.toString(), "is not a jDGO journal: its first line is no header of one." + ELSEWHERE);
  }

  private DgoException damage(long lineNumber, String fault) {
    String cure = answer == null ? "Restore it" : "Delete that line, and the rest is used";
    return refusal("is damaged: line " + lineNumber + " " + fault + ". " + cure + ".");
  }

  private DgoException refusal(String fault) {
    return JournalFormat.refusal(file.toString(), fault);
  }
}
