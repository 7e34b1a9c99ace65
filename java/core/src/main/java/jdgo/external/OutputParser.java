package jdgo.external;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.text.Formatting;

/**
 * Finds f, g and h in what a command printed. A wrong value would steer the search unnoticed, so
 * whatever could mean two things is refused.
 */
final class OutputParser {
  private static final Pattern BLANKS = Pattern.compile("[\\s;]+");

  /** Such a word is one number in some locale, and two in a list. */
  private static final Pattern COMMA_NUMBER =
      Pattern.compile(
          "[+-]?(?:(?:\\d*+|\\d{1,3}(?:\\.\\d{3}){1,5}),\\d++(?:[eEdD]?[+-]?\\d++)?"
              + "|\\d{1,3}(?:,\\d{3}){1,5}(?:\\.\\d*+)?),?");

  private final int count;
  private final String label;

  /** Reads {@code count} numbers: those after the label or, if that is null, the last ones. */
  OutputParser(int count, String label) {
    this.count = count;
    this.label = label;
  }

  double[] of(List<String> lines) throws NoValueException {
    if (lines.isEmpty()) {
      throw new NoValueException("its output is empty");
    }
    List<Double> numbers = label == null ? atTheEnd(lines) : afterTheLabel(lines);
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The last line; or, if that is too short, all the lines of numbers that end the output. */
  private List<Double> atTheEnd(List<String> lines) throws NoValueException {
    String last = lines.get(lines.size() - 1);
    List<Double> numbers = new ArrayList<>();
    if (!collect(last, numbers)) {
      throw new NoValueException(
          "its last line, "
              + quote(last)
              + ", holds more than numbers (print them last, or give the option label)");
    }
    boolean wrapped = numbers.size() < count;
    for (int k = lines.size() - 2; wrapped && k >= 0 && numbers.size() <= count; k--) {
      List<Double> earlier = new ArrayList<>();
      if (!collect(lines.get(k), earlier)) {
        break;
      }
      numbers.addAll(0, earlier);
    }
    return counted(numbers, last);
  }

  private List<Double> afterTheLabel(List<String> lines) throws NoValueException {
    String before = Character.isLetterOrDigit(label.charAt(0)) ? "(?<!\\w)" : "";
    String after = Character.isLetterOrDigit(label.charAt(label.length() - 1)) ? "(?!\\w)" : "";
    Pattern labelled = Pattern.compile(before + Pattern.quote(label) + after + "[\\s:=]*+");
    for (int k = lines.size() - 1; k >= 0; k--) {
      Matcher match = labelled.matcher(lines.get(k));
      if (match.find()) {
        List<Double> numbers = new ArrayList<>();
        boolean open = collect(lines.get(k).substring(match.end()), numbers);
        for (int next = k + 1; open && numbers.size() < count && next < lines.size(); next++) {
          List<Double> later = new ArrayList<>();
          open = collect(lines.get(next), later);
          if (open) {
            numbers.addAll(later);
          }
        }
        return counted(numbers, lines.get(k));
      }
    }
    throw new NoValueException("its output lacks the label " + quote(label));
  }

  private List<Double> counted(List<Double> numbers, String line) throws NoValueException {
    if (numbers.size() != count) {
      throw new NoValueException(
          "it gave "
              + Formatting.count(numbers.size(), "number")
              + " at "
              + quote(line)
              + ", but f and the options inequalities and equalities make "
              + count);
    }
    return numbers;
  }

  /** Adds the numbers with which a line begins, and returns whether they are all of it. */
  private static boolean collect(String line, List<Double> numbers) throws NoValueException {
    boolean bracketed = line.startsWith("[") && line.endsWith("]");
    String words = bracketed ? line.substring(1, line.length() - 1).trim() : line;
    for (String word : BLANKS.split(words, -1)) {
      if (COMMA_NUMBER.matcher(word).matches()) {
        throw new NoValueException(
            "the comma in "
                + quote(word)
                + " is ambiguous (print a decimal point, and blanks between numbers)");
      }
      if (word.contains("***") && word.matches("[-+.,*\\dEeDd]++") && !isHeading(line, numbers)) {
        throw new NoValueException(
            "a number is too wide for its Fortran format, in " + quote(line));
      }
      for (String piece : word.isEmpty() ? new String[0] : word.split(",")) {
        boolean quoted = piece.length() > 2 && piece.startsWith("\"") && piece.endsWith("\"");
        OptionalDouble number =
            NumberParser.read(quoted ? piece.substring(1, piece.length() - 1) : piece);
        if (!number.isPresent()) {
          return false;
        }
        numbers.add(number.getAsDouble());
      }
    }
    return true;
  }

  /** Whether the stars only decorate a heading. */
  private static boolean isHeading(String line, List<Double> numbers) {
    return numbers.isEmpty() && line.matches(".*[A-Za-z]{2}.*");
  }

  /** A line for a message: short, and without control characters. */
  static String quote(String line) {
    int most = 120;
    String shown = line.length() > most ? line.substring(0, most) + "..." : line;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
