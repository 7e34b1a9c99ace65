package jdgo.partition;

import jdgo.evaluation.RunContext;
import jdgo.space.Space;
import jdgo.store.Table;

/**
 * The base of the partitions into boxes: a table row for each box, and its size group. A box's
 * <i>level</i> is its total number of cuts, which determines its size.
 */
abstract class BoxPartition implements Partition {
  /** Packs the arrival number (high 32 bits), one bit for "is in a group", and the level. */
  private static final int PLACE = 0;

  /** The columns from this one on are the subclass's. */
  static final int FIRST_FREE_COLUMN = 1;

  private static final long IN_GROUP = 1L << 31;

  final Space space;
  final int n;
  final Table rows;

  private final SizeGroups groups = new SizeGroups();
  private final boolean byLongestSide;
  private long arrivals;
  private int deepestLevel;

  /**
   * A group holds the boxes of one level or, with {@code byLongestSide}, of the n levels that have
   * the same longest side.
   */
  BoxPartition(RunContext run, int columns, boolean byLongestSide) {
    this.space = run.space();
    this.n = space.dimension();
    this.rows = new Table(run.arena(), columns);
    this.byLongestSide = byLongestSide;
  }

  /** The size of a group's boxes. */
  abstract double size(int group);

  final int level(int region) {
    return (int) (rows.bits(region, PLACE) & (IN_GROUP - 1));
  }

  private int groupOf(int level) {
    return byLongestSide ? level / n : level;
  }

  /** Notes that a box of this level was made, though it may not be kept. */
  final void noteLevel(int level) {
    deepestLevel = Math.max(deepestLevel, level);
  }

  /** Puts a box in its group. Its row must be complete, because the observers read it. */
  final void enter(int region, int level) {
    noteLevel(level);
    int group = groupOf(level);
    while (groups.opened() <= group) {
      groups.append(size(groups.opened()));
    }
    rows.setBits(region, PLACE, (arrivals++ << Integer.SIZE) | IN_GROUP | level);
    groups.arrive(region, group);
  }

  /** Takes a box out of its group, to divide it. */
  final void leave(int region) {
    groups.leave(region, withdraw(region));
  }

  /** Takes out a box that is too small to divide. */
  final void retire(int region) {
    groups.retire(region, withdraw(region));
  }

  private int withdraw(int region) {
    rows.setBits(region, PLACE, rows.bits(region, PLACE) & ~IN_GROUP);
    return groupOf(level(region));
  }

  @Override
  public final SizeGroups groups() {
    return groups;
  }

  @Override
  public final int dimension() {
    return n;
  }

  @Override
  public final int regions() {
    return rows.rows();
  }

  @Override
  public final int group(int region) {
    return (rows.bits(region, PLACE) & IN_GROUP) == 0 ? NONE : groupOf(level(region));
  }

  @Override
  public final long arrival(int region) {
    return rows.bits(region, PLACE) >>> Integer.SIZE;
  }

  @Override
  public final int depth() {
    return (deepestLevel + n - 1) / n;
  }
}
