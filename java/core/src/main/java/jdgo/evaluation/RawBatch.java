package jdgo.evaluation;

import java.util.Arrays;

/** Points in the user's units, and the outputs of the user's code at each, exactly as returned. */
public final class RawBatch {
  /** A host sends this NaN in place of a complex number. */
  public static final double COMPLEX = Double.longBitsToDouble(0x7FF8000000000C01L);

  /** The bit of {@link #present} that {@link #markPaid} sets. */
  private static final int PAID = 1 << 6;

  /** The bit of {@link #present} for a point whose f is one of the {@link #placeholders}. */
  private static final int PLACEHOLDER = 1 << 5;

  /** An f of more numbers than this has an array of its own, which can be freed. */
  static final int LONG = 10_000;

  private final int dimension;
  private final OutputLayout layout;
  private int size;
  private double[] points = new double[0];
  private RequestedOutputs[] requests = new RequestedOutputs[0];
  private String[] errors = new String[0];
  private long[] ids = new long[0];

  /** For each output, its numbers at all points, one point after the other. */
  private final double[][] outputs = new double[OutputKind.ALL.size()][0];

  /**
   * A function that fails may return one NaN or Inf in place of its vector. That number stands for
   * every entry, and says nothing about the vector's length. The sum of squares likewise stands for
   * residuals that have been dropped.
   */
  private double[] placeholders = new double[0];

  /** For each point, its f if that is {@link #LONG}. */
  private double[][] longVectors = new double[0][];

  /** For each point, a bit for each output that it has. */
  private byte[] present = new byte[0];

  /** An empty batch of points with {@code dimension} coordinates. */
  public RawBatch(int dimension, OutputLayout layout) {
    this.dimension = dimension;
    this.layout = layout;
  }

  /** The number of coordinates of a point. */
  public int dimension() {
    return dimension;
  }

