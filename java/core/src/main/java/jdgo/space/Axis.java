package jdgo.space;

/** The map from [0, 1] to the range of one variable: linear or logarithmic, real or whole. */
public final class Axis {
  private final double lower;
  private final double upper;
  private final boolean whole;
  private final boolean logarithmic;

  /** The ends of the scale, after any logarithm. A whole value owns half a step on each side. */
  private final double origin;

  private final double width;

  Axis(double lower, double upper, boolean whole, boolean logarithmic) {
    this.lower = lower;
    this.upper = upper;
    this.whole = whole;
    this.logarithmic = logarithmic;
    double margin = whole ? 0.5 : 0;
    this.origin = scaled(lower - margin);
    this.width = scaled(upper + margin) - origin;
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

  /** Whether the variable takes whole values only. */
  public boolean isWhole() {
    return whole;
  }

  /** Whether the scale is logarithmic. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** The variable's value at a coordinate of the cube. */
  public double toUser(double unit) {
    // This order of operations is the reference toolbox's, and its rounding decides ties.
    double x = width * unit + origin;
    if (logarithmic) {
      x = unit <= 0 ? lower : unit >= 1 ? upper : Math.copySign(StrictMath.exp(x), lower);
    }
    if (whole) {
      x = Math.floor(x + 0.5);
    }
    return x < lower ? lower : x > upper ? upper : x;
  }

  /** The coordinate in the cube of a value of the variable. */
  public double toUnit(double x) {
    return width == 0 ? 0.5 : Math.max(0, Math.min(1, (scaled(x) - origin) / width));
  }
}
