package jdgo.evaluation;

import java.util.Arrays;
import jdgo.space.Space;
import jdgo.store.IntList;

/**
 * Points that an algorithm wants evaluated together, and then their values. Lower values are
 * better, also when the user maximizes. Fill it, evaluate it, read it, clear it.
 */
public final class Batch {
  /**
   * A batch with this many coordinates fits the processor cache. A longer iteration sends several.
   */
  private static final int FULL_COORDINATES = 1 << 17;

  /** A batch is never full before it could keep this many workers busy. */
  private static final int FULL_POINTS = 2048;

  /** With many constraints, a batch is full once it holds this many outputs. */
  private static final int FULL_OUTPUTS = 1 << 20;

  final RawBatch raw;

  /** Whether its owner reads residuals. Otherwise long ones are freed once they are counted. */
  boolean keepsResiduals;

  private double[] values = new double[0];
  private double[] violations = new double[0];

  /**
   * During an evaluation with an archive: each point's number there, and where its answer comes
   * from.
   */
  final IntList interned = new IntList();

  final IntList origins = new IntList();

  private final Space space;
  private final ConstraintSet constraints;
  private final double[] x;
  private final int fullSize;

  Batch(Space space, OutputLayout layout, ConstraintSet constraints) {
    this.space = space;
    this.constraints = constraints;
    this.x = space.newPoint();
    this.raw = new RawBatch(x.length, layout);
    this.fullSize = Math.max(FULL_POINTS, FULL_COORDINATES / x.length);
  }

  /** The number of points. */
  public int size() {
    return raw.size();
  }

  /** Whether it is time to evaluate, before more is added. */
  public boolean isFull() {
    OutputLayout layout = raw.layout();
    long outputs = (long) layout.length(OutputKind.F) + layout.inequalities() + layout.equalities();
    return raw.size() >= fullSize || raw.size() * outputs >= FULL_OUTPUTS;
  }

  /** Drops all points. */
  public void clear() {
    raw.truncate(0);
  }

  /** Keeps the first {@code count} points. */
  public void truncate(int count) {
    raw.truncate(count);
  }

  /** Appends a point in the user's units, which must lie in the box, and returns its index. */
  public int add(double[] point) {
    return raw.add(point);
  }

  /** Appends a point of the unit cube and returns its index. */
  public int addUnit(double[] unit) {
    space.toUser(unit, x);
    return raw.add(x);
  }

  /** A copy of point {@code i}, in the user's units. */
  public double[] point(int i) {
    return raw.point(i);
  }

  /** Fills {@code into} with point {@code i}, in the user's units. */
  public void point(int i, double[] into) {
    raw.point(i, into, 0);
  }

  void setScore(int i, double value, double violation) {
    if (i >= values.length) {
      values = Arrays.copyOf(values, 2 * raw.size());
      violations = Arrays.copyOf(violations, values.length);
    }
    values[i] = value;
    violations[i] = violation;
  }

  /** The points with their outputs as the user's code gave them. */
  public RawBatch raw() {
    return raw;
  }

  /** The value of point {@code i}: finite, or +Inf if it has none. */
  public double value(int i) {
    return values[i];
  }

  /** The violation of point {@code i}: 0 if it is feasible, +Inf if it failed in any way. */
  public double violation(int i) {
    return violations[i];
  }

  /** The violation with each term multiplied by {@code weight} before it is added. */
  public double violation(int i, double weight) {
    double violation = violations[i];
    return violation == 0 || violation == Double.POSITIVE_INFINITY
        ? violation
        : constraints.violation(raw, i, weight);
  }

  /** Constraint {@code k} of point {@code i}, numbered as in {@link ConstraintSet}; may be NaN. */
  public double constraint(int i, int k) {
    return constraints.constraint(raw, i, k);
  }
}
