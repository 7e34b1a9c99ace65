package jdgo.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import jdgo.text.Encodings;
import org.apache.commons.io.ByteOrderMark;

/** Keeps the last one or two megabytes of a program's output. */
final class OutputBuffer {
  /** The buffer keeps between this many bytes and twice as many. Even, to keep UTF-16 aligned. */
  private static final int KEPT = 1 << 20;

  /** The first bytes are never dropped, because they may be the byte order mark of UTF-16. */
  private static final int HEAD = 2;

  private static final Pattern SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
  private static final Pattern BREAK = Pattern.compile("[\\r\\n]+");

  /**
   * Terminal colours, byte order marks, the end-of-file mark of DOS, and zeros. Dropping zeros also
   * makes ASCII text readable that is in UTF-16 without a mark.
   */
  private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[\\d;]*m|[\\ufeff\\x1a\\x00]");

  private byte[] bytes = new byte[1 << 10];
  private int size;
  private boolean cut;

  /** Reads the end of a file. */
  static OutputBuffer of(Path file) throws IOException {
    OutputBuffer buffer = new OutputBuffer();
    try (InputStream in = Files.newInputStream(file)) {
      buffer.size = Math.max(0, in.read(buffer.bytes, 0, HEAD));
      buffer.cut = in.skip(Math.max(0, Files.size(file) - KEPT - HEAD) & ~1L) > 0;
      buffer.take(in);
    }
    return buffer;
  }

  /** Appends the bytes that can be read without blocking. Returns whether there were any. */
  boolean take(InputStream in) throws IOException {
    long taken = 0;
    for (int ready = in.available(); ready > 0 && taken <= 2 * KEPT; ready = in.available()) {
      makeRoom();
      int read = in.read(bytes, size, Math.min(ready, bytes.length - size));
      if (read <= 0) {
        break;
      }
      size += read;
      taken += read;
    }
    return taken > 0;
  }

  private void makeRoom() {
    if (size == 2 * KEPT) {
      System.arraycopy(bytes, KEPT, bytes, HEAD, KEPT);
      size = HEAD + KEPT;
      cut = true;
    } else if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
  }

  /** The complete lines that are not blank, trimmed. */
  List<String> lines() {
    Charset charset = Encodings.of(bytes, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);
    int start = cut ? HEAD : 0;
    String text = INVISIBLE.matcher(new String(bytes, start, size - start, charset)).replaceAll("");
    String[] all = BREAK.split(SPACE.matcher(text.replace('\u2212', '-')).replaceAll(" "), -1);
    List<String> lines = new ArrayList<>();
    for (int k = cut ? 1 : 0; k < all.length; k++) {
      String line = all[k].trim();
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  void save(Path file) throws IOException {
    Files.write(file, Arrays.copyOf(bytes, size));
  }
}
