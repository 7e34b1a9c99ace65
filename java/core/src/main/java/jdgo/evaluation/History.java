package jdgo.evaluation;

import jdgo.store.DoubleList;

/** The rows {iteration, evaluations, f_min, seconds} of a run. Another thread may read them. */
public final class History {
  /** The numbers in a row. */
  public static final int WIDTH = 4;

  private final DoubleList cells = new DoubleList();

  /** Appends a row. */
  synchronized void add(long evaluations, double fMin, double seconds) {
    int iteration = rows() + 1;
    // Allocate the entire row first, so that running out of memory leaves no partial row.
    cells.reach(iteration * WIDTH - 1, iteration);
    cells.set(cells.size() - 3, (double) evaluations);
    cells.set(cells.size() - 2, fMin);
    cells.set(cells.size() - 1, seconds);
  }

  /** The number of rows. */
  public synchronized int rows() {
    return cells.size() / WIDTH;
  }

  /** All rows, followed by this one unless the last already has this number of evaluations. */
  synchronized double[] completedBy(long evaluations, double fMin, double seconds) {
    int size = cells.size();
    if (size == 0 || cells.get(size - 3) != (double) evaluations) {
      add(evaluations, fMin, seconds);
    }
    double[] rows = from(0);
    cells.truncate(size);
    return rows;
  }

  /** The rows from an index on, one after the other. */
  public synchronized double[] from(int row) {
    return cells.toArray(row * WIDTH);
  }
}
