package jdgo.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Chooses the character set of a user's file or a program's output. */
public final class Encodings {
  private Encodings() {}

  /** The character set that the leading bytes announce: one of the given marks, or else UTF-8. */
  public static Charset of(byte[] bytes, ByteOrderMark... marks) {
    try (BOMInputStream in =
        BOMInputStream.builder().setByteArray(bytes).setByteOrderMarks(marks).get()) {
      return in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.UTF_8;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
