package jdgo.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.text.Formatting;

/**
 * The map from the unit cube, in which algorithms work, to the user's box. The cube has an
 * <i>axis</i> for each variable that is not fixed. Every mapped point is inside the bounds exactly.
 */
public final class Space {
  /**
   * A range this narrow, relative to its bounds, is treated as a fixed value, as in [0.3, 0.1 +
   * 0.2]. Otherwise it would run out of doubles after a few cuts, and end the search for all
   * variables.
   */
  private static final double NOISE = 1e-12;

  /** Integers up to this size are mapped to the unit cube and back without error. */
  private static final double MAX_INTEGER = 1e12;

  /** The most choices of a category, each of which the search has to try. */
  private static final int MAX_CHOICES = 1000;

  private final Bounds bounds;
  private final double[] template;
  private final int[] variables;
  private final Axis[] axes;
  private final boolean[] integers;

  /** For each variable, its allowed values or null. */
  private final ValueList[] lists;

  /**
   * The space of {@code bounds}, with the discrete variables and log scales that the options name.
   */
  public Space(Bounds bounds, Options options) {
    this.bounds = bounds;
    int n = bounds.dimension();
    integers = options.get(Option.INTEGERS).among(n, Option.INTEGERS);
    boolean[] category = options.get(Option.CATEGORIES).among(n, Option.CATEGORIES);
    boolean[] log = options.get(Option.LOGSCALE).among(n, Option.LOGSCALE);
    lists = readLists(options.get(Option.VALUES));
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    Axis[] all = new Axis[n];
    for (int j = 0; j < n; j++) {
      all[j] = newAxis(j, lower[j], upper[j], log[j] && !category[j], category[j]);
      integers[j] = all[j].isDiscrete();
    }
    boolean anyWide = Arrays.stream(all).anyMatch(Space::isWide);
    variables =
        IntStream.range(0, n)
            .filter(
                j -> (anyWide && !integers[j]) ? isWide(all[j]) : all[j].lower() < all[j].upper())
            .toArray();
    template = Arrays.stream(all).mapToDouble(Axis::lower).toArray();
    axes = Arrays.stream(variables).mapToObj(j -> all[j]).toArray(Axis[]::new);
  }

  private ValueList[] readLists(double[][] typed) {
    int n = bounds.dimension();
    if (typed.length > n) {
      throw new DgoException(
          "option",
          "OPTS.values has an entry for variable "
              + typed.length
              + ", but D has "
              + Formatting.count(n, "variable")
              + ": give at most one list for each.");
    }
    ValueList[] read = new ValueList[n];
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    for (int j = 0; j < typed.length; j++) {
      if (typed[j].length > 0) {
        read[j] = new ValueList(typed[j], lower[j], upper[j]);
        checkList(j, read[j]);
      }
    }
    return read;
  }

  private void checkList(int j, ValueList list) {
    if (list.size() == 0) {
      throw refusal(
          "values", j, "holds none of its values: widen the range, which is in the values' units.");
    }
    for (int k = 0; integers[j] && k < list.size(); k++) {
      if (list.get(k) != Math.rint(list.get(k))) {
        throw new DgoException(
            "option",
            "OPTS.integers names variable "
                + (j + 1)
                + ", but OPTS.values gives it "
                + Formatting.number(list.get(k))
                + ": a variable with a list need not be named as an integer.");
      }
    }
  }

  private Axis newAxis(int j, double lower, double upper, boolean log, boolean category) {
    boolean listed = lists[j] != null;
    Axis axis =
        listed
            ? Axis.listed(lists[j], log, category)
            : integers[j] || category
                ? Axis.integer(Math.ceil(lower) + 0.0, Math.floor(upper), log, category)
                : Axis.real(lower, upper, log);
    if (log && (listed ? axis.lower() <= 0 && axis.upper() >= 0 : lower <= 0 && upper >= 0)) {
      throw refusal("logscale", j, "includes 0: give bounds of one sign, or a linear scale.");
    }
    if (category && axis.lastLevel() - axis.firstLevel() >= MAX_CHOICES) {
      throw refusal(
          "categories", j, "holds more than the limit of " + MAX_CHOICES + " choices: narrow it.");
    }
    if (axis.isDiscrete() && !listed) {
      checkInteger(category ? "categories" : "integers", j, axis.lower(), axis.upper());
    }
    return axis;
  }

