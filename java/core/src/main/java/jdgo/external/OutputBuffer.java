package jdgo.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The end of an output of any length. */
final class OutputBuffer {
  /** It holds at least so many bytes, and at most twice as many. Even, for the sake of UTF-16. */
  private static final int KEPT = 1 << 20;

  private static final Pattern BREAK = Pattern.compile("[\\r\\n]+");

  /** Colours, byte order marks, and the end-of-file mark of DOS. */
  private static final Pattern UNSEEN = Pattern.compile("\\e\\[[\\d;]*m|[\\ufeff\\x1a]");

  private byte[] bytes = new byte[1 << 10];
  private int size;
  private boolean cut;

  /** The end of a file. */
  static OutputBuffer of(Path file) throws IOException {
    OutputBuffer tail = new OutputBuffer();
    try (InputStream in = Files.newInputStream(file)) {
      tail.cut = in.skip(Math.max(0, Files.size(file) - KEPT) & ~1L) > 0;
      tail.take(in);
    }
    return tail;
  }

  /** Takes what a stream has at hand, up to a limit. Returns whether there was any. */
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
      System.arraycopy(bytes, KEPT, bytes, 0, KEPT);
      size = KEPT;
      cut = true;
    } else if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
  }

  /** The whole lines that are not blank, trimmed. */
  List<String> lines() {
    String text = UNSEEN.matcher(new String(bytes, 0, size, charset())).replaceAll("");
    String[] all = BREAK.split(text.replace('\u2212', '-').replace('\u00a0', ' '), -1);
    List<String> lines = new ArrayList<>();
    for (int k = cut ? 1 : 0; k < all.length; k++) {
      String line = all[k].trim();
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** The byte order mark may be cut off or absent, but in UTF-16 every digit has a zero byte. */
  private Charset charset() {
    int[] zeros = new int[2];
    for (int k = 0; k < size; k++) {
      zeros[k & 1] += bytes[k] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) < Math.max(1, size / 4)) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  void save(Path file) throws IOException {
    Files.write(file, Arrays.copyOf(bytes, size));
  }
}
