package jdgo.space;

import java.util.Arrays;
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

  private final Bounds bounds;
  private final double[] template;
  private final int[] variables;
  private final Axis[] axes;
  private final boolean[] integers;

  /** The space of {@code bounds}, with the integers and log scales that the options name. */
  public Space(Bounds bounds, Options options) {
    this.bounds = bounds;
    int n = bounds.dimension();
    boolean[] integer = options.get(Option.INTEGERS).among(n, Option.INTEGERS);
    boolean[] log = options.get(Option.LOGSCALE).among(n, Option.LOGSCALE);
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    boolean anyWide = false;
    for (int j = 0; j < n; j++) {
      if (log[j] && lower[j] <= 0 && upper[j] >= 0) {
        throw refusal("logscale", j, "includes 0: give bounds of one sign, or a linear scale.");
      }
      if (integer[j]) {
        lower[j] = Math.ceil(lower[j]) + 0.0;
        upper[j] = Math.floor(upper[j]);
        checkInteger(j, lower[j], upper[j]);
      }
      anyWide |= isWide(lower[j], upper[j]);
    }
    int[] free = new int[n];
    int count = 0;
    for (int j = 0; j < n; j++) {
      if ((anyWide && !integer[j]) ? isWide(lower[j], upper[j]) : lower[j] < upper[j]) {
        free[count++] = j;
      }
    }
    template = lower;
    integers = integer;
    variables = Arrays.copyOf(free, count);
    axes = new Axis[count];
    for (int axis = 0; axis < count; axis++) {
      int j = variables[axis];
      axes[axis] = new Axis(lower[j], upper[j], integer[j], log[j]);
    }
  }

  private static boolean isWide(double lower, double upper) {
    return upper - lower > NOISE * Math.max(Math.abs(lower), Math.abs(upper));
  }

  private void checkInteger(int j, double lower, double upper) {
    if (lower > upper) {
      throw refusal("integers", j, "holds no whole number: widen the range.");
    }
    if (Math.max(-lower, upper) > MAX_INTEGER) {
      throw refusal("integers", j, "goes beyond 1e12: narrow it, or take the variable as real.");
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

  /** Whether some axis takes integer values only. */
  public boolean hasIntegers() {
    for (Axis axis : axes) {
      if (axis.isInteger()) {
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

  /** Whether a point lies in the box, and has integers where it must. */
  public boolean allows(double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (integers[j] && x[j] != Math.rint(x[j])) {
        return false;
      }
    }
    return bounds.contains(x);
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
