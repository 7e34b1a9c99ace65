package jdgo.journal;

import java.util.ArrayList;
import java.util.List;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.store.Arena;
import jdgo.store.PointSet;
import jdgo.store.Table;

/** Answers that were given before, found by the bits of their point. A point can have several. */
public final class EvaluationCache {
  private static final int END = -1;

  /** The columns of a point's chain of entries. */
  private static final int FIRST = 0;

  private static final int LAST = 1;

  /** The columns of an entry. */
  private static final int PARTS = 0;

  private static final int NEXT = 1;
  private static final int VALUE = 2;

  /** The entry's row in the table of constraints, or its index in the list of errors. */
  private static final int DETAIL = 3;

  /** The bits of {@link #PARTS}. */
  private static final long HAS_VALUE = 1;

  private static final long HAS_CONSTRAINTS = 2;
  private static final long FAILED = 4;

  private final Arena arena;
  private final PointSet points;

  private final Table chains;

  private final Table entries;
  private final List<String> errors = new ArrayList<>();
  private final double[] x;
  private Table constraints;
  private double[] g;
  private double[] h;

  /** An empty ledger for points with {@code dimension} coordinates. */
  public EvaluationCache(Arena arena, int dimension) {
    this.arena = arena;
    this.points = new PointSet(arena, dimension);
    this.chains = new Table(arena, 2);
    this.entries = new Table(arena, 4);
    this.x = new double[dimension];
  }

  /** The number of answers. */
  public int size() {
    return entries.rows();
  }

  /** Enters the answer to point {@code i}. */
  public void add(RawBatch query, int i) {
    int entry = entries.addRow();
    entries.setBits(entry, NEXT, END);
    if (query.error(i) != null) {
      entries.setBits(entry, PARTS, FAILED);
      entries.setBits(entry, DETAIL, errors.size());
      errors.add(query.error(i));
    } else {
      long parts =
          (query.hasValue(i) ? HAS_VALUE : 0) | (query.hasConstraints(i) ? HAS_CONSTRAINTS : 0);
      entries.setBits(entry, PARTS, parts);
      entries.set(entry, VALUE, query.value(i));
      entries.setBits(entry, DETAIL, query.hasConstraints(i) ? addConstraints(query, i) : END);
    }
    int point = enter(query, i);
    if (chains.bits(point, FIRST) == END) {
      chains.setBits(point, FIRST, entry);
    } else {
      entries.setBits((int) chains.bits(point, LAST), NEXT, entry);
    }
    chains.setBits(point, LAST, entry);
  }

  /** Notes point {@code i} ahead of its answer, and returns whether it is new. */
  public boolean expect(RawBatch query, int i) {
    int known = points.size();
    return enter(query, i) == known;
  }

  private int enter(RawBatch query, int i) {
    query.point(i, x);
    int point = points.add(x);
    if (point == chains.rows()) {
      chains.setBits(chains.addRow(), FIRST, END);
    }
    return point;
  }

  private int addConstraints(RawBatch query, int i) {
    OutputLayout shape = query.shape();
    if (constraints == null) {
      constraints = new Table(arena, Math.max(1, shape.width()));
      g = new double[shape.inequalities()];
      h = new double[shape.equalities()];
    }
    int row = constraints.addRow();
    for (int k = 0; k < shape.width(); k++) {
      constraints.set(row, k, query.constraint(i, k));
    }
    return row;
  }

  /** Gives point {@code i} the first answer to the same point, if there is one. */
  public void recall(RawBatch query, int i) {
    int entry = first(query, i);
    if (entry != END) {
      give(entry, entries.bits(entry, PARTS), query, i);
    }
  }

  /**
   * Gives point {@code i} what the query asks, as far as the ledger has it, and returns whether it
   * had anything. Each answer is given once, in the order of entry, so that a noisy objective that
   * is asked twice gets its own two values.
   */
  public boolean take(RawBatch query, int i) {
    RequestedOutputs request = query.request();
    long wanted =
        (request.wantsObjective() ? HAS_VALUE : 0)
            | (request.wantsConstraints() ? HAS_CONSTRAINTS : 0);
    boolean any = false;
    int entry = first(query, i);
    while (entry != END && !query.isAnswered(i)) {
      long parts = entries.bits(entry, PARTS);
      long given = parts & (wanted | FAILED);
      give(entry, given, query, i);
      entries.setBits(entry, PARTS, parts & ~given);
      wanted &= ~given;
      any |= given != 0;
      entry = (int) entries.bits(entry, NEXT);
    }
    return any;
  }

  private int first(RawBatch query, int i) {
    query.point(i, x);
    int point = points.find(x);
    return point == PointSet.ABSENT ? END : (int) chains.bits(point, FIRST);
  }

  private void give(int entry, long parts, RawBatch query, int i) {
    int detail = (int) entries.bits(entry, DETAIL);
    if ((parts & HAS_VALUE) != 0) {
      query.setValue(i, entries.get(entry, VALUE));
    }
    if ((parts & HAS_CONSTRAINTS) != 0) {
      constraints.read(detail, 0, g);
      constraints.read(detail, g.length, h);
      query.setConstraints(i, g, h);
    }
    if ((parts & FAILED) != 0) {
      query.fail(i, errors.get(detail));
    }
  }
}
