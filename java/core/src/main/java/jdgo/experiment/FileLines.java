package jdgo.experiment;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.text.Encodings;
import org.apache.commons.io.ByteOrderMark;

/** Splits a file into lines, and notes its encoding and line ending for appending. */
final class FileLines {
  private static final Pattern LINE_END = Pattern.compile("\r*\n|\r");

  /**
   * UTF-16 starts with its byte order mark or, without one, with the first letter of the header.
   */
  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE,
    new ByteOrderMark("UTF-16LE", 'a', 0),
    new ByteOrderMark("UTF-16BE", 0, 'a')
  };

  /** The encoding to append in. */
  final Charset charset;

  /** The line end to append with. */
  final String lineEnd;

  /** The lines that are terminated by a line ending. */
  final List<String> lines;

  /** The text after the last line ending: nothing, an unterminated line, or part of a line. */
  final String rest;

  /** The number of bytes before {@link #rest}. */
  final int restOffset;

  FileLines(byte[] bytes) {
    charset = Encodings.of(bytes, MARKS);
    byte[] lf = "\n".getBytes(charset);
    byte[] cr = "\r".getBytes(charset);
    int end = bytes.length - bytes.length % lf.length;
    while (end > 0 && !endsWith(bytes, end, lf) && !endsWith(bytes, end, cr)) {
      end -= lf.length;
    }
    this.restOffset = end;
    this.rest = new String(bytes, end, bytes.length - end, charset).replace("\ufeff", "");
    String body = new String(bytes, 0, end, charset).replace("\ufeff", "");
    Matcher first = LINE_END.matcher(body);
    this.lineEnd = first.find() ? first.group() : "\n";
    List<String> parts = Arrays.asList(LINE_END.split(body, -1));
    this.lines = parts.subList(0, parts.size() - 1);
  }

  private static boolean endsWith(byte[] bytes, int end, byte[] unit) {
    return bytes[end - 1] == unit[unit.length - 1] && bytes[end - unit.length] == unit[0];
  }
}
