package jdgo.partition;

import jdgo.store.Arena;
import jdgo.store.Table;

/**
 * The simplices of a run. A child may fall into its parent's group, so each child gets a new
 * number, and numbers give the order of arrival. Each number costs 16 bytes. The list of vertices,
 * called the <i>shape</i>, is stored separately: an initial simplex needs none, and a first child
 * reuses its parent's row.
 */
final class SimplexTable {
  /**
   * The shape of an initial simplex, which is not stored. Passed to {@link #store}, it asks for a
   * new row.
   */
  static final int NO_SHAPE = -1;

  private static final int VALUE = 0;

  /** The group in the high half, the shape in the low one. */
  private static final int PLACE = 1;

  /** A shape is the generation and the centre, then the vertices, two ints to a word. */
  private static final int VERTICES = 1;

  private final Table rows;
  private final Table shapes;

  SimplexTable(Arena arena, int n) {
    rows = new Table(arena, 2);
    shapes = new Table(arena, VERTICES + (n + 2) / 2);
  }

  private static long pack(int high, int low) {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }

  private static int high(long word) {
    return (int) (word >> Integer.SIZE);
  }

  int size() {
    return rows.rows();
  }

  int add(double value, int group, int shape) {
    int region = rows.addRow();
    rows.set(region, VALUE, value);
    rows.setBits(region, PLACE, pack(group, shape));
    return region;
  }

  /**
   * Writes a simplex to the unused shape row {@code spare}, or to a new row, and returns the row.
   */
  int store(Simplex simplex, int spare) {
    int shape = spare == NO_SHAPE ? shapes.addRow() : spare;
    int[] numbers = simplex.numbers;
    shapes.setBits(shape, 0, pack(simplex.generation, simplex.centre));
    for (int i = 0; i < numbers.length; i += 2) {
      int next = i + 1 < numbers.length ? numbers[i + 1] : 0;
      shapes.setBits(shape, VERTICES + i / 2, pack(next, numbers[i]));
    }
    return shape;
  }

  /** Reads all but the coordinates of a simplex that has not been divided. */
  void read(int region, Triangulation triangulation, Simplex simplex) {
    int shape = shape(region);
    long head = shape == NO_SHAPE ? pack(0, Partition.NONE) : shapes.bits(shape, 0);
    simplex.generation = high(head);
    simplex.centre = (int) head;
    if (shape == NO_SHAPE) {
      triangulation.simplex(region, simplex.numbers);
      return;
    }
    for (int i = 0; i < simplex.numbers.length; i++) {
      long word = shapes.bits(shape, VERTICES + i / 2);
      simplex.numbers[i] = i % 2 == 0 ? (int) word : high(word);
    }
  }

  /** Marks a simplex as being in no group, and returns the group that it was in. */
  int withdraw(int region) {
    int group = group(region);
    rows.setBits(region, PLACE, pack(Partition.NONE, shape(region)));
    return group;
  }

  int shape(int region) {
    return (int) rows.bits(region, PLACE);
  }

  int group(int region) {
    return high(rows.bits(region, PLACE));
  }

  double value(int region) {
    return rows.get(region, VALUE);
  }
}
