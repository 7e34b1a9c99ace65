package jdgo.direct;

import jdgo.partition.Partition;
import jdgo.partition.SizeGroups;

/**
 * MrDIRECT's multigrid cycle: an iteration sees all boxes, the smallest 90 %, or the smallest 10 %.
 * The cycle has the reference toolbox's seven steps, where the paper has eight.
 */
public final class MultilevelCycle implements IterationHook {
  private static final int FINE = 0;
  private static final int MIDDLE = 1;
  private static final int ALL = 2;
  private static final int[] CYCLE = {ALL, MIDDLE, FINE, MIDDLE, MIDDLE, FINE, MIDDLE};

  private final Partition partition;
  private final double[] epsilons;
  private int step;

  public MultilevelCycle(
      Partition partition, double allEpsilon, double middleEpsilon, double fineEpsilon) {
    this.partition = partition;
    this.epsilons = new double[] {fineEpsilon, middleEpsilon, allEpsilon};
  }

  public double epsilon() {
    return epsilons[CYCLE[step]];
  }

  /**
   * The position of the largest group to consider. Groups are taken entire, from the smallest up,
   * until they hold this step's quota of boxes.
   */
  public int firstPosition() {
    SizeGroups groups = partition.groups();
    long missing = quota(partition.regions());
    int position = groups.count();
    while (position > 0 && missing > 0) {
      missing -= groups.population(groups.at(--position));
    }
    return position;
  }

  private long quota(long boxes) {
    switch (CYCLE[step]) {
      case ALL:
        return boxes;
      case MIDDLE:
        return (9 * boxes + 5) / 10;
      default:
        return Math.max(1, (2 * boxes + 9) / 18);
    }
  }

  @Override
  public void afterDividing() {
    step = (step + 1) % CYCLE.length;
  }
}
