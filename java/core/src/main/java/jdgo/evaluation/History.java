package jdgo.evaluation;

import jdgo.store.DoubleList;

/** The rows {iteration, evaluations, f_min, seconds} of a run. Another thread may read them. */
public final class History {
  /** The numbers in a row. */
  public static final int WIDTH = 4;

  private final DoubleList cells = new DoubleList();

  /** The iterations that have ended. */
  private int completed;

  /** Appends a row of the iteration under way. With {@code ends}, that iteration is over. */
  synchronized void add(long evaluations, double fMin, double seconds, boolean ends) {
    // A row from within this iteration may be at its last evaluation already.
    if (iterations() == completed || lastEvaluations() != evaluations) {
      // Allocate the entire row first, so that running out of memory leaves no partial row.
      cells.reach(cells.size() + WIDTH - 1, completed + 1);
      cells.set(cells.size() - 3, (double) evaluations);
      cells.set(cells.size() - 2, fMin);
      cells.set(cells.size() - 1, seconds);
    }
    completed += ends ? 1 : 0;
  }

  /** If the last iteration has just ended, counts what follows as part of it. */
  public synchronized void reopen(long evaluations) {
    if (completed > 0 && iterations() == completed && lastEvaluations() == evaluations) {
      completed--;
    }
  }

  /** The number of rows. */
  public synchronized int rows() {
    return cells.size() / WIDTH;
  }

  /** The number of iterations that have ended. */
  public synchronized int completed() {
    return completed;
  }

  /** The iteration of the last row; 0 without one. */
  synchronized int iterations() {
    return cells.size() == 0 ? 0 : (int) cells.get(cells.size() - WIDTH);
  }

  /** The evaluations of the last row; 0 without one. */
  public synchronized long lastEvaluations() {
    return cells.size() == 0 ? 0 : (long) cells.get(cells.size() - 3);
  }

  /** All rows, followed by this one unless the last already has this number of evaluations. */
  synchronized double[] completedBy(long evaluations, double fMin, double seconds) {
    int size = cells.size();
    if (size == 0 || lastEvaluations() != evaluations) {
      add(evaluations, fMin, seconds, false);
    }
    double[] rows = from(0);
    cells.truncate(size);
    // Without further evaluations, the result may still have come from a prior or a journal.
    rows[rows.length - 2] = fMin;
    return rows;
  }

  /** The rows from an index on, one after the other. */
  public synchronized double[] from(int row) {
    return cells.toArray(row * WIDTH);
  }
}
