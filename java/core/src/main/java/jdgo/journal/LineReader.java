package jdgo.journal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The lines of a file that are not blank, as bytes. LF, CR LF and CR all end a line. */
final class LineReader {
  /** Old DOS tools end a file with this byte. */
  private static final byte END_OF_TEXT = 0x1A;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;
  private int at;
  private long consumed;
  private long number = 1;
  private int previous;

  /** The line without its line break. An overlong one is cut just after the limit. */
  byte[] bytes = new byte[1024];

  int length;

  /** Where in the file the line's last byte ends, and its number from 1. */
  long end;

  long lineNumber;

  /** Whether a line break follows it. */
  boolean terminated;

  LineReader(InputStream in) {
    this.in = in;
  }

  /** Moves to the next line, and returns whether there is one. */
  boolean next() throws IOException {
    length = 0;
    terminated = false;
    for (int b = read(); b >= 0 && length <= JournalFormat.MAX_LINE_BYTES; b = read()) {
      boolean breaks = b == '\n' || b == '\r';
      number += (breaks && !(b == '\n' && previous == '\r')) ? 1 : 0;
      previous = b;
      if (breaks && length > 0) {
        terminated = true;
        return true;
      }
      if (!breaks && b != END_OF_TEXT && (length > 0 || (b != ' ' && b != '\t'))) {
        append((byte) b);
      }
    }
    return length > 0;
  }

  private void append(byte b) {
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    bytes[length++] = b;
    lineNumber = number;
    end = consumed;
    if (consumed == BYTE_ORDER_MARK.length
        && Arrays.equals(Arrays.copyOf(bytes, length), BYTE_ORDER_MARK)) {
      length = 0;
    }
  }

  private int read() throws IOException {
    if (at == filled) {
      filled = Math.max(0, in.read(buffer));
      at = 0;
      if (filled == 0) {
        return -1;
      }
    }
    consumed++;
    return buffer[at++] & 0xFF;
  }
}
