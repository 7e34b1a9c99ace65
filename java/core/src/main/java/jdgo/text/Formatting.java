package jdgo.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Formats the parts of messages: numbers, counts and spelling suggestions. */
public final class Formatting {
  private Formatting() {}

  /** The number as a user would type it: {@code 5}, {@code 0.1}, {@code 1e-8}, {@code Inf}. */
  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    // Before Java 19, Double.toString gives more digits than needed for some numbers.
    BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    double magnitude = Math.abs(value);
    boolean plain = magnitude == 0 || (magnitude >= 1e-5 && magnitude < 1e15);
    return plain ? digits.toPlainString() : digits.toString().replace('E', 'e');
  }

  /** The numbers in brackets, as in {@code [5 1]}. */
  public static String vector(double... values) {
    StringJoiner text = new StringJoiner(" ", "[", "]");
    for (double value : values) {
      text.add(number(value));
    }
    return text.toString();
  }

  /** A count with its noun: {@code 1 point}, {@code 2,000 points}. */
  public static String count(long count, String noun) {
    // Avoids String.format, whose first call costs 30 ms: every search's message comes here.
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits + " " + noun + (count == 1 ? "" : "s");
  }

  /** An amount of memory, such as {@code 1,536 MB}. */
  public static String bytes(double bytes) {
    return String.format(Locale.ROOT, "%,.0f MB", Math.ceil(bytes / (1 << 20)));
  }

  /** The sentence {@code " Did you mean x?"} for a similar name, or "" if there is none. */
  public static String suggestion(String typed, Iterable<String> names) {
    String nearest = null;
    int least = Math.max(3, typed.length() / 2 + 1);
    for (String name : names) {
      int edits =
          LevenshteinDistance.getDefaultInstance()
              .apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (edits < least) {
        least = edits;
        nearest = name;
      }
    }
    return nearest == null ? "" : " Did you mean " + nearest + "?";
  }
}
