package jdgo.journal;

import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputTable;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.store.Arena;
import jdgo.store.PointSet;
import jdgo.store.Table;

/** The answers that a journal holds, found by the bits of their point. A point can have several. */
public final class EvaluationCache {
  private static final int END = -1;
  private static final int FIRST = 0;
  private static final int LAST = 1;

  /** A longer f stays in the file, and is read again when it is wanted. */
  private static final int LONGEST_KEPT = 64;

  private final JournalFile file;

  /**
   * For each entry, where its line begins if its f stays in the file; else 0. Empty for short f.
   */
  private final Table positions;

  private final PointSet points;

  /**
   * For each point, its first and last entry; and for each entry, the next one at its point, and
   * that point.
   */
  private final Table chains;

  private final Table next;
  private final OutputTable entries;
  private final double[] x;

  EvaluationCache(JournalFile file, Arena arena, int dimension) {
    this.file = file;
    this.positions = new Table(arena, 1);
    this.points = new PointSet(arena, dimension);
    this.chains = new Table(arena, 2);
    this.next = new Table(arena, 2);
    this.entries = new OutputTable(arena);
    this.x = new double[dimension];
  }

  /** The number of answers. */
  int size() {
    return entries.size();
  }

  /**
   * Stores the answer to point {@code i}, whose line begins at {@code position}. It may drop its f.
   */
  void add(RawBatch batch, int i, long position) {
    if (batch.has(i, OutputKind.F) && batch.layout().length(OutputKind.F) > LONGEST_KEPT) {
      batch.set(i, OutputKind.F, Double.NaN);
      while (positions.rows() <= size()) {
        positions.addRow();
      }
      positions.setBits(size(), 0, position);
    }
    int entry = entries.add(batch, i);
    next.setBits(next.addRow(), 0, END);
    batch.point(i, x, 0);
    int point = points.add(x);
    next.setBits(entry, 1, point);
    if (point == chains.rows()) {
      chains.setBits(chains.addRow(), FIRST, entry);
    } else {
      next.setBits((int) chains.bits(point, LAST), 0, entry);
    }
    chains.setBits(point, LAST, entry);
  }

  /**
   * Gives point {@code i} what it requests, as far as the cache has it, and returns whether it had
   * anything. Each answer is given once, in the order of entry, so that a noisy objective that was
   * asked twice gets its own two values.
   */
  boolean take(RawBatch batch, int i) {
    int entry = first(batch, i);
    boolean any = false;
    for (; entry != END && !batch.isAnswered(i); entry = (int) next.bits(entry, 0)) {
      boolean lacked = batch.lacks(i, OutputKind.F);
      any |= entries.take(entry, batch, i);
      readIfLong(entry, lacked, batch, i);
    }
    return any;
  }

  /** As {@link #take}, but the answers stay in the cache. */
  void peek(RawBatch batch, int i) {
    for (int entry = first(batch, i);
        entry != END && !batch.isAnswered(i);
        entry = (int) next.bits(entry, 0)) {
      boolean lacked = batch.lacks(i, OutputKind.F);
      entries.restore(entry, batch, i);
      readIfLong(entry, lacked, batch, i);
    }
  }

  /** If an entry has just given point {@code i} the stand-in for its f, reads the real one. */
  private void readIfLong(int entry, boolean lacked, RawBatch batch, int i) {
    if (lacked
        && batch.has(i, OutputKind.F)
        && entry < positions.rows()
        && positions.bits(entry, 0) > 0) {
      batch.set(i, OutputKind.F, JournalReader.objectiveAt(file, positions.bits(entry, 0)));
    }
  }

  private int first(RawBatch batch, int i) {
    batch.point(i, x, 0);
    return first(x);
  }

  /** The first entry at a point; negative if there is none. */
  int first(double[] coordinates) {
    int point = points.find(coordinates);
    return point == PointSet.ABSENT ? END : (int) chains.bits(point, FIRST);
  }

  /**
   * Makes the batch's only point that of an entry, with the first answer that the cache still has
   * for it.
   */
  void peekAt(int entry, RawBatch batch, RequestedOutputs wanted) {
    points.read((int) next.bits(entry, 1), x);
    batch.truncate(0);
    batch.request(batch.add(x), wanted);
    peek(batch, 0);
  }
}