  private static boolean isWide(Axis axis) {
    return axis.upper() - axis.lower()
        > NOISE * Math.max(Math.abs(axis.lower()), Math.abs(axis.upper()));
  }

  private void checkInteger(String option, int j, double lower, double upper) {
    if (lower > upper) {
      throw refusal(option, j, "holds no whole number: widen the range.");
    }
    if (Math.max(-lower, upper) > MAX_INTEGER) {
      throw refusal(option, j, "goes beyond 1e12: narrow it, or take the variable as real.");
    }
  }

  private DgoException refusal(String option, int j, String fault) {
    String range = Formatting.vector(bounds.lower()[j], bounds.upper()[j]);
    String row = "D(" + (j + 1) + ", :) = " + range + " ";
    return new DgoException(
        "option", "OPTS." + option + " names variable " + (j + 1) + ", but " + row + fault);
  }

  /** The user's box. */
  public Bounds bounds() {
    return bounds;
  }

  /** The number of axes: the n of the algorithms. */
  public int dimension() {
    return axes.length;
  }

  /** One axis of the cube. */
  public Axis axis(int axis) {
    return axes[axis];
  }

  /** The index of an axis's variable in the user's points. */
  public int variable(int axis) {
    return variables[axis];
  }

  /** Whether some axis has integer levels. */
  public boolean hasDiscreteAxes() {
    for (Axis axis : axes) {
      if (axis.isDiscrete()) {
        return true;
      }
    }
    return false;
  }

  /** A new point in the user's units, with the fixed variables filled in. */
  public double[] newPoint() {
    return template.clone();
  }

  /** Maps a point of the cube into {@code x}, which came from {@link #newPoint}. */
  public void toUser(double[] unit, double[] x) {
    for (int axis = 0; axis < axes.length; axis++) {
      x[variables[axis]] = axes[axis].toUser(unit[axis]);
    }
  }

  /** The user's point for a point of the cube. */
  public double[] toUser(double[] unit) {
    double[] x = newPoint();
    toUser(unit, x);
    return x;
  }

  /** The point of the cube for a user's point; the inverse of {@link #toUser} up to rounding. */
  public double[] toUnit(double[] x) {
    double[] unit = new double[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      unit[axis] = axes[axis].toUnit(x[variables[axis]]);
    }
    return unit;
  }

  /** Whether a point lies in the box, and its discrete variables have values that they may take. */
  public boolean allows(double[] x) {
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    return IntStream.range(0, x.length)
        .allMatch(
            j ->
                x[j] == nearestValue(j, x[j])
                    && (lists[j] != null || (x[j] >= lower[j] && x[j] <= upper[j])));
  }

  /** Whether a variable, counted as in the user's points, takes its values from a list. */
  public boolean isListed(int variable) {
    return lists[variable] != null;
  }

  /** The nearest value in a variable's list, or the nearest integer, or {@code x} if it is real. */
  public double nearestValue(int variable, double x) {
    return isListed(variable) ? lists[variable].nearest(x) : integers[variable] ? Math.rint(x) : x;
  }

  /** A copy of a point, in which a number that is a listed value up to rounding is that value. */
  public double[] snapped(double[] x) {
    double[] snapped = x.clone();
    for (int j = 0; j < x.length; j++) {
      if (isListed(j) && ValueList.isSame(x[j], nearestValue(j, x[j]))) {
        snapped[j] = nearestValue(j, x[j]);
      }
    }
    return snapped;
  }

  /**
   * Fills {@code unit} with the coordinates of any point, which lie outside [0, 1] if it is outside
   * the box. Returns false if it has none, as when a fixed variable has another value.
   */
  public boolean locate(double[] x, double[] unit) {
    int axis = 0;
    for (int j = 0; j < x.length; j++) {
      if (axis < axes.length && variables[axis] == j) {
        unit[axis] = axes[axis].locate(x[j]);
        if (!Double.isFinite(unit[axis++])) {
          return false;
        }
      } else if (Math.abs(x[j] - template[j]) > NOISE * Math.abs(x[j])) {
        return false;
      }
    }
    return true;
  }
}
