package jdgo.ranking;

import java.util.function.IntConsumer;
import jdgo.store.Heap;

/**
 * A nearest-neighbour index over regions of one group. It stores copies of their centres, because
 * reading them from the partition would miss the cache. Some regions may since have left the group.
 */
abstract class CentreIndex {
  final ReferenceDistance metric;
  final NearestQuery query;
  final int n;

  /** What the current query has cost, in rows read. */
  private long work;

  CentreIndex(ReferenceDistance metric, NearestQuery query) {
    this.metric = metric;
    this.query = query;
    this.n = metric.centre.length;
  }

  abstract int size();

  /** The region in a row. */
  abstract int region(int row);

  /** Adds a region, whose centre must be loaded in {@link ReferenceDistance#centre}. */
  abstract void add(int region);

  /** Empties the index, passing each region to {@code taker} with its centre loaded. */
  abstract void drain(IntConsumer taker);

  /** Passes to the query every row that may be within its radius. */
  abstract void search();

  /** Removes a row, without moving any row that a search visits before it. */
  abstract void remove(int row);

  final void spend(int rowsRead) {
    work += rowsRead;
  }

  /**
   * Moves the nearest regions of a group, and those within {@link ReferenceDistance#NEAR_TIE} of
   * them, to a heap keyed by distance, unless they are beyond the limit. Returns the cost, in rows
   * read.
   */
  final long extract(int group, double beyond, Heap nearest) {
    work = 0;
    double limit = beyond;
    boolean settled = size() == 0;
    // Checking that a region is still in the group misses the cache, so only the nearest are
    // checked.
    while (!settled) {
      query.begin(limit);
      search();
      boolean anyLeft = false;
      for (int k = query.rows.size() - 1; k >= 0; k--) {
        if (query.distances.get(k) <= query.radius()) {
          int region = region(query.rows.get(k));
          remove(query.rows.get(k));
          if (metric.partition.group(region) == group) {
            nearest.push(query.distances.get(k), region);
            limit = Math.min(limit, query.distances.get(k));
          } else {
            anyLeft = true;
          }
        }
      }
      settled = !anyLeft || size() == 0 || ReferenceDistance.widened(limit) <= query.radius();
    }
    return work;
  }
}
