package jdgo.model;

import java.util.Arrays;

/** Reads the option {@code values}: for each variable, the numbers that it may take, or none. */
final class ValueLists {
  /** No problem has more variables, so a larger index is a mistake. */
  private static final int MAX_INDEX = 1_000_000;

  private ValueLists() {}

  /** The lists in an array of arrays, or in a text such as "1 2: 10 22 47; 4: 0.5 1"; else null. */
  static double[][] read(Object typed) {
    double[][] lists =
        typed instanceof String
            ? parse((String) typed)
            : typed instanceof double[][] ? (double[][]) typed : null;
    if (lists == null) {
      return null;
    }
    double[][] copy = new double[lists.length][];
    for (int j = 0; j < lists.length; j++) {
      copy[j] = lists[j] == null ? new double[0] : lists[j].clone();
      if (!Arrays.stream(copy[j]).allMatch(Double::isFinite)) {
        throw new DgoException(
            "option",
            "OPTS.values has NaN or Inf for variable " + (j + 1) + ": give finite numbers.");
      }
    }
    return copy;
  }

  /** The lists, with {@code allowed} as that of a variable that is counted from 0. */
  static double[][] with(double[][] lists, int variable, double[] allowed) {
    if (variable < 0 || variable >= MAX_INDEX) {
      throw new DgoException(
          "option", "OPTS.values names a variable that no problem has: check its index.");
    }
    double[][] more = Arrays.copyOf(lists, Math.max(lists.length, variable + 1));
    more[variable] = allowed;
    return more;
  }

  private static double[][] parse(String text) {
    double[][] lists = new double[0][];
    for (String entry : text.trim().replaceFirst(";$", "").split(";", -1)) {
      String[] sides = entry.split(":", -1);
      double[] variables = OptionType.LIMIT.readNumbers(sides[0]);
      double[] allowed = sides.length == 2 ? OptionType.FINITE.readNumbers(sides[1]) : null;
      if (variables == null || allowed == null) {
        return null;
      }
      for (double variable : variables) {
        int j = (int) variable - 1;
        if (j < lists.length && lists[j] != null) {
          throw new DgoException(
              "option", "OPTS.values names variable " + (j + 1) + " twice: give it one list.");
        }
        lists = with(lists, j, allowed);
      }
    }
    return lists;
  }
}
