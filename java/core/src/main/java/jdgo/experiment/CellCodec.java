package jdgo.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import jdgo.text.Formatting;

/** Writes a cell of the runs file, and reads it also after a spreadsheet has reformatted it. */
public final class CellCodec {
  /**
   * Text that a spreadsheet would take for a formula. The escape character ' is included, so that
   * escaping can be undone.
   */
  private static final Pattern RISKY = Pattern.compile("[-=+@'].*", Pattern.DOTALL);

  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,. '\\u00a0\\u202f\\u2019])\\d{3}(\\1\\d{3})*");
  private static final Pattern NO_VALUE = Pattern.compile("-nan|none|-|#[a-z/0]+[!?]");
  private static final Pattern INFINITE = Pattern.compile("[-+]?inf(inity)?");
  private static final List<String> MISSING = Arrays.asList("", "nan", "na", "n/a", "#n/a", "null");
  private static final List<String> YES = Arrays.asList("1", "true", "yes", "1.0");
  private static final List<String> NO = Arrays.asList("0", "false", "no", "0.0");

  private CellCodec() {}

  /** A text as one line that no spreadsheet takes for a formula. */
  public static String guarded(String text) {
    String line = RunRecord.oneLine(text);
    return RISKY.matcher(line).matches() ? "'" + line : line;
  }

  static String write(RunRecord run, Column column, boolean decimalComma) {
    if (column.isText()) {
      return guarded(run.text(column));
    }
    double number = run.number(column);
    String text = Double.isNaN(number) ? "" : Formatting.number(number);
    return decimalComma ? text.replace('.', ',') : text;
  }

  /**
   * The value in a cell.
   *
   * @throws IllegalArgumentException with what the cell should hold
   */
  static Object read(String cell, Column column, boolean decimalComma) {
    String text = RunRecord.oneLine(withPlainSpaces(cell));
    String word = text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    switch (column.type()) {
      case TEXT:
        require(!text.isEmpty(), "a name");
        return unguarded(cell);
      case OPTIONAL_TEXT:
        return unguarded(cell);
      case DIGEST:
        require(word.matches("crc[0-9a-f]{8}"), "crc and eight hexadecimal digits");
        return word;
      case FLAG:
        require(YES.contains(word) || NO.contains(word), "1 or 0");
        return YES.contains(word) ? 1.0 : 0.0;
      case COUNT:
        return count(word, decimalComma);
      case OPTIONAL_COUNT:
        return MISSING.contains(word) ? Double.NaN : count(word, decimalComma);
      case OPTIONAL_NUMBER:
        return MISSING.contains(word) ? Double.NaN : number(word, decimalComma);
      default:
        boolean grouped = column == Column.MAXEVALS && GROUPED.matcher(word).matches();
        return grouped
            ? Double.parseDouble(word.replaceAll("\\D", ""))
            : number(word, decimalComma);
    }
  }

  /**
   * The number in a cell of a user's own table. An empty cell, or a spreadsheet's error, is NaN.
   *
   * @throws IllegalArgumentException with what the cell should hold
   */
  static double measurement(String cell, boolean decimalComma) {
    if (!decimalComma && NUMBER.matcher(cell).matches()) {
      return Double.parseDouble(cell);
    }
    String word = withPlainSpaces(cell).trim().toLowerCase(Locale.ROOT).replace('\u2212', '-');
    if (MISSING.contains(word) || NO_VALUE.matcher(word).matches()) {
      return Double.NaN;
    }
    if (INFINITE.matcher(word).matches()) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return number(word, decimalComma);
  }

  /** The decimal mark of a number, or 0 if it has none or the mark could separate thousands. */
  static char decimalMark(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    return last < 0 || GROUPED.matcher(cell.trim().replaceFirst("^[-+\u2212]", "")).matches()
        ? 0
        : cell.charAt(last);
  }

  /** Replaces no-break spaces. One that was saved as Windows-1252 arrives as U+FFFD. */
  static String withPlainSpaces(String cell) {
    return cell.replace('\u00a0', ' ').replace('\ufffd', ' ');
  }

  private static String unguarded(String cell) {
    String text = RunRecord.oneLine(cell);
    return text.startsWith("'") && RISKY.matcher(text.substring(1)).matches()
        ? text.substring(1)
        : text;
  }

  private static double number(String word, boolean decimalComma) {
    char mark = decimalComma ? ',' : '.';
    require(
        word.indexOf(mark) == word.lastIndexOf(mark),
        "a number with one decimal mark. A spreadsheet seems to have replaced that by thousands separators");
    String digits = ungrouped(word, mark);
    require(
        !decimalComma || digits.indexOf('.') < 0,
        "written with a decimal comma, as the others are, and without thousands separators");
    String plain = digits.replace(mark, '.');
    require(
        plain.indexOf(',') < 0,
        "written with a decimal point, as the others are, and without thousands separators");
    require(NUMBER.matcher(plain).matches(), "a plain number, such as 1234.5 or 1e-8");
    return Double.parseDouble(plain);
  }

  /** Drops thousands separators. A point or comma is one only if the decimal mark follows. */
  private static String ungrouped(String word, char mark) {
    int end = word.indexOf(mark) < 0 ? word.length() : word.indexOf(mark);
    String integerPart = word.substring(0, end);
    boolean grouped =
        GROUPED.matcher(integerPart.substring(integerPart.startsWith("-") ? 1 : 0)).matches()
            && (end < word.length() || !integerPart.matches(".*[.,].*"));
    return grouped ? integerPart.replaceAll("[^-\\d]", "") + word.substring(end) : word;
  }

  /** A count has no fraction, so a mark before three digits groups thousands unless all are 0. */
  private static double count(String word, boolean decimalComma) {
    char mark = decimalComma ? ',' : '.';
    require(
        !word.matches("[1-9]\\d{0,2}\\" + mark + "000"),
        "an integer without a mark that could be decimal or separate thousands");
    String plain =
        GROUPED.matcher(word).matches() ? word.replaceAll("\\D", "") : ungrouped(word, mark);
    plain = plain.replace(',', '.');
    require(NUMBER.matcher(plain).matches(), "an integer");
    BigDecimal count = new BigDecimal(plain);
    require(count.scale() >= 0, "an integer with all its digits");
    require(count.signum() >= 0 && count.stripTrailingZeros().scale() <= 0, "an integer");
    return count.doubleValue();
  }

  private static void require(boolean holds, String wanted) {
    if (!holds) {
      throw new IllegalArgumentException(wanted);
    }
  }
}
