package jdgo.partition;

import jdgo.evaluation.Batch;

/**
 * A set of regions that covers the unit cube. It <i>proposes</i> the points that a division needs,
 * and once they have been evaluated it <i>commits</i> the division and tells the observers.
 *
 * <p>Regions are numbered from 0 as they are made. A region never returns to a group that it has
 * left, so an index may delete lazily, when {@link #group} shows that an entry is stale.
 */
public interface Partition {
  /** No region, or the group of a region that is in none. */
  int NONE = -1;

  /** The groups of equally large regions. */
  SizeGroups groups();

  /** The number of coordinates of a centre. */
  int dimension();

  /**
   * Adds points of the initial sample until the batch is full. Returns whether more will follow the
   * commit.
   */
  boolean proposeFirst(Batch batch);

  /**
   * Adds the points that a region's division needs. If the region is too small to divide,
   * <i>retires</i> it (removes it from its group for good) and returns false.
   */
  boolean propose(int region, Batch batch);

  /** Carries out the divisions that were proposed for this batch, in the same order. */
  void commit(Batch batch, MeritFunction keys);

  /** The number of regions ever made. */
  int regions();

  /** The group of a region, or {@link #NONE}. */
  int group(int region);

  /** The value of a region, made from its samples' keys; +Inf if it has none. */
  double value(int region);

  /** When the region joined its group: a number below 2^32 that rises with each arrival. */
  long arrival(int region);

  /** Fills {@code unit} with the region's centre in the unit cube. */
  void centre(int region, double[] unit);

  /** In the user's units: a box's lowest and highest corner, or a simplex's vertices. */
  double[][] corners(int region);

  /** How often the most divided side has been cut. */
  int depth();

  /** Registers an observer, and tells it of the regions that are already in groups. */
  default void observe(PartitionObserver observer) {
    groups().register(observer);
    for (int region = 0; region < regions(); region++) {
      if (group(region) != NONE) {
        observer.arrive(region, group(region));
      }
    }
  }
}
