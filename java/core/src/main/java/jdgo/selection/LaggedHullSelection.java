package jdgo.selection;

import jdgo.store.IntList;

/**
 * A convex hull selection on group minima that are one iteration old. It may pick nothing while
 * they catch up, so it falls back on the largest group only after two empty selections in a row.
 */
public final class LaggedHullSelection implements Selection {
  private static final int MAX_EMPTY_SELECTIONS = 2;

  private final Selection hull;
  private final Selection orLargest;
  private int empty;

  /** Wraps a hull whose candidates lag. */
  public LaggedHullSelection(ConvexHullSelection hull) {
    this.hull = hull;
    this.orLargest = hull.orLargest();
  }

  @Override
  public void select(IntList picks) {
    (empty < MAX_EMPTY_SELECTIONS ? hull : orLargest).select(picks);
    empty = picks.isEmpty() ? empty + 1 : 0;
  }
}
