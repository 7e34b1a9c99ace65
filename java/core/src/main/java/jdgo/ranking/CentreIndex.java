package jdgo.ranking;

import java.util.function.IntConsumer;
import jdgo.store.Arena;
import jdgo.store.Heap;
import jdgo.store.Table;

/**
 * Regions of one group with copies of their centres, because measuring from the partition's table
 * would miss the cache. Some may have left the group.
 */
abstract class CentreIndex {
  final ReferenceDistance compass;
  final NearestQuery sweep;
  final int n;

  /** A centre, and then its region. */
  final Table rows;

  /** What the current query has cost, in rows read. */
  private long work;

  CentreIndex(ReferenceDistance compass, NearestQuery sweep, Arena arena) {
    this.compass = compass;
    this.sweep = sweep;
    this.n = compass.centre.length;
    this.rows = new Table(arena, n + 1);
  }

  abstract int size();

  /** Adds the region whose centre the compass holds. */
  abstract void add(int region);

  /** Hands over each region while the compass holds its centre, and is then empty. */
  abstract void drain(IntConsumer taker);

  /** Lets the sweep read every row that may be within its reach. */
  abstract void search();

  /** Removes a row. That moves no row which a search reads before it. */
  abstract void remove(int row);

  final void spend(int rowsRead) {
    work += rowsRead;
  }

  final void read(int first, int end) {
    spend(end - first);
    sweep.read(rows, first, end);
  }

  /** Gives the compass a row's centre, and returns its region. */
  final int load(int row) {
    rows.read(row, 0, compass.centre);
    return (int) rows.bits(row, n);
  }

  final void store(int row, int region) {
    rows.write(row, 0, compass.centre);
    rows.setBits(row, n, region);
  }

  /**
   * Moves the nearest regions of a group, and those {@link ReferenceDistance#ALIKE}, to a heap of
   * distances, unless they are beyond the limit. Returns what that cost, in rows read.
   */
  final long extract(int group, double beyond, Heap nearest) {
    work = 0;
    double limit = beyond;
    boolean settled = size() == 0;
    // Asking whether a region is still in the group misses the cache, so only winners are asked.
    while (!settled) {
      sweep.begin(limit);
      search();
      boolean anyLeft = false;
      for (int k = sweep.noted() - 1; k >= 0; k--) {
        if (sweep.distance(k) <= sweep.reach()) {
          int region = (int) rows.bits(sweep.row(k), n);
          remove(sweep.row(k));
          if (compass.partition.group(region) == group) {
            nearest.push(sweep.distance(k), region);
            limit = Math.min(limit, sweep.distance(k));
          } else {
            anyLeft = true;
          }
        }
      }
      settled = !anyLeft || size() == 0 || ReferenceDistance.widened(limit) <= sweep.reach();
    }
    return work;
  }
}
