package jdgo.model;

import java.io.File;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import jdgo.text.Formatting;

/** The kinds of value that options take, and how each is read from what a user typed. */
enum OptionType {
  LIMIT("a whole number of at least 1, or Inf"),
  COUNT("a whole number of at least 0"),
  POSITIVE("a number above 0"),
  NONNEGATIVE("a finite number of at least 0"),
  FINITE("a finite number"),
  WORKERS("true, false or a number of workers up to 4096"),
  PENDING("an integer from 1 to 4096"),
  PRIOR("a struct with x and f, a journal's name, or a cell of these"),
  FLAG("true or false (or 1, 0, 'on', 'off')"),
  CHOICE("one of"),
  PATH("the name of a file"),
  POINTS("finite numbers, a column for each point"),
  LISTS(
      "a cell with [] or a list for each variable, as in {[], [1 2.2 4.7]}, or a text such as '2: 1 2.2 4.7; 3 4: 10 22'"),
  VARIABLES("the indices of variables, counted from 1, or a logical vector"),
  MONITOR("a function handle, stop = outputfcn(state)");

  private static final int MAX_WORKERS = 4096;

  private final String wanted;

  OptionType(String wanted) {
    this.wanted = wanted;
  }

  /** Reads one value, or with {@code many} a list of numbers. */
  Object read(Option<?> option, Object typed, boolean many) {
    Object value = many ? readNumbers(typed) : readOne(option, typed);
    if (value == null) {
      String cure = this == CHOICE ? " '" + String.join("', '", option.choices()) + "'" : "";
      throw new DgoException(
          "option",
          "OPTS."
              + option
              + " is "
              + show(typed)
              + ": give "
              + (many ? "one or more values, each " : "")
              + wanted
              + cure
              + ".");
    }
    return value;
  }

  /** The value, or null if it is not of this kind. */
  private Object readOne(Option<?> option, Object typed) {
    switch (this) {
      case FLAG:
        return flag(typed);
      case CHOICE:
        String word = word(typed).replaceAll("[-_ ]", "");
        return option.choices().contains(word) ? word : null;
      case PATH:
        boolean path = typed instanceof String || typed instanceof Path || typed instanceof File;
        return path ? typed.toString() : null;
      case PRIOR:
        Object file = PATH.readOne(option, typed);
        return typed instanceof Prior
            ? typed
            : file == null ? null : Prior.ofJournal((String) file);
      case POINTS:
        return points(typed);
      case LISTS:
        return ValueLists.read(typed);
      case VARIABLES:
        return variables(typed);
      case MONITOR:
        return typed instanceof Monitor ? typed : null;
      case WORKERS:
        Boolean on = toggle(typed);
        return on == null ? readNumber(typed) : Double.valueOf(on ? Double.POSITIVE_INFINITY : 0);
      default:
        return readNumber(typed);
    }
  }

  private Double readNumber(Object typed) {
    double[] values = readNumbers(typed);
    return (values != null && values.length == 1) ? Double.valueOf(values[0]) : null;
  }

  double[] readNumbers(Object typed) {
    double[] values = numbers(typed);
    for (int i = 0; values != null && i < values.length; i++) {
      if (!admits(values[i])) {
        return null;
      }
    }
    return (values != null && values.length > 0) ? values : null;
  }

  private boolean admits(double value) {
    boolean integer = value == Math.rint(value);
    switch (this) {
      case LIMIT:
        return integer && value >= 1;
      case COUNT:
        return integer && value >= 0 && value <= Integer.MAX_VALUE;
      case WORKERS:
        return integer && value >= 0 && value <= MAX_WORKERS;
      case PENDING:
        return integer && value >= 1 && value <= MAX_WORKERS;
      case POSITIVE:
        return value > 0;
      case NONNEGATIVE:
        return value >= 0 && Double.isFinite(value);
      default:
        return Double.isFinite(value);
    }
  }

  /** True or false if typed as such, not as a number; else null. */
  private static Boolean toggle(Object typed) {
    if (typed instanceof Boolean) {
      return (Boolean) typed;
    }
    boolean on = Arrays.asList("on", "true", "yes").contains(word(typed));
    boolean off = Arrays.asList("off", "false", "no").contains(word(typed));
    return (on || off) ? Boolean.valueOf(on) : null;
  }

  private static Boolean flag(Object typed) {
    double[] values = numbers(typed);
    boolean bit = values != null && values.length == 1 && (values[0] == 0 || values[0] == 1);
    return bit ? Boolean.valueOf(values[0] == 1) : toggle(typed);
  }

  private static String word(Object typed) {
    return typed instanceof String ? ((String) typed).trim().toLowerCase(Locale.ROOT) : "";
  }

  private double[][] points(Object typed) {
    Object[] typedPoints = typed instanceof double[][] ? (double[][]) typed : new Object[] {typed};
    double[][] points = new double[typedPoints.length][];
    for (int i = 0; i < points.length; i++) {
      points[i] = readNumbers(typedPoints[i]);
      if (points[i] == null || points[i].length != points[0].length) {
        return null;
      }
    }
    return points;
  }

  private static Variables variables(Object typed) {
    if (typed instanceof boolean[]) {
      return Variables.masked((boolean[]) typed);
    }
    Boolean all = toggle(typed);
    if (all != null) {
      return all ? Variables.ALL : Variables.NONE;
    }
    double[] indices = LIMIT.readNumbers(typed);
    return indices == null ? null : Variables.numbered(indices);
  }

  /** The numbers in a scalar, an array of any primitive type or a text; null if it has none. */
  private static double[] numbers(Object typed) {
    if (typed instanceof Number) {
      return new double[] {((Number) typed).doubleValue()};
    }
    if (typed instanceof Boolean) {
      return new double[] {(Boolean) typed ? 1 : 0};
    }
    if (typed instanceof String) {
      return parse(word(typed));
    }
    if (!typed.getClass().isArray() || !typed.getClass().getComponentType().isPrimitive()) {
      return null;
    }
    double[] values = new double[Array.getLength(typed)];
    for (int i = 0; i < values.length; i++) {
      double[] element = numbers(Array.get(typed, i));
      values[i] = element == null ? Double.NaN : element[0];
    }
    return values;
  }

  /** Reads "1e5", "inf" or "[1 2]". A comma is refused: "1,000" and "0,5" are no lists. */
  private static double[] parse(String text) {
    String[] words = text.replaceAll("^\\[|\\]$", "").trim().split(",?\\s+", -1);
    double[] values = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      if (words[i].equals("inf")) {
        values[i] = Double.POSITIVE_INFINITY;
      } else if (words[i].matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?")) {
        values[i] = Double.parseDouble(words[i]);
      } else {
        return null;
      }
    }
    return values;
  }

  private static String show(Object typed) {
    if (typed instanceof String) {
      return "'" + typed + "'";
    }
    double[] values = numbers(typed);
    if (values == null) {
      return typed instanceof double[][] ? "a matrix" : typed.toString();
    }
    if (values.length > 8) {
      return Formatting.count(values.length, "number");
    }
    return values.length == 1 ? Formatting.number(values[0]) : Formatting.vector(values);
  }

  /** A deep copy of an array of numbers; anything else is immutable already. */
  static Object copy(Object value) {
    if (value instanceof double[][]) {
      double[][] rows = ((double[][]) value).clone();
      for (int i = 0; i < rows.length; i++) {
        rows[i] = rows[i].clone();
      }
      return rows;
    }
    return value instanceof double[] ? ((double[]) value).clone() : value;
  }
}
