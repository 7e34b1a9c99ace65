package jdgo.journal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RawBatch;
import jdgo.model.Bounds;
import jdgo.model.ObjectiveKind;

/** Appends lines to a journal. */
final class JournalWriter {
  private static final int MAX_NUMBERS = 300_000;
  private static final SerializedString X = new SerializedString("x");

  private static final SerializedString CHECK = new SerializedString("check");

  /**
   * The text of recent coordinates is cached: points share most coordinates, and formatting is
   * slow.
   */
  private static final int CACHE_BITS = 12;

  private final long[] cachedBits = new long[1 << CACHE_BITS];
  private final SerializedString[] cachedDigits = new SerializedString[1 << CACHE_BITS];

  private final FileChannel channel;
  private final JsonGenerator json;
  private final Checksum checksum = new Checksum();
  private final Map<String, String> annotations = new TreeMap<>();
  private final double[] x;
  private final ObjectiveKind kind;

  /** Keeps the file up to {@code end}, where its last whole line ends, and writes after that. */
  JournalWriter(Path path, long end, int dimension, ObjectiveKind kind) throws IOException {
    this.kind = kind;
    channel = FileChannel.open(path, CREATE, WRITE);
    try {
      channel.truncate(end).position(end);
      json = JournalFormat.JSON.createGenerator(Channels.newOutputStream(channel));
      json.setRootValueSeparator(null);
      if (end > 0) {
        json.writeRaw('\n');
      }
    } catch (IOException e) {
      channel.close();
      throw e;
    }
    x = new double[dimension];
  }

  void writeHeader(Bounds bounds, String objective) throws IOException {
    json.writeStartObject();
    json.writeStringField("jdgo", "journal");
    json.writeNumberField(
        "version",
        kind == ObjectiveKind.VALUE ? JournalFormat.SCALAR_VERSION : JournalFormat.VECTOR_VERSION);
    if (kind != ObjectiveKind.VALUE) {
      json.writeStringField(JournalFormat.RETURNS, kind.word());
      checksum.field(kind.word().charAt(0));
    }
    json.writeFieldName("lower");
    writeCoordinates('l', bounds.lower());
    json.writeFieldName("upper");
    writeCoordinates('u', bounds.upper());
    json.writeStringField("objective", JournalFormat.clip(objective));
    endLine();
  }

  void write(RawBatch batch, int i) throws IOException {
    int moreOfF = batch.layout().length(OutputKind.F) - 1;
    if (x.length + moreOfF + batch.layout().inequalities() + batch.layout().equalities()
        > MAX_NUMBERS) {
      throw new IOException("a line holds at most 300,000 variables, residuals and constraints");
    }
    json.writeStartObject();
    json.writeFieldName(X);
    batch.point(i, x, 0);
    writeCoordinates('x', x);
    if (batch.error(i) != null) {
      json.writeStringField("error", JournalFormat.clip(batch.error(i)));
      checksum.field('e');
    } else {
      for (OutputKind output : OutputKind.ALL) {
        if (batch.requested(i).wants(output)) {
          writeOutput(
              output,
              batch.isPlaceholder(i, output)
                  ? new double[] {batch.value(i)}
                  : batch.get(i, output));
        }
      }
      if (batch.isComplex(i)) {
        json.writeBooleanField(JournalFormat.COMPLEX, true);
      }
    }
    endLine();
  }

  private void writeCoordinates(char letter, double[] coordinates) throws IOException {
    checksum.add(letter, coordinates);
    json.writeStartArray();
    for (double coordinate : coordinates) {
      long bits = Double.doubleToRawLongBits(coordinate);
      int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
      if (cachedDigits[slot] == null || cachedBits[slot] != bits) {
        cachedBits[slot] = bits;
        cachedDigits[slot] = new SerializedString(NumberOutput.toString(coordinate, true));
      }
      json.writeRawValue(cachedDigits[slot]);
    }
    json.writeEndArray();
  }

  private void writeOutput(OutputKind output, double[] numbers) throws IOException {
    json.writeFieldName(output.letter());
    checksum.add(output.letter().charAt(0), numbers);
    if (output == OutputKind.F && kind == ObjectiveKind.VALUE) {
      json.writeNumber(numbers[0]);
    } else {
      json.writeArray(numbers, 0, numbers.length);
    }
  }

  /** Adds a field called {@code group.key} to the next line, for each of the texts. */
  void annotate(String group, Map<String, String> texts) {
    texts.forEach((key, text) -> annotations.put(group + "." + key, text));
  }

  private void endLine() throws IOException {
    for (Map.Entry<String, String> annotation : annotations.entrySet()) {
      json.writeStringField(annotation.getKey(), annotation.getValue());
    }
    annotations.clear();
    json.writeFieldName(CHECK);
    json.writeNumber(checksum.finish());
    json.writeEndObject();
    json.writeRaw('\n');
  }

  /** Hands all lines to the system, where they outlive this process. */
  void flush() throws IOException {
    json.flush();
  }

  /** Waits until they are on the disk, where they outlive a power cut. */
  void sync() throws IOException {
    channel.force(false);
  }

  void close() throws IOException {
    channel.close();
  }
}
