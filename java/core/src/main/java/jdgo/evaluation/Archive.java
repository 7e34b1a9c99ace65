package jdgo.evaluation;

import jdgo.store.Arena;
import jdgo.store.PointSet;
import jdgo.store.Table;

/**
 * The evaluations of a run, as rows in the order in which they were counted. Only the {@link
 * Evaluator} appends. A run has an archive only if one of its parts asks for it.
 */
public final class Archive {
  /** In place of a row: the point has not been evaluated. */
  public static final int NONE = -1;

  /** In place of a row: the point is being evaluated. */
  static final int PENDING = -2;

  /** The columns of a row. */
  private static final int POINT = 0;

  private static final int VALUE = 1;
  private static final int VIOLATION = 2;

  /** The distinct points. A point that is evaluated twice has two rows. */
  private final PointSet points;

  /** For each distinct point: its first row, {@link #NONE} or {@link #PENDING}. */
  private final Table firstRows;

  private final Table rows;
  private final OutputTable outputs;
  private final double[] x;

  Archive(Arena arena, int dimension) {
    points = new PointSet(arena, dimension);
    firstRows = new Table(arena, 1);
    rows = new Table(arena, 3);
    outputs = new OutputTable(arena);
    x = new double[dimension];
  }

  /** The number of rows. */
  public int size() {
    return rows.rows();
  }

  /** Fills {@code into} with a row's point, in the user's units. */
  public void point(int row, double[] into) {
    points.read((int) rows.bits(row, POINT), into);
  }

  /** A row's value, as in {@link Batch#value}. */
  public double value(int row) {
    return rows.get(row, VALUE);
  }

  /** A row's violation, as in {@link Batch#violation}. */
  public double violation(int row) {
    return rows.get(row, VIOLATION);
  }

  /** The number of point {@code i} among the distinct points, to which it is added if it is new. */
  int intern(RawBatch batch, int i) {
    batch.point(i, x, 0);
    int point = points.add(x);
    if (point == firstRows.rows()) {
      firstRows.setBits(firstRows.addRow(), 0, NONE);
    }
    return point;
  }

  int firstRow(int point) {
    return (int) firstRows.bits(point, 0);
  }

  void setFirstRow(int point, int row) {
    firstRows.setBits(point, 0, row);
  }

  void add(Batch batch, int i) {
    int point = intern(batch.raw, i);
    outputs.add(batch.raw, i);
    int row = rows.addRow();
    rows.setBits(row, POINT, point);
    rows.set(row, VALUE, batch.value(i));
    rows.set(row, VIOLATION, batch.violation(i));
    if (firstRow(point) < 0) {
      setFirstRow(point, row);
    }
  }

  /** Gives point {@code i} all outputs of a row. */
  void restore(int row, RawBatch batch, int i) {
    batch.request(i, RequestedOutputs.BOTH);
    outputs.restore(row, batch, i);
  }
}
