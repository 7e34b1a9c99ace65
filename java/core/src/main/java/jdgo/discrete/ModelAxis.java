package jdgo.discrete;

import java.util.stream.IntStream;
import jdgo.model.LinearConstraints;
import jdgo.numeric.Vectors;
import jdgo.space.Axis;
import jdgo.space.Space;

/** The coordinate that models use for one ordered variable: its value, or the logarithm of that. */
final class ModelAxis {
  final Axis axis;

  /** The variable's index in the user's points. */
  final int variable;

  private final boolean logarithmic;

  /** The coordinate of each level of a list; null for other variables. */
  private final double[] listed;

  /**
   * With {@code prefersLog}, any positive variable gets the logarithm, which suits ratios and
   * powers.
   */
  ModelAxis(Space space, int index, LinearConstraints equalities, boolean prefersLog) {
    axis = space.axis(index);
    variable = space.variable(index);
    // A linear equality must stay linear.
    logarithmic =
        (axis.isLogarithmic() || isGeometric(axis) || (prefersLog && axis.lower() > 0))
            && IntStream.range(0, equalities.count())
                .allMatch(i -> equalities.coefficients(i)[variable] == 0);
    listed =
        axis.isListed()
            ? IntStream.rangeClosed(0, (int) axis.lastLevel())
                .mapToDouble(level -> coordinate(axis.value(level)))
                .toArray()
            : null;
  }

  /** Whether a list is spaced more evenly in its logarithms, as a series of standard parts is. */
  private static boolean isGeometric(Axis axis) {
    if (!axis.isListed() || axis.lower() <= 0) {
      return false;
    }
    double level = Math.floor(axis.lastLevel() / 2);
    double fraction = level / axis.lastLevel();
    double x = axis.value(level);
    double linear = (x - axis.lower()) / (axis.upper() - axis.lower());
    double log = StrictMath.log(x / axis.lower()) / StrictMath.log(axis.upper() / axis.lower());
    return Math.abs(log - fraction) < Math.abs(linear - fraction);
  }

  /** The coordinate of a value. It rises with the value. */
  double coordinate(double x) {
    return logarithmic
        ? Math.signum(axis.lower()) * StrictMath.log(x * Math.signum(axis.lower()))
        : x;
  }

  double coordinateOfLevel(double level) {
    return listed != null ? listed[(int) level] : coordinate(level);
  }

  /** The inverse of {@link #coordinate}, within the bounds. The value need not be allowed. */
  double value(double coordinate) {
    double sign = Math.signum(axis.lower());
    return Vectors.clamp(
        logarithmic ? sign * StrictMath.exp(sign * coordinate) : coordinate,
        axis.lower(),
        axis.upper());
  }

  /** The derivative of the value by the coordinate. */
  double slope(double x) {
    return logarithmic ? Math.abs(x) : 1;
  }

  /**
   * The allowed value at a signed distance from {@code x} in the cube, and at least one level away.
   */
  double moved(double x, double distance) {
    double moved = axis.toUser(Vectors.clamp(axis.toUnit(x) + distance, 0, 1));
    return axis.isDiscrete() && moved == x
        ? axis.value(
            Vectors.clamp(
                axis.level(x) + Math.signum(distance), axis.firstLevel(), axis.lastLevel()))
        : moved;
  }

  /** The length in the cube of one level at {@code x}. */
  double gap(double x) {
    double unit = axis.toUnit(x);
    return Math.max(
        unit - axis.toUnit(moved(x, -Double.MIN_VALUE)),
        axis.toUnit(moved(x, Double.MIN_VALUE)) - unit);
  }
}
