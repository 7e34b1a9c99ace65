package jdgo.space;

/**
 * The map from [0, 1] to the range of one variable: linear or logarithmic, real or discrete. A
 * discrete variable has integer <i>levels</i>. An integer is its own level, and a value from a list
 * has its index there.
 */
public final class Axis {
  /** Beyond this {@link #excessWidth}, a range is too coarse for finite differences. */
  public static final double TOO_WIDE = 1e6;

  private final double lower;
  private final double upper;
  private final boolean discrete;
  private final boolean logarithmic;
  private final boolean category;

  /** The allowed values, or null if there is no list. */
  private final ValueList list;

  /**
   * The start and length of the scale, after any logarithm. An integer range is widened by 0.5 at
   * each end, so that all its values get equal parts.
   */
  private final double origin;

  private final double width;

  private Axis(
      double lower,
      double upper,
      boolean discrete,
      boolean logarithmic,
      boolean category,
      ValueList list) {
    this.lower = lower;
    this.upper = upper;
    this.discrete = discrete;
    this.logarithmic = logarithmic;
    this.category = category;
    this.list = list;
    double margin = discrete ? 0.5 : 0;
    this.origin = list != null ? -margin : scaled(lower - margin);
    this.width = list != null ? list.size() : scaled(upper + margin) - origin;
  }

  static Axis real(double lower, double upper, boolean logarithmic) {
    return new Axis(lower, upper, false, logarithmic, false, null);
  }

  static Axis integer(double lower, double upper, boolean logarithmic, boolean category) {
    return new Axis(lower, upper, true, logarithmic, category, null);
  }

  static Axis listed(ValueList list, boolean logarithmic, boolean category) {
    return new Axis(list.get(0), list.get(list.size() - 1), true, logarithmic, category, list);
  }

  private double scaled(double x) {
    return logarithmic ? StrictMath.log(Math.abs(x)) : x;
  }

  /** The least value. */
  public double lower() {
    return lower;
  }

  /** The greatest value. */
  public double upper() {
    return upper;
  }

  /** Whether the variable has integer levels: it is an integer, a category or from a list. */
  public boolean isDiscrete() {
    return discrete;
  }

  /** Whether the variable's values have no order. */
  public boolean isCategory() {
    return category;
  }

  /** Whether the variable takes its values from a list. */
  public boolean isListed() {
    return list != null;
  }

  /** The level of the least value of a discrete variable. */
  public double firstLevel() {
    return list == null ? lower : 0;
  }

  /** The level of the greatest value of a discrete variable. */
  public double lastLevel() {
    return list == null ? upper : list.size() - 1;
  }

  /** The value at a level. */
  public double value(double level) {
    return list == null ? level : list.get((int) level);
  }

  /** The level of a value. It has a fraction if the value lies between two that are allowed. */
  public double level(double x) {
    return list == null ? x : list.position(x);
  }

  /** Whether the scale is logarithmic. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** The variable's value at a coordinate of the cube. */
  public double toUser(double unit) {
    // This order of operations is the reference toolbox's, and its rounding decides ties.
    double x = width * unit + origin;
    if (list != null) {
      return list.get((int) Math.max(0, Math.min(lastLevel(), Math.floor(x + 0.5))));
    }
    if (logarithmic) {
      x = unit <= 0 ? lower : unit >= 1 ? upper : Math.copySign(StrictMath.exp(x), lower);
    }
    if (discrete) {
      x = Math.floor(x + 0.5);
    }
    return x < lower ? lower : x > upper ? upper : x;
  }

  /** The coordinate in the cube of a value of the variable. */
  public double toUnit(double x) {
    return Math.max(0, Math.min(1, unclamped(x)));
  }

  /**
   * The coordinate of any value: outside [0, 1] beyond the bounds, and NaN if the scale lacks it.
   */
  double locate(double x) {
    return logarithmic && !(x * lower > 0) ? Double.NaN : unclamped(x);
  }

  private double unclamped(double x) {
    return width == 0 ? 0.5 : ((list != null ? level(x) : scaled(x)) - origin) / width;
  }

  /**
   * How many times wider the range is than the size of {@code x}, which counts as at least 1. The
   * cube has 16 digits, so a large ratio leaves few for x. Integer and log scales lose none.
   */
  public double excessWidth(double x) {
    return discrete || logarithmic ? 1 : (upper - lower) / Math.max(1, Math.abs(x));
  }

  /** The part of this linear axis within {@code radius} of {@code x}. */
  public Axis around(double x, double radius) {
    return real(Math.max(lower, x - radius), Math.min(upper, x + radius), false);
  }

  /** The upper or lower bound, moved outwards so that the range doubles on its scale. */
  public double widened(boolean up) {
    double near = up ? upper : lower;
    double far = up ? lower : upper;
    double moved = logarithmic ? near * (near / far) : near + (near - far);
    return discrete ? (up ? Math.ceil(moved) : Math.floor(moved)) : moved;
  }
}
