package jdgo.host.protocol;

import java.util.Arrays;
import jdgo.model.Bounds;

/** A host's real matrix, in column-major order. */
public final class Matrix {
  public final int rows;
  public final int columns;
  public final double[] cells;
  public final boolean logical;

  public Matrix(int rows, int columns, double[] cells, boolean logical) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.logical = logical;
  }

  /** The matrix with this many rows, from its cells in column-major order. */
  public static Matrix ofColumns(int rows, double[] cells) {
    return new Matrix(rows, cells.length / rows, cells, false);
  }

  /** The matrix with these columns, each of length {@code rows}. */
  public static Matrix ofColumns(int rows, double[][] columns) {
    double[] cells = new double[rows * columns.length];
    for (int j = 0; j < columns.length; j++) {
      System.arraycopy(columns[j], 0, cells, j * rows, rows);
    }
    return new Matrix(rows, columns.length, cells, false);
  }

  /** The bounds as a host's n-by-2 matrix D. */
  public static Matrix of(Bounds bounds) {
    return ofColumns(bounds.dimension(), new double[][] {bounds.lower(), bounds.upper()});
  }

  public boolean isVector() {
    return rows == 1 || columns == 1;
  }

  public double[] column(int j) {
    return Arrays.copyOfRange(cells, j * rows, (j + 1) * rows);
  }

  public double[][] toColumns() {
    double[][] all = new double[columns][];
    Arrays.setAll(all, this::column);
    return all;
  }

  public Matrix transposed() {
    double[] swapped = new double[cells.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        swapped[i * columns + j] = cells[j * rows + i];
      }
    }
    return new Matrix(columns, rows, swapped, logical);
  }

  @Override
  public String toString() {
    return "a " + rows + "-by-" + columns + " matrix";
  }
}
