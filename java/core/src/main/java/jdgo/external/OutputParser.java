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
  private static final Pattern WORD = Pattern.compile("[^\\s;]++");

  /** The end of a list, a JSON object or an XML element. */
  private static final Pattern CLOSING = Pattern.compile("[\\])}<]");

  /** A number that a unit or punctuation follows directly, as in "1.5N" and "1.5.". */
  private static final Pattern WITH_SUFFIX =
      Pattern.compile(
          "(?:(?<=\\S),)?+\\s*+[\"']?([+-]?(?:\\d++(?:\\.\\d++)?+|\\.\\d++)(?:[eEdDqQ][+-]?\\d++)?+)(?=[\\p{L}%\u00b0\ufffd/\\[(|]|[\"'.](?![\\d.]))");

  /** Text after a number that shows that the digits so far are not its value. */
  private static final Pattern CONTINUATION =
      Pattern.compile(
          String.join(
              "|",
              // An exponent or a power of ten that stands apart: 1.5 E+03, 1.5 x 10^3, 1.5 10^3.
              "\\s*+[eEdDqQ]\\s*+[+-]?\\s*+\\d++(?!\\s*+[:=])",
              "\\s*+[\\[(]?(?:[xX\u00d7*\u00b7\u22c5]\\s*+1[0eE]\\d*+(?!\\s*+[:=])|10\\s*+(?:\\^|\\*\\*))",
              // Arithmetic, a complex number or a change: 1 / 2, 1.5 + 2i, 9 -> 2.5.
              "\\s*+(?:[-=]>|\\*\\*|[-+*/^\u00d7\u00b7\u2192])\\s*+[-+]?\\.?\\d(?<!\\+-\\d)",
              // The number is part of a name, or a time: drag 2 = 1.5, 12:30.
              "\\p{L}*+\\s*+[:=]\\s*+[-+.\\d]",
              // More digits: 1,5N, 1 234N, 1.5(3), 0x1F, 1m30s.
              ",\\d|(?<=(?:^|[^.\\d])\\d{1,3}) \\d{3}(?!\\d)|\\(\\d|x\\d|[\\p{L}\ufffd]++\\d[\\d\\p{L}]",
              // A letter that is a multiplier or an unfinished exponent, and no unit: 1.5k, 2i,
              // 1.5E+.
              "(?:meg|[kMGunp\u00b5\u03bcijfeEdDqQ])(?!\\p{L})"));

  /** Such a word is one number in some locale, and two in a list. */
  private static final Pattern COMMA_NUMBER =
      Pattern.compile(
          "[+-]?(?:(?:\\d*+|\\d{1,3}(?:\\.\\d{3}){1,5}),\\d++(?:[eEdD]?[+-]?\\d++)?"
              + "|\\d{1,3}(?:,\\d{3}){1,5}(?:\\.\\d*+)?),?");

  private final int count;
  private final Label label;

  /** Reads {@code count} numbers: those after the label or, if that is null, the last ones. */
  OutputParser(int count, String label) {
    this.count = count;
    this.label = label == null ? null : new Label(label);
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
    if (!collectAll(last, numbers)) {
      throw new NoValueException(
          "its last line, "
              + quote(last)
              + ", holds more than numbers (print them last, or give the option label)");
    }
    boolean wrapped = numbers.size() < count;
    for (int k = lines.size() - 2; wrapped && k >= 0 && numbers.size() <= count; k--) {
      List<Double> earlier = new ArrayList<>();
      if (!collectAll(lines.get(k), earlier)) {
        break;
      }
      numbers.addAll(0, earlier);
    }
    return counted(numbers, last);
  }

  private List<Double> afterTheLabel(List<String> lines) throws NoValueException {
    // "lift/drag" and "</drag>" count as the label "drag" only if it occurs nowhere else.
    for (boolean afterSlash : new boolean[] {false, true}) {
      for (int k = lines.size() - 1; k >= 0; k--) {
        String rest = label.rest(lines.get(k), afterSlash);
        if (rest != null) {
          return counted(labelled(rest, lines.subList(k, lines.size())), lines.get(k));
        }
      }
    }
    throw new NoValueException("its output lacks the label " + quote(label.toString()));
  }

  /**
   * The numbers that start in {@code rest}, which ends the first line, and may fill later lines.
   */
  private List<Double> labelled(String rest, List<String> lines) throws NoValueException {
    String text = CLOSING.split(rest, 2)[0];
    List<Double> numbers = new ArrayList<>();
    // Two separators after the label enclose an empty cell.
    int end = text.startsWith(";") ? 0 : collect(text, numbers);
    if (end < text.length()) {
      if (!numbers.isEmpty()) {
        refuseContinuation(text, end, lines.get(0));
      }
      Matcher last =
          WITH_SUFFIX.matcher(text).region(end, text.length()).useTransparentBounds(true);
      if (numbers.size() < count && last.lookingAt()) {
        refuseContinuation(text, last.end(), lines.get(0));
        numbers.add(NumberParser.read(last.group(1)).getAsDouble());
      }
    }
    boolean open = end == rest.length();
    for (int next = 1; open && numbers.size() < count && next < lines.size(); next++) {
      List<Double> later = new ArrayList<>();
      open = collectAll(lines.get(next), later);
      if (open) {
        numbers.addAll(later);
      }
    }
    return numbers;
  }

  private static void refuseContinuation(String text, int end, String line)
      throws NoValueException {
    if (CONTINUATION
        .matcher(text)
        .region(end, text.length())
        .useTransparentBounds(true)
        .useAnchoringBounds(false)
        .lookingAt()) {
      throw new NoValueException(
          "the number in "
              + quote(line)
              + " is ambiguous (print it in one piece, as in 1234.5 or 1.5e3)");
    }
  }

  private List<Double> counted(List<Double> numbers, String line) throws NoValueException {
    if (numbers.size() != count) {
      throw new NoValueException(
          "it gave "
              + Formatting.count(numbers.size(), "number")
              + " at "
              + quote(line)
              + ", but f (or the option objectives or residuals) and the options inequalities and equalities make "
              + count);
    }
    return numbers;
  }

  /** Adds the numbers with which a line begins, and returns whether they are all of it. */
  private static boolean collectAll(String line, List<Double> numbers) throws NoValueException {
    boolean bracketed = line.startsWith("[") && line.endsWith("]");
    String text = bracketed ? line.substring(1, line.length() - 1) : line;
    return collect(text, numbers) == text.length();
  }

  /** Adds the numbers with which a text begins. Returns their end, or its length if that is all. */
  private static int collect(String text, List<Double> numbers) throws NoValueException {
    int end = 0;
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      if (COMMA_NUMBER.matcher(word.replaceFirst("^\"([^\"]*+)\".*", "$1")).matches()) {
        throw new NoValueException(
            "the comma in "
                + quote(word)
                + " is ambiguous (print a decimal point, and blanks between numbers)");
      }
      if (word.contains("***") && word.matches("[-+.,*\\dEeDd]++") && !isHeading(text, numbers)) {
        throw new NoValueException(
            "a number is too wide for its Fortran format, in " + quote(text));
      }
      int start = words.start();
      for (String piece : word.split(",", 0)) {
        boolean quoted = piece.length() > 2 && piece.startsWith("\"") && piece.endsWith("\"");
        OptionalDouble number =
            NumberParser.read(quoted ? piece.substring(1, piece.length() - 1) : piece);
        if (!number.isPresent()) {
          return end;
        }
        numbers.add(number.getAsDouble());
        end = start + piece.length();
        start = end + 1;
      }
    }
    return text.length();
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