  /** The lengths of the outputs. */
  public OutputLayout layout() {
    return layout;
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /** Keeps the first {@code count} points. */
  public void truncate(int count) {
    size = count;
  }

  /** Appends a point and returns its index. */
  public int add(double[] x) {
    return add(x, 0);
  }

  /** Appends point {@code i} of another batch, without its outputs. */
  public int addFrom(RawBatch other, int i) {
    return add(other.points, i * dimension);
  }

  private int add(double[] from, int offset) {
    if (size == present.length) {
      int capacity = Math.max(4, 2 * size);
      points = Arrays.copyOf(points, Math.multiplyExact(capacity, dimension));
      requests = Arrays.copyOf(requests, capacity);
      errors = Arrays.copyOf(errors, capacity);
      ids = Arrays.copyOf(ids, capacity);
      present = Arrays.copyOf(present, capacity);
    }
    System.arraycopy(from, offset, points, size * dimension, dimension);
    forget(size);
    return size++;
  }

  /** Makes point {@code i} a copy of point {@code k} of another batch, without its outputs. */
  void replace(int i, RawBatch other, int k) {
    System.arraycopy(other.points, k * dimension, points, i * dimension, dimension);
    forget(i);
  }

  /** The number of the run's request for point {@code i}. A resumed run gives the same numbers. */
  public long id(int i) {
    return ids[i];
  }

  void setId(int i, long id) {
    ids[i] = id;
  }

  /** Drops the outputs and the error of point {@code i}. */
  public void forget(int i) {
    present[i] = 0;
    errors[i] = null;
  }

  /** Copies point {@code i} to {@code into}, from index {@code offset} on. */
  public void point(int i, double[] into, int offset) {
    System.arraycopy(points, i * dimension, into, offset, dimension);
  }

  /** A copy of point {@code i}. */
  public double[] point(int i) {
    return Arrays.copyOfRange(points, i * dimension, (i + 1) * dimension);
  }

  /** Says what a backend must compute at point {@code i}. */
  public void request(int i, RequestedOutputs wanted) {
    requests[i] = wanted;
  }

  /** What a backend must compute at point {@code i}. */
  public RequestedOutputs requested(int i) {
    return requests[i];
  }

  /**
   * Gives point {@code i} an output: {@code length} numbers of {@code from}, starting at {@code
   * offset}.
   */
  public void set(int i, OutputKind output, double[] from, int offset, int length) {
    int o = output.index;
    if (output == OutputKind.F
        && length == 1
        && !Double.isFinite(from[offset])
        && layout.length(output) != 1) {
      setPlaceholder(i, from[offset]);
      return;
    }
    layout.fix(output, length);
    if (output == OutputKind.F) {
      present[i] &= ~PLACEHOLDER;
    }
    present[i] |= (byte) (1 << o);
    if (isLong(output)) {
      if (longVectors.length <= i) {
        longVectors = Arrays.copyOf(longVectors, present.length);
      }
      longVectors[i] = Arrays.copyOfRange(from, offset, offset + length);
      return;
    }
    if (outputs[o].length < (i + 1L) * length) {
      outputs[o] = Arrays.copyOf(outputs[o], Math.multiplyExact(present.length, length));
    }
    System.arraycopy(from, offset, outputs[o], i * length, length);
  }

  private boolean isLong(OutputKind output) {
    return output == OutputKind.F && layout.length(output) > LONG;
  }

  /** Gives point {@code i} one value in place of the objective's vector. */
  void setPlaceholder(int i, double value) {
    if (placeholders.length <= i) {
      placeholders = Arrays.copyOf(placeholders, present.length);
    }
    placeholders[i] = value;
    if (i < longVectors.length) {
      longVectors[i] = null;
    }
    present[i] |= (byte) (PLACEHOLDER | 1 << OutputKind.F.index);
  }

  /** Whether point {@code i} has all the numbers that the objective returned. */
  boolean hasVector(int i) {
    return has(i, OutputKind.F) && !isPlaceholder(i, OutputKind.F);
  }

  /** Gives point {@code i} an output. */
  public void set(int i, OutputKind output, double... numbers) {
    set(i, output, numbers, 0, numbers.length);
  }

  /** Notes that the user's code failed at point {@code i}, with this message. */
  public void fail(int i, String error) {
    errors[i] = error;
  }

  /** Gives point {@code i} the outputs and the error of point {@code k} of another batch. */
  public void copyAnswer(int i, RawBatch other, int k) {
    for (int o = 0; o < outputs.length; o++) {
      OutputKind output = OutputKind.ALL.get(o);
      if (other.isPlaceholder(k, output)) {
        setPlaceholder(i, other.placeholders[k]);
      } else if (other.has(k, output)) {
        int length = other.layout.length(output);
        boolean isLong = other.isLong(output);
        set(
            i,
            output,
            isLong ? other.longVectors[k] : other.outputs[o],
            isLong ? 0 : k * length,
            length);
      }
    }
    errors[i] = other.errors[k];
  }

  /** Whether point {@code i} has this output, even if it is NaN. */
  public boolean has(int i, OutputKind output) {
    return (present[i] & (1 << output.index)) != 0;
  }

  /** Whether this output of point {@code i} is one number in place of a vector. */
  public boolean isPlaceholder(int i, OutputKind output) {
    return output == OutputKind.F && (present[i] & PLACEHOLDER) != 0;
  }

  /** Whether point {@code i} has all that was requested, or has failed. */
  public boolean isAnswered(int i) {
    return errors[i] != null || !(lacks(i, OutputKind.F) || lacks(i, OutputKind.H));
  }

  /** Whether an output was requested at point {@code i}, and has not come. */
  public boolean lacks(int i, OutputKind output) {
    return requests[i].wants(output) && !has(i, output);
  }

  /** Number {@code k} of an output at point {@code i}; NaN if the point lacks that output. */
  public double get(int i, OutputKind output, int k) {
    if (isPlaceholder(i, output)) {
      return placeholders[i];
    }
    if (!has(i, output)) {
      return Double.NaN;
    }
    return isLong(output)
        ? longVectors[i][k]
        : outputs[output.index][i * layout.length(output) + k];
  }

  /** A copy of an output at point {@code i}; all NaN if the point lacks it. */
  public double[] get(int i, OutputKind output) {
    int length = layout.length(output);
    if (length > 0 && has(i, output) && !isPlaceholder(i, output)) {
      return isLong(output)
          ? longVectors[i].clone()
          : Arrays.copyOfRange(outputs[output.index], i * length, (i + 1) * length);
    }
    double[] numbers = new double[output == OutputKind.F ? Math.max(1, length) : length];
    Arrays.setAll(numbers, k -> get(i, output, k));
    return numbers;
  }

  /** The message of the failure at point {@code i}, or null. */
  public String error(int i) {
    return errors[i];
  }

  /** The first number that the objective returned at point {@code i}; NaN if there is none. */
  public double value(int i) {
    return get(i, OutputKind.F, 0);
  }

  /** Whether some output at point {@code i} is {@link #COMPLEX}. */
  public boolean isComplex(int i) {
    for (int o = 0; o < outputs.length; o++) {
      OutputKind output = OutputKind.ALL.get(o);
      int length = isPlaceholder(i, output) ? 1 : layout.length(output);
      for (int k = 0; k < length; k++) {
        if (Double.doubleToRawLongBits(get(i, output, k)) == Double.doubleToRawLongBits(COMPLEX)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Notes that a journal could not answer point {@code i}, so that the user's code is called. */
  public void markPaid(int i) {
    present[i] |= PAID;
  }

  boolean isPaid(int i) {
    return (present[i] & PAID) != 0;
  }
}
