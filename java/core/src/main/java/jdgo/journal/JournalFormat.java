package jdgo.journal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;

/** What the journal's reader and writer agree on. */
final class JournalFormat {
  /** The version of a journal whose f is one number. */
  static final int SCALAR_VERSION = 1;

  /** The version of one whose f is a list, and whose header says what that list means. */
  static final int VECTOR_VERSION = 2;

  /** The header's field with the {@link ObjectiveKind}, in {@link #VECTOR_VERSION}. */
  static final String RETURNS = "returns";

  /** Room for 300,000 numbers; a longer line means that the file is something else. */
  static final int MAX_LINE_BYTES = 8 << 20;

  /** Names and error messages are cut here. */
  static final int MAX_TEXT = 4000;

  /**
   * The group of fields with the fingerprint: in the header, or in a line that tested a changed
   * function.
   */
  static final String FINGERPRINT = "fingerprint";

  /**
   * The group of fields with a search's settings: in the header, or in the first line of a later
   * search.
   */
  static final String SEARCH = "search";

  /** The field of a line whose NaNs stand for complex numbers. */
  static final String COMPLEX = "complex";

  /** How every journal begins. */
  static final String OPENING = "{\"jdgo\":\"journal\"";

  /** All in ASCII, so that no editor's choice of encoding changes a byte. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private JournalFormat() {}

  static String clip(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT);
  }

  static DgoException refusal(String file, String fault) {
    return new DgoException("journal", "The journal " + file + " " + fault);
  }

  /** An error of the file system, in words. */
  static DgoException failure(String file, String action, Exception cause, String cure) {
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    String text = "The journal " + file + " cannot be " + action + " (" + reason + "). " + cure;
    return new DgoException("journal", text, cause);
  }
}
