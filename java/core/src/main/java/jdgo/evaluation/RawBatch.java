package jdgo.evaluation;

import java.util.Arrays;

/**
 * Points in the user's units on their way to a source, and its answers, as the user's code gave
 * them. Once the shape is known, different threads may answer different points.
 */
public final class RawBatch {
  private static final byte VALUE = 1;
  private static final byte CONSTRAINTS = 2;

  private final int dimension;
  private final OutputLayout shape;
  private RequestedOutputs request = RequestedOutputs.OBJECTIVE;
  private int size;
  private double[] points = new double[0];
  private double[] values = new double[0];
  private double[] constraints = new double[0];
  private byte[] parts = new byte[0];
  private String[] errors = new String[0];

  /** An empty query about points with {@code dimension} coordinates. */
  public RawBatch(int dimension, OutputLayout shape) {
    this.dimension = dimension;
    this.shape = shape;
  }

  /** The number of coordinates of a point. */
  public int dimension() {
    return dimension;
  }

  /** The lengths of g and h. */
  public OutputLayout shape() {
    return shape;
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /** What is asked about each point. */
  public RequestedOutputs request() {
    return request;
  }

  /** Says what is asked. Call it after the last point is added. */
  public void ask(RequestedOutputs wanted) {
    request = wanted;
    makeRoomForConstraints();
  }

  /** Keeps the first {@code count} points. */
  public void truncate(int count) {
    size = count;
  }

  /** Appends a point and returns its index. */
  public int add(double[] x) {
    return add(x, 0);
  }

  /** Appends point {@code i} of another query, without its answer. */
  public int addFrom(RawBatch other, int i) {
    return add(other.points, i * dimension);
  }

  private int add(double[] from, int offset) {
    if (size == values.length) {
      int capacity = Math.max(16, 2 * size);
      points = Arrays.copyOf(points, Math.multiplyExact(capacity, dimension));
      parts = Arrays.copyOf(parts, capacity);
      errors = Arrays.copyOf(errors, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    System.arraycopy(from, offset, points, size * dimension, dimension);
    parts[size] = 0;
    errors[size] = null;
    return size++;
  }

  /** Fills {@code x} with point {@code i}. */
  public void point(int i, double[] x) {
    System.arraycopy(points, i * dimension, x, 0, dimension);
  }

  /** A copy of point {@code i}. */
  public double[] point(int i) {
    return Arrays.copyOfRange(points, i * dimension, (i + 1) * dimension);
  }

  /** Copies {@code count} points, one after the other, to {@code into} at {@code offset}. */
  public void points(int first, int count, double[] into, int offset) {
    System.arraycopy(points, first * dimension, into, offset, count * dimension);
  }

  /** Gives point {@code i} the objective's value. */
  public void setValue(int i, double value) {
    values[i] = value;
    parts[i] |= VALUE;
  }

  /** Gives point {@code i} its constraints. Their lengths must be the same at every point. */
  public void setConstraints(int i, double[] g, double[] h) {
    shape.fix(g.length, h.length);
    makeRoomForConstraints();
    System.arraycopy(g, 0, constraints, i * shape.width(), g.length);
    System.arraycopy(h, 0, constraints, i * shape.width() + g.length, h.length);
    parts[i] |= CONSTRAINTS;
  }

  private void makeRoomForConstraints() {
    int needed = Math.multiplyExact(values.length, shape.width());
    if (constraints.length < needed) {
      constraints = Arrays.copyOf(constraints, needed);
    }
  }

  /** Answers that the user's code failed at point {@code i}, with this message. */
  public void fail(int i, String error) {
    errors[i] = error;
  }

  /** Gives point {@code i} what point {@code k} of another query has been told. */
  public void copyAnswer(int i, RawBatch other, int k) {
    if (other.hasValue(k)) {
      setValue(i, other.values[k]);
    }
    if (other.hasConstraints(k)) {
      makeRoomForConstraints();
      int width = shape.width();
      System.arraycopy(other.constraints, k * width, constraints, i * width, width);
      parts[i] |= CONSTRAINTS;
    }
    errors[i] = other.errors[k];
  }

  /** Whether the objective has answered for point {@code i}, be it with NaN. */
  public boolean hasValue(int i) {
    return (parts[i] & VALUE) != 0;
  }

  /** Whether the constraints have answered for point {@code i}. */
  public boolean hasConstraints(int i) {
    return (parts[i] & CONSTRAINTS) != 0;
  }

  /** Whether point {@code i} has all that was asked, or has failed. */
  public boolean isAnswered(int i) {
    return errors[i] != null
        || ((hasValue(i) || !request.wantsObjective())
            && (hasConstraints(i) || !request.wantsConstraints()));
  }

  /** The objective's answer for point {@code i}; NaN without one. */
  public double value(int i) {
    return hasValue(i) ? values[i] : Double.NaN;
  }

  /** Constraint {@code k} of point {@code i}, counting g and then h; NaN without an answer. */
  public double constraint(int i, int k) {
    return hasConstraints(i) ? constraints[i * shape.width() + k] : Double.NaN;
  }

  /** The message of the failure at point {@code i}, or null. */
  public String error(int i) {
    return errors[i];
  }
}
