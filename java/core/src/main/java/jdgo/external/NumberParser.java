package jdgo.external;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a number in the formats that C, Fortran and similar languages print. */
final class NumberParser {
  private static final Pattern PLAIN =
      anyCase("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[edq]([+-]?\\d++))?");

  /** Fortran drops the letter to make room for a third digit of the exponent. */
  private static final Pattern LETTERLESS = anyCase("([+-]?(?:\\d\\.\\d*+|\\.\\d++))([+-]\\d{3})");

  private static final Pattern INFINITE = anyCase("[+-]?(?:inf|infinity|\u221e|1\\.#inf0*)");
  private static final Pattern NAN =
      anyCase("[+-]?(?:[qs]?nan[qs]?(?:\\(\\w*\\))?|na|1\\.#(?:ind|[qs]nan)0*)");

  private NumberParser() {}

  private static Pattern anyCase(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** The value of a word that is a number and nothing else. */
  static OptionalDouble read(String word) {
    Matcher number = PLAIN.matcher(word);
    if (number.matches() || number.usePattern(LETTERLESS).matches()) {
      String exponent = number.group(2) == null ? "" : "e" + number.group(2);
      return OptionalDouble.of(Double.parseDouble(number.group(1) + exponent));
    }
    if (INFINITE.matcher(word).matches()) {
      return OptionalDouble.of(
          word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return NAN.matcher(word).matches() ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
  }
}
