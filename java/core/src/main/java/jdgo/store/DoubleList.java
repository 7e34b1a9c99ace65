package jdgo.store;

import java.util.Arrays;

/** A growable list of doubles, for temporary and per-group values. */
public final class DoubleList {
  private double[] values = new double[16];
  private int size;

  /** The number of values. */
  public int size() {
    return size;
  }

  /** The value at an index. */
  public double get(int index) {
    return values[index];
  }

  /** Replaces the value at an index. */
  public void set(int index, double value) {
    values[index] = value;
  }

  /** Appends a value. */
  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Appends several values. */
  public void addAll(double... more) {
    for (double value : more) {
      add(value);
    }
  }

  /** Keeps the first {@code count} values. */
  public void truncate(int count) {
    size = count;
  }

  /** Drops all values. */
  public void clear() {
    size = 0;
  }

  /** Appends {@code filler} until {@code index} exists. */
  public void reach(int index, double filler) {
    while (size <= index) {
      add(filler);
    }
  }

  /** A copy of the values from an index on. */
  public double[] toArray(int from) {
    return Arrays.copyOfRange(values, from, size);
  }
}
