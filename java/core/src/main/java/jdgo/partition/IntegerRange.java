package jdgo.partition;

import jdgo.space.Axis;

/**
 * The levels that a box spans along a discrete axis. A cut splits them into a low, a middle and a
 * high part, and the middle part keeps the box's sample. So boxes share no point, and the range
 * need not be stored: it follows from the sample and the number of cuts.
 */
final class IntegerRange {
  private Axis axis;
  private double low;
  private double high;

  /** The level at which the current range is sampled. */
  private double sample;

  private double middleLow;
  private double middleHigh;

  /** The unit coordinate of the first sample on a discrete axis. */
  static double start(Axis axis) {
    return axis.toUnit(axis.toUser(0.5));
  }

  /**
   * Sets this to the range of the box that is sampled at {@code unit} and has been cut {@code cuts}
   * times.
   */
  IntegerRange locate(Axis along, double unit, int cuts) {
    axis = along;
    double value = level(unit);
    enter(axis.firstLevel(), axis.lastLevel(), level(0.5));
    for (int cut = 0; cut < cuts && low < high; cut++) {
      if (value < middleLow) {
        enter(low, middleLow - 1, middle(low, middleLow - 1));
      } else if (value > middleHigh) {
        enter(middleHigh + 1, high, middle(middleHigh + 1, high));
      } else {
        enter(middleLow, middleHigh, sample);
      }
    }
    return this;
  }

  private void enter(double from, double to, double sampledAt) {
    low = from;
    high = to;
    sample = sampledAt;
    // On each side of the sample, the outer two thirds are cut off, and at least one value, so
    // every cut makes progress.
    middleLow = Math.min(sample, Math.max(low + 1, between(sample, low, 1.0 / 3)));
    middleHigh = Math.max(sample, Math.min(high - 1, between(sample, high, 1.0 / 3)));
  }

  private double middle(double from, double to) {
    return between(from, to, 0.5);
  }

  /** The level that lies a fraction of the way from one level to another, on the axis's scale. */
  private double between(double from, double to, double fraction) {
    double origin = unit(from);
    return level(origin + fraction * (unit(to) - origin));
  }

  private double level(double unit) {
    return axis.level(axis.toUser(unit));
  }

  private double unit(double level) {
    return axis.toUnit(axis.value(level));
  }

  /** The least value, in the user's units. */
  double low() {
    return axis.value(low);
  }

  /** The greatest value, in the user's units. */
  double high() {
    return axis.value(high);
  }

  boolean isSingle() {
    return low == high;
  }

  /** The coordinate that samples the low (-1) or high (+1) part of the next cut; NaN if empty. */
  double part(int direction) {
    double from = direction < 0 ? low : middleHigh + 1;
    double to = direction < 0 ? middleLow - 1 : high;
    return from > to ? Double.NaN : unit(middle(from, to));
  }
}
