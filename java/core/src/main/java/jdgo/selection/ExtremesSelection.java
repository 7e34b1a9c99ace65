package jdgo.selection;

import jdgo.store.IntList;

/** Keeps the first and the last pick of another selection: the most global and the most local. */
public final class ExtremesSelection implements Selection {
  private final Selection all;

  /** Wraps a selection that picks one region for each size. */
  public ExtremesSelection(Selection all) {
    this.all = all;
  }

  @Override
  public void select(IntList picks) {
    all.select(picks);
    if (picks.size() > 2) {
      picks.set(1, picks.last());
      picks.truncate(2);
    }
  }
}
