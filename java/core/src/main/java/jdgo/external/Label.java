package jdgo.external;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where the numbers start after a label in a program's output. */
final class Label {
  /** A unit or an index in brackets. It may start with a digit only if ":" or "=" follows. */
  private static final String BRACKETS =
      "[\\[({<](?:(?![\\s\"]*+(?:[-+.]*+\\d|[-+]?(?i:nan|inf)))[^\\])}>]*+[\\])}>]|[^\\])}>]*+[\\])}>](?=[\\s.\"]*+[:=]))";

  /** Dots or dashes that fill a line, except for one that could be a decimal point or a sign. */
  private static final String FILLER = "\\.++(?!\\d)|\\.{2,}+(?=\\d++\\.\\d)|[-_]{2,}+(?![\\d.])";

  /** A single separator of CSV or of a table, or any run of blanks, ":", "=", arrows and filler. */
  private static final String SEPARATOR =
      "(?:,|\\s*+[;|](?![;|])|\\s++,(?=\\s))\\s*+|(?:[-=]>|[\\s:=]|" + FILLER + "){0,200}+";

  private static final Pattern GAP =
      Pattern.compile(
          "(?:\\s*+"
              + BRACKETS
              + "|\\s*+/\\s*+\\p{L}++(?=\\s*+[:=]))?[\"']?(?:"
              + SEPARATOR
              + ")\\[?");

  private final String text;
  private final Pattern word;

  Label(String text) {
    this.text = text;
    String before = Character.isLetterOrDigit(text.charAt(0)) ? "(?<!\\w)" : "";
    String after = Character.isLetterOrDigit(text.charAt(text.length() - 1)) ? "(?!\\w)" : "";
    word = Pattern.compile(before + Pattern.quote(text) + after);
  }

  /**
   * The rest of a line after the label's last occurrence and any unit or separator, or null.
   *
   * @param afterSlash whether an occurrence after a slash counts, as in "lift/drag"
   */
  String rest(String line, boolean afterSlash) {
    int end = -1;
    for (Matcher match = word.matcher(line); match.find(); ) {
      if (afterSlash || !line.startsWith("/", match.start() - 1)) {
        boolean xmlTag = line.startsWith("<" + text + ">", match.start() - 1);
        end = match.end() + (xmlTag ? 1 : 0);
      }
    }
    if (end < 0) {
      return null;
    }
    Matcher gap = GAP.matcher(line).region(end, line.length());
    return line.substring(gap.lookingAt() ? gap.end() : end);
  }

  @Override
  public String toString() {
    return text;
  }
}
