package jdgo.evaluation;

import java.util.ArrayList;
import java.util.List;
import jdgo.store.Arena;
import jdgo.store.Table;

/** The outputs of many points, numbered in the order of entry and kept in a run's memory. */
public final class OutputTable {
  private static final int NO_ERROR = -1;

  /** The columns of an entry: its index in {@link #errors}, then its row in each output's table. */
  private static final int ERROR = 0;

  private static final int FIRST_OUTPUT = 1;

  private static final int ABSENT = -1;

  /** In place of a row: see {@link RawBatch#isPlaceholder}. */
  private static final int PLACEHOLDER = -2;

  /** The rows of each output that are kept at least, and the numbers that they may hold. */
  private static final int LEAST_ROWS = 16;

  private static final int MOST_NUMBERS = 1 << 22;

  /** For each output, the rows stored so far, and how many of the latest are kept. */
  private final int[] stored = new int[OutputKind.ALL.size()];

  private final int[] kept = new int[OutputKind.ALL.size()];
  private final boolean[] bounded = new boolean[OutputKind.ALL.size()];

  private final Arena arena;
  private final Table entries;
  private final List<String> errors = new ArrayList<>();
  private final Table[] tables = new Table[OutputKind.ALL.size()];
  private final double[][] buffers = new double[OutputKind.ALL.size()][];

  /** An empty table. */
  public OutputTable(Arena arena) {
    this.arena = arena;
    this.entries = new Table(arena, FIRST_OUTPUT + tables.length);
  }

  /** Sets whether an output of several numbers is kept only for the latest entries, in 32 MB. */
  void setBounded(OutputKind output, boolean limit) {
    bounded[output.index] = limit;
  }

  /** Whether the entry was given this output, and has lost it to later entries. */
  boolean hasLost(int entry, OutputKind output) {
    int dropped = stored[output.index] - kept[output.index];
    if (dropped <= 0) {
      return false;
    }
    long row = entries.bits(entry, FIRST_OUTPUT + output.index);
    return row >= 0 && row < dropped;
  }

  /** The number of entries. */
  public int size() {
    return entries.rows();
  }

  /** Stores the outputs of point {@code i}, and returns the number of the entry. */
  public int add(RawBatch batch, int i) {
    int entry = entries.addRow();
    entries.setBits(entry, ERROR, batch.error(i) == null ? NO_ERROR : errors.size());
    if (batch.error(i) != null) {
      errors.add(batch.error(i));
    }
    for (int o = 0; o < tables.length; o++) {
      entries.setBits(
          entry,
          FIRST_OUTPUT + o,
          batch.has(i, OutputKind.ALL.get(o)) ? store(batch, i, o) : ABSENT);
    }
    return entry;
  }

  private int store(RawBatch batch, int i, int o) {
    OutputKind output = OutputKind.ALL.get(o);
    if (batch.isPlaceholder(i, output)) {
      return PLACEHOLDER;
    }
    if (tables[o] == null) {
      buffers[o] = new double[batch.layout().length(output)];
      tables[o] = new Table(arena, buffers[o].length);
      kept[o] =
          bounded[o] && buffers[o].length > 1
              ? Math.max(LEAST_ROWS, MOST_NUMBERS / buffers[o].length)
              : Integer.MAX_VALUE;
    }
    int row =
        buffers[o].length > 0 && stored[o] < kept[o] ? tables[o].addRow() : stored[o] % kept[o];
    for (int k = 0; k < buffers[o].length; k++) {
      tables[o].set(row, k, batch.get(i, output, k));
    }
    return stored[o]++;
  }

  /** Gives point {@code i} what an entry has and the point lacks. */
  public void restore(int entry, RawBatch batch, int i) {
    move(entry, batch, i, false);
  }

  /**
   * As {@link #restore}, and drops from the entry what it gave. Returns whether it gave anything.
   */
  public boolean take(int entry, RawBatch batch, int i) {
    return move(entry, batch, i, true);
  }

  private boolean move(int entry, RawBatch batch, int i, boolean drops) {
    int error = (int) entries.bits(entry, ERROR);
    boolean any = error != NO_ERROR;
    if (any) {
      batch.fail(i, errors.get(error));
      entries.setBits(entry, ERROR, drops ? NO_ERROR : error);
    }
    for (int o = 0; o < tables.length; o++) {
      int row = (int) entries.bits(entry, FIRST_OUTPUT + o);
      boolean held = row == PLACEHOLDER || (row >= 0 && row >= stored[o] - kept[o]);
      if (held && batch.lacks(i, OutputKind.ALL.get(o))) {
        if (row >= 0 && buffers[o].length > 0) {
          tables[o].read(row % kept[o], 0, buffers[o]);
        }
        batch.set(i, OutputKind.ALL.get(o), row >= 0 ? buffers[o] : new double[] {Double.NaN});
        entries.setBits(entry, FIRST_OUTPUT + o, drops ? ABSENT : row);
        any = true;
      }
    }
    return any;
  }
}
