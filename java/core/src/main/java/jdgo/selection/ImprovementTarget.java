package jdgo.selection;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;

/**
 * The improvement that a potentially optimal region must promise: a lower bound of at most
 * incumbent &minus; &epsilon; &times; scale. It also holds the position of the largest group to
 * consider. Variants of DIRECT replace one of these four terms. Each is read once per selection.
 */
public final class ImprovementTarget {
  final DoubleSupplier incumbent;
  final DoubleSupplier epsilon;
  DoubleUnaryOperator scale = Math::abs;
  IntSupplier firstPosition = () -> 0;

  private ImprovementTarget(DoubleSupplier incumbent, DoubleSupplier epsilon) {
    this.incumbent = incumbent;
    this.epsilon = epsilon;
  }

  /** Jones's rule: the scale is the incumbent value's magnitude, and all groups are considered. */
  public static ImprovementTarget below(DoubleSupplier incumbent, DoubleSupplier epsilon) {
    return new ImprovementTarget(incumbent, epsilon);
  }

  /** With a scale that is another function of the incumbent value. */
  public ImprovementTarget scaledBy(DoubleUnaryOperator other) {
    scale = other;
    return this;
  }

  /** Among the groups from a position on, which leaves out the largest. */
  public ImprovementTarget from(IntSupplier position) {
    firstPosition = position;
    return this;
  }
}
