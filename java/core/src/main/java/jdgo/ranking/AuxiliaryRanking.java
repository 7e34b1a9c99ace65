package jdgo.ranking;

import java.util.Arrays;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.Heap;
import jdgo.store.IntList;

/**
 * Ranks by the auxiliary function of DIRECT-GLc and DIRECT-GLce. A feasible region scores its
 * value. So does a region in the tolerance <i>band</i>, whose violation is below the band's width.
 * Other infeasible regions are {@link PenalizedRegions}, and those without a value score +Inf.
 *
 * <p>The width can change at every iteration, but only among values that are known at the start.
 * These split the violations into intervals, called <i>shells</i>. Each shell is kept sorted both
 * by value and by penalized score, so changing the width costs nothing.
 */
public final class AuxiliaryRanking implements Ranking, PartitionObserver {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Partition partition;
  private final CentreValues samples;
  private final ValueRanking feasible;

  /** Shell k holds the violations v with widths[k - 1] &le; v &lt; widths[k]. */
  private final double[] widths;

  private final LazyDeletionHeaps[] byValue;
  private final PenalizedRegions[] penalized;
  private final int[] populations;

  /** For each group, a bit for each shell that has had a region in it. */
  private final IntList shellsOfGroup = new IntList();

  private int shellsInBand;
  private double incumbent;

  /** The best region that the current query has found, and its score. */
  private int leader;

  private double leaderScore;

  /**
   * A ranking that follows the partition from now on, at first without a band.
   *
   * @param feasible ranks by {@link CentreValues#feasibleValue}, and has a finite best value
   * @param widths the widths other than 0 that the band may take: rising, and at most 31
   */
  public AuxiliaryRanking(
      Partition partition,
      Arena arena,
      CentreValues samples,
      ValueRanking feasible,
      double... widths) {
    this.partition = partition;
    this.samples = samples;
    this.feasible = feasible;
    this.widths = widths.clone();
    this.byValue = new LazyDeletionHeaps[widths.length];
    this.penalized = new PenalizedRegions[widths.length + 1];
    this.populations = new int[widths.length + 1];
    this.incumbent = feasible.record();
    Arrays.setAll(byValue, shell -> new LazyDeletionHeaps(partition, arena));
    Arrays.setAll(penalized, shell -> new PenalizedRegions(partition, arena, samples));
    partition.observe(this);
  }

  /**
   * Sets the band's width to one of the known widths, or 0, and returns the number of regions in
   * the band.
   */
  public int setBand(double width) {
    shellsInBand = shell(width);
    int regions = 0;
    for (int shell = 0; shell < shellsInBand; shell++) {
      regions += populations[shell];
    }
    return regions;
  }

  private int shell(double violation) {
    int found = Arrays.binarySearch(widths, violation);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private boolean isInShell(int region) {
    return !samples.isFeasible(region) && samples.violation(region) < NONE;
  }

  @Override
  public void arrive(int region, int group) {
    shellsOfGroup.reach(group, 0);
    if (isInShell(region)) {
      int shell = shell(samples.violation(region));
      populations[shell]++;
      shellsOfGroup.set(group, shellsOfGroup.get(group) | (1 << shell));
      penalized[shell].add(region, group, incumbent);
      if (shell < widths.length) {
        byValue[shell].push(group, samples.value(region), region);
      }
    }
  }

  @Override
  public void leave(int region, int group) {
    if (isInShell(region)) {
      populations[shell(samples.violation(region))]--;
    }
  }

  @Override
  public void refresh() {
    incumbent = feasible.record();
  }

  @Override
  public int leader(int group) {
    // If every score is +Inf, all regions tie, as they do in the ranking by feasible value.
    return least(group) == NONE ? feasible.leader(group) : leader;
  }

  @Override
  public double least(int group) {
    return leastBelow(group, NONE);
  }

  @Override
  public double leastBelow(int group, double limit) {
    leaderScore = NONE;
    searchGroup(group, limit);
    return leaderScore;
  }

  /** The newest region of least score, or the best feasible one if it is retired and lower. */
  public int best() {
    refresh();
    leaderScore = NONE;
    SizeGroups groups = partition.groups();
    for (int position = 0; position < groups.count(); position++) {
      searchGroup(groups.at(position), incumbent);
    }
    return leaderScore <= incumbent ? leader : feasible.best();
  }

  /** Updates {@link #leader} from the regions of a group that score at most the limit. */
  private void searchGroup(int group, double limit) {
    if (feasible.least(group) < NONE && feasible.least(group) <= leaderScore) {
      offer(feasible.least(group), feasible.leader(group));
    }
    for (int shells = shellsOfGroup.get(group); shells != 0; shells &= shells - 1) {
      int shell = Integer.numberOfTrailingZeros(shells);
      Heap heap =
          shell < shellsInBand
              ? byValue[shell].of(group)
              : penalized[shell].leaders(group, incumbent, Math.min(limit, leaderScore));
      if (!heap.isEmpty()) {
        offer(heap.topKey(), heap.top());
      }
    }
  }

  private void offer(double score, int region) {
    if (score < leaderScore || (score == leaderScore && region > leader)) {
      leaderScore = score;
      leader = region;
    }
  }
}
