package jdgo.selection;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;

/**
 * What a hull or a chord aims at: a value &epsilon; &times; scale below a record, within a window
 * of groups. The parts that steer a search do so by supplying one of these four. Each is read once
 * for each selection.
 */
public final class ImprovementTarget {
  final DoubleSupplier record;
  final DoubleSupplier epsilon;
  final DoubleUnaryOperator scale;
  final IntSupplier firstPosition;

  private ImprovementTarget(
      DoubleSupplier record,
      DoubleSupplier epsilon,
      DoubleUnaryOperator scale,
      IntSupplier firstPosition) {
    this.record = record;
    this.epsilon = epsilon;
    this.scale = scale;
    this.firstPosition = firstPosition;
  }

  /** Jones's rule: &epsilon; times the record's magnitude below it, among all groups. */
  public static ImprovementTarget below(DoubleSupplier record, DoubleSupplier epsilon) {
    return new ImprovementTarget(record, epsilon, Math::abs, () -> 0);
  }

  /** With a scale that is another function of the record. */
  public ImprovementTarget scaledBy(DoubleUnaryOperator other) {
    return new ImprovementTarget(record, epsilon, other, firstPosition);
  }

  /** Among the groups from a position on, which leaves out the largest. */
  public ImprovementTarget from(IntSupplier position) {
    return new ImprovementTarget(record, epsilon, scale, position);
  }
}
