package jdgo.app;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdgo.model.Bounds;
import jdgo.text.Formatting;

/** Rewrites a message's advice on how to go on, which is a host's assignments, as flags. */
final class Advice {
  private static final String VALUE = "(?:[^';]++|'[^']*+')++";
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:D\\((\\d+), (\\d)\\)|OPTS\\.(\\w+)) = (" + VALUE + ");");
  private static final Pattern SENTENCE =
      Pattern.compile("( To [^.,]*, call again with)((?: " + ASSIGNMENT.pattern() + ")+)");

  private final Bounds bounds;
  private final boolean boundsAreFlags;
  private final List<String> priors;

  /**
   * For a run with these bounds and files of {@code --prior}. A library problem's bounds are no
   * flags.
   */
  Advice(Bounds bounds, boolean boundsAreFlags, List<String> priors) {
    this.bounds = bounds;
    this.boundsAreFlags = boundsAreFlags;
    this.priors = priors;
  }

  /** The message with flags. {@code best} is the result's point. */
  String reword(String message, double[] best) {
    Matcher sentence = SENTENCE.matcher(message);
    if (!sentence.find()) {
      return message;
    }
    String before = message.substring(0, sentence.start()).replace("a wider D", "wider bounds");
    String after = message.substring(sentence.end());
    if (!boundsAreFlags && sentence.group(2).startsWith(" D(")) {
      return before + after.replaceFirst("^ with [^ ]*, [^.]*\\.", "");
    }
    return before
        + sentence.group(1)
        + flags(sentence.group(2), best)
        + (after.isEmpty() ? "" : " ;")
        + after;
  }

  private String flags(String assignments, double[] best) {
    double[][] limits = {bounds.lower(), bounds.upper()};
    StringBuilder flags = new StringBuilder();
    Matcher one = ASSIGNMENT.matcher(assignments);
    while (one.find()) {
      String value = one.group(4);
      if (one.group(3) == null) {
        limits[Integer.parseInt(one.group(2)) - 1][Integer.parseInt(one.group(1)) - 1] =
            Double.parseDouble(value.replace("Inf", "Infinity"));
      } else if (!value.contains("'")) {
        flags.append(" --x0 ").append(list(best));
      } else {
        if (value.startsWith("{")) {
          priors.forEach(file -> flags.append(" --prior ").append(quoted(file)));
        }
        String file =
            value.substring(value.indexOf('\'') + 1, value.lastIndexOf('\'')).replace("''", "'");
        flags.append(" --").append(one.group(3)).append(' ').append(quoted(file));
      }
    }
    return (assignments.startsWith(" D(")
            ? " --lower " + list(limits[0]) + " --upper " + list(limits[1])
            : "")
        + flags;
  }

  private static String list(double[] numbers) {
    return quoted(
        Arrays.stream(numbers).mapToObj(Formatting::number).collect(Collectors.joining(" ")));
  }

  /** One word for this system's shell. */
  private static String quoted(String text) {
    if (text.matches("[-\\w./:+]+")) {
      return text;
    }
    return File.separatorChar == '\\' ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }
}
