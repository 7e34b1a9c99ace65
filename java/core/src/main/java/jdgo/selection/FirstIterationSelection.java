package jdgo.selection;

import java.util.function.DoublePredicate;
import jdgo.partition.Partition;
import jdgo.store.IntList;

/**
 * Picks by a test of the value alone in the first iteration, and delegates to another selection
 * afterwards.
 */
public final class FirstIterationSelection implements Selection {
  private final Partition partition;
  private final DoublePredicate test;
  private final Selection later;
  private boolean firstDone;

  /** The first picks are all the initial regions that pass the test, which may be none. */
  public FirstIterationSelection(Partition partition, DoublePredicate test, Selection later) {
    this.partition = partition;
    this.test = test;
    this.later = later;
  }

  @Override
  public void select(IntList picks) {
    if (firstDone) {
      later.select(picks);
      return;
    }
    firstDone = true;
    for (int region = 0; region < partition.regions(); region++) {
      if (test.test(partition.value(region))) {
        picks.add(region);
      }
    }
  }
}
