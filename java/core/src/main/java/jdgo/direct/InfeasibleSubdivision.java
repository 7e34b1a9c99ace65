package jdgo.direct;

import jdgo.model.Option;
import jdgo.partition.SizeGroups;
import jdgo.ranking.ToolboxInfeasibleFlags;
import jdgo.store.IntList;

/**
 * In the iterations that the option {@code sub} lists, also divides every box that is flagged as
 * infeasible. As in the reference toolbox, an entry that is not above the one before ends the list.
 */
public final class InfeasibleSubdivision implements IterationHook {
  private final SizeGroups groups;
  private final ToolboxInfeasibleFlags flags;
  private final double[] steps;
  private int next;
  private long iteration = 1;

  /** Build it before the first evaluation. */
  public InfeasibleSubdivision(SearchBuilder boxes) {
    groups = boxes.groups;
    flags = new ToolboxInfeasibleFlags(boxes.partition, boxes.run.arena());
    steps = boxes.run.options().get(Option.SUB);
  }

  @Override
  public void afterSelecting(IntList picks) {
    if (next < steps.length) {
      flags.settle();
      if (steps[next] == iteration) {
        flags.join(picks);
      }
    }
  }

  @Override
  public void afterDividing() {
    if (next < steps.length && steps[next] == iteration && ++next == steps.length) {
      groups.forget(flags);
    }
    iteration++;
  }
}
