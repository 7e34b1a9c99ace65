package jdgo.selection;

import jdgo.store.IntList;

/**
 * A hull on minima that are one iteration old. It may pick nothing while they catch up, and only
 * after two such iterations in a row does it fall back on the largest group.
 */
public final class LaggedHullSelection implements Selection {
  private static final int PATIENCE = 2;

  private final Selection hull;
  private final Selection orLargest;
  private int empty;

  /** Waits for this hull. */
  public LaggedHullSelection(ConvexHullSelection hull) {
    this.hull = hull;
    this.orLargest = hull.orLargest();
  }

  @Override
  public void select(IntList picks) {
    (empty < PATIENCE ? hull : orLargest).select(picks);
    empty = picks.isEmpty() ? empty + 1 : 0;
  }
}
