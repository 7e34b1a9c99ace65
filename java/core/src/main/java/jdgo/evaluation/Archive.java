package jdgo.evaluation;

import java.util.BitSet;
import jdgo.store.Arena;
import jdgo.store.PointSet;
import jdgo.store.Table;

/**
 * The evaluated points of a run, as rows: first those of the prior, then the run's own in the order
 * in which they were counted. Only the {@link Evaluator} appends. A run has an archive only if one
 * of its parts asks for it.
 */
public final class Archive {
  /** In place of a row: the point has not been evaluated. */
  static final int NONE = -1;

  /** The columns of a row. */
  private static final int POINT = 0;

  private static final int VALUE = 1;
  private static final int VIOLATION = 2;

  /** The distinct points. A point that is evaluated twice has two rows. */
  private final PointSet points;

  /** For each distinct point: its first row, {@link #NONE}, or a code from {@link #pendingAt}. */
  private final Table states;

  private final Table rows;
  private final OutputTable outputs;
  private final double[] x;
  private final BitSet excluded = new BitSet();
  private int priorRows;
  private boolean keepsResiduals;

  /** Whether the objective returns residuals. A row that has lost them still has its value. */
  private final boolean ofFit;

  Archive(Arena arena, int dimension, boolean ofFit) {
    this.ofFit = ofFit;
    points = new PointSet(arena, dimension);
    states = new Table(arena, 1);
    rows = new Table(arena, 3);
    outputs = new OutputTable(arena);
    OutputKind.ALL.forEach(output -> outputs.setBounded(output, true));
    x = new double[dimension];
  }

  /**
   * Keeps the constraints of all rows. Otherwise long vectors are kept for the latest rows only.
   */
  public void keepAllOutputs() {
    OutputKind.ALL.forEach(
        output -> outputs.setBounded(output, ofFit && output == OutputKind.F && !keepsResiduals));
  }

  /** Keeps the residuals of all rows too. */
  public void keepAllResiduals() {
    keepsResiduals = true;
    keepAllOutputs();
  }

  /** The number of rows. */
  public int size() {
    return rows.rows();
  }

  /** The number of rows that come from the prior. */
  public int priorRows() {
    return priorRows;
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

  /** Whether a row's point is one that this run may return. Others can only inform models. */
  public boolean isAllowed(int row) {
    return !excluded.get(row);
  }

  /** Whether a point has been evaluated, or is being evaluated. */
  public boolean contains(double[] point) {
    return points.find(point) != PointSet.ABSENT;
  }

  /** The number of point {@code i} among the distinct points, to which it is added if it is new. */
  int intern(RawBatch batch, int i) {
    batch.point(i, x, 0);
    int point = points.add(x);
    if (point == states.rows()) {
      states.setBits(states.addRow(), 0, NONE);
    }
    return point;
  }

  /** The state of a point. One whose row has lost its outputs counts as not evaluated. */
  int state(int point) {
    int state = (int) states.bits(point, 0);
    boolean lost =
        state >= 0
            && (outputs.hasLost(state, OutputKind.G)
                || outputs.hasLost(state, OutputKind.H)
                || (!ofFit && outputs.hasLost(state, OutputKind.F)));
    return lost ? NONE : state;
  }

  void setState(int point, int state) {
    states.setBits(point, 0, state);
  }

  /** Converts an index at which a point is being evaluated into its state, and back. */
  static int pendingAt(int indexOrState) {
    return -2 - indexOrState;
  }

  /** Appends point {@code i}, whose number is {@code point}. */
  void add(int point, Batch batch, int i) {
    outputs.add(batch.raw, i);
    int row = rows.addRow();
    rows.setBits(row, POINT, point);
    rows.set(row, VALUE, batch.value(i));
    rows.set(row, VIOLATION, batch.violation(i));
    if (state(point) < 0) {
      setState(point, row);
    }
  }

  void addPrior(Batch batch, int i, boolean allowed) {
    excluded.set(priorRows++, !allowed);
    add(intern(batch.raw, i), batch, i);
  }

  /** Gives point {@code i} all outputs of a row. */
  void restore(int row, RawBatch batch, int i) {
    batch.request(i, RequestedOutputs.BOTH);
    outputs.restore(row, batch, i);
    if (ofFit && outputs.hasLost(row, OutputKind.F)) {
      batch.setPlaceholder(i, value(row));
    }
  }
}
