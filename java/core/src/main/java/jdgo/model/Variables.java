package jdgo.model;

import java.util.Arrays;
import jdgo.text.Formatting;

/** A selection of a problem's variables. It is checked once their number is known. */
public final class Variables {
  static final Variables NONE = new Variables(new double[0], null, false);
  static final Variables ALL = new Variables(new double[0], null, true);

  private final double[] numbers;
  private final boolean[] mask;
  private final boolean all;

  private Variables(double[] numbers, boolean[] mask, boolean all) {
    this.numbers = numbers;
    this.mask = mask;
    this.all = all;
  }

  /** The variables of these numbers, counted from 1. */
  static Variables numbered(double[] numbers) {
    return new Variables(numbers, null, false);
  }

  static Variables masked(boolean[] mask) {
    return new Variables(new double[0], mask.clone(), false);
  }

  /** Which of {@code n} variables are meant. An error names {@code option}. */
  public boolean[] among(int n, Option<Variables> option) {
    String variables = ", but D has " + Formatting.count(n, "variable");
    if (mask != null) {
      if (mask.length != n) {
        throw refusal(option, "has " + mask.length + " entries" + variables + ": give one each.");
      }
      return mask.clone();
    }
    boolean[] meant = new boolean[n];
    Arrays.fill(meant, all);
    for (double number : numbers) {
      String names = "names variable " + Formatting.number(number);
      if (number > n) {
        throw refusal(option, names + variables + ": give indices from 1 to " + n + ".");
      }
      if (meant[(int) number - 1]) {
        // [1 1] may be a mask typed in numbers, so it must not pass for "the first".
        throw refusal(option, names + " twice: give distinct indices, or a logical vector.");
      }
      meant[(int) number - 1] = true;
    }
    return meant;
  }

  private static DgoException refusal(Option<Variables> option, String text) {
    return new DgoException("option", "OPTS." + option + " " + text);
  }
}
