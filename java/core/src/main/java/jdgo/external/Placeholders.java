package jdgo.external;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.model.DgoException;

/** The placeholders {x} and {x1}, {x2}, ... in a command's arguments and input files. */
final class Placeholders {
  static final String ALL_COORDINATES = "{x}";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{x(\\d{1,9})?\\}");

  /** A placeholder, or one with other letter case, blanks, brackets or a number format. */
  private static final Pattern SIMILAR =
      Pattern.compile(
          "(\\$?)\\{[ \\t]*+[xX][ _]?(?:\\d++|[(\\[]\\d++[)\\]])?[ \\t]*+(?::[%\\d.]*+[defgEFG])?\\}");

  private static final Pattern IN_UTF_16 = Pattern.compile("\\{\\x00x\\x00(?:\\d\\x00){0,9}\\}");

  /** The start of a Python f-string, where {x[0]} is the program's own syntax. */
  private static final Pattern F_STRING = Pattern.compile("(?<![\\w%-])r?fr?[\"']");

  private Placeholders() {}

  /**
   * Whether a text has placeholders. Binary data has none.
   *
   * @param where the text's name for a message
   * @throws DgoException if it has something that looks like one, but would not be filled in
   */
  static boolean occurIn(String text, String where) {
    if (IN_UTF_16.matcher(text).find()) {
      throw new DgoException(
          "command", where + " has placeholders, but is saved as UTF-16: save it as UTF-8.");
    }
    if (text.indexOf('\0') >= 0) {
      return false;
    }
    boolean found = false;
    for (Matcher match = SIMILAR.matcher(text); match.find(); ) {
      if (PLACEHOLDER.matcher(match.group()).matches()) {
        found = true;
      } else if (!isProgramSyntax(text, match)) {
        throw new DgoException(
            "command",
            where
                + " has "
                + match.group()
                + ", which is not a placeholder. Write {x1}, {x2} or {x} exactly so, with no $ before it. If it is the program's own text, rename its x.");
      }
    }
    return found;
  }

  /** Whether a match is a shell variable, such as ${X}, or lies in a Python f-string. */
  private static boolean isProgramSyntax(String text, Matcher match) {
    if (!match.group(1).isEmpty()) {
      return !PLACEHOLDER.matcher(match.group().substring(1)).matches();
    }
    int lineStart = text.lastIndexOf('\n', match.start()) + 1;
    return F_STRING.matcher(text).region(lineStart, match.start()).find();
  }

  /** Refuses a placeholder for a variable that a problem of n variables lacks. */
  static void checkDimension(String text, int n) {
    for (Matcher match = PLACEHOLDER.matcher(text); match.find(); ) {
      int j = match.group(1) == null ? 1 : Integer.parseInt(match.group(1));
      if (j < 1 || j > n) {
        throw new DgoException(
            "command",
            "The command or one of its files has "
                + match.group()
                + ", but the variables are {x1} to {x"
                + n
                + "}.");
      }
    }
  }

  /** Whether a text has the placeholder of variable {@code j}, counted from 1. */
  static boolean names(String text, int j) {
    for (Matcher match = PLACEHOLDER.matcher(text); match.find(); ) {
      if (match.group(1) != null && Integer.parseInt(match.group(1)) == j) {
        return true;
      }
    }
    return false;
  }

  /**
   * Fills {x} with all numbers, and {x1} with the first text. What it fills in is not read again.
   */
  static String fill(String template, List<String> numbers, List<String> texts) {
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (Matcher match = PLACEHOLDER.matcher(template); match.find(); done = match.end()) {
      String j = match.group(1);
      filled.append(template, done, match.start());
      filled.append(j == null ? String.join(" ", numbers) : texts.get(Integer.parseInt(j) - 1));
    }
    return filled.append(template, done, template.length()).toString();
  }
}
