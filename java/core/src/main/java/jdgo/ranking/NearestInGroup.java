package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.store.Arena;
import jdgo.store.Heap;
import jdgo.store.IntList;

/**
 * Finds the regions of one group that are nearest to the reference point. Each region is in one of
 * three tiers. The tier affects only speed, never the answer.
 *
 * <ul>
 *   <li><i>Waiting</i>, in a {@link DistanceBoundHeap}, while its lower bound shows that it cannot
 *       be the nearest.
 *   <li>A <i>contender</i>, in a {@link CentreIndex} that every query searches.
 *   <li><i>Exact</i>: once it has been the nearest, its distance stays in a heap until the
 *       reference point moves. So the many regions that tie by symmetry are measured only once.
 * </ul>
 *
 * <p>When the reference point settles, the contenders return to the waiting tier with fresh bounds.
 * While it keeps jumping, as on a plateau, they would all be promoted again, so they stay, and a
 * large set of them is stored by axis or put in a k-d tree.
 */
final class NearestInGroup {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /**
   * Between reviews, each contender is read at least this many times, which amortizes the cost of
   * moving it.
   */
  private static final long READS = 8;

  /**
   * The reference point has settled when its greatest distance from the base is this many times its
   * longest recent step.
   */
  private static final double SETTLED = 2;

  /** Columns are faster than a list beyond this many regions. */
  private static final int LONGEST_LIST = 256;

  /** A tree is faster than either from this many regions per orthant on. */
  private static final double TREE_DENSITY = 128;

  /**
   * If a query would promote more than one in this many waiting regions, it is cheaper to recompute
   * all bounds.
   */
  private static final int REKEY_DIVISOR = 16;

  /** But the contenders may always grow by this factor, as they do on a plateau. */
  private static final long GROWTH = 4;

  private final ReferenceDistance metric;
  private final NearestQuery query;
  private final Arena arena;
  private final int group;
  private final DistanceBoundHeap waiting;
  private final CentreList list;

  /** The regions on their way to another tier. All groups share this list. */
  private final IntList moving;

  private CentreColumns columns;
  private CentreTree tree;
  private CentreIndex contenders;

  /**
   * The reference point at the last query, compared by identity. It starts as a copy, so the first
   * query sees a move.
   */
  private double[] seen;

  /** All regions up to this distance are in the exact tier. */
  private double searchedTo;

  /** A new region with at most this key would be promoted by the next query anyway. */
  private double promotedUpTo = -FAR;

  /**
   * The number of contenders at the last demotion, with those that it kept from being promoted; and
   * the rows read and the greatest lag since then.
   */
  private long demoted;

  private long work;
  private double greatestLag;

  /**
   * The reference point's longest step since the last review, and the work done up to that review.
   */
  private double longestStep;

  private long workAtReview;

  NearestInGroup(
      ReferenceDistance metric, NearestQuery query, IntList moving, Arena arena, int group) {
    this.metric = metric;
    this.query = query;
    this.moving = moving;
    this.arena = arena;
    this.group = group;
    this.waiting = new DistanceBoundHeap(metric, arena);
    this.list = new CentreList(metric, query, arena);
    this.contenders = list;
    this.seen = metric.origin().clone();
  }

  void add(int region) {
    searchedTo = -FAR;
    metric.load(region);
    double key = waiting.key();
    if (key <= promotedUpTo) {
      contenders.add(region);
    } else {
      waiting.add(key, region);
    }
  }

  /**
   * Brings the nearest regions into {@code exact}, unless they are beyond the limit, and returns
   * the least distance there. That heap is the same at every call, and its top is in the group.
   */
  double search(double limit, Heap exact) {
    if (seen != metric.origin()) {
      follow(exact);
    }
    if (Math.min(top(exact), limit) > searchedTo) {
      review();
      work += contenders.extract(group, Math.min(top(exact), limit), exact);
      searchedTo = Math.min(top(exact), limit);
      promote(exact);
    }
    return top(exact);
  }

  private static double top(Heap exact) {
    return exact.isEmpty() ? FAR : exact.topKey();
  }

  private void follow(Heap exact) {
    searchedTo = -FAR;
    greatestLag = Math.max(greatestLag, waiting.follow());
    longestStep = Math.max(longestStep, Geometry.distance(seen, metric.origin()));
    seen = metric.origin();
    moving.clear();
    for (int slot = 0; slot < exact.size(); slot++) {
      moving.add(exact.item(slot));
    }
    exact.clear();
    dropDeparted();
    for (int k = 0; k < moving.size(); k++) {
      metric.load(moving.get(k));
      contenders.add(moving.get(k));
    }
  }

  /** A loop of its own lets the processor overlap the cache misses on the regions' rows. */
  private void dropDeparted() {
    int kept = 0;
    for (int k = 0; k < moving.size(); k++) {
      if (metric.partition.group(moving.get(k)) == group) {
        moving.set(kept++, moving.get(k));
      }
    }
    moving.truncate(kept);
  }

  /** Measures the waiting regions that may be as near as the nearest so far. */
  private void promote(Heap exact) {
    promoteFirst(exact);
    if (waiting.mayBeWithin(searchedTo)) {
      long most =
          Math.max(
              REKEY_DIVISOR + waiting.size() / REKEY_DIVISOR,
              GROWTH * Math.max(demoted, contenders.size()));
      moving.clear();
      if (!waiting.pollWithin(searchedTo, most, moving)) {
        waiting.rekeyAll();
        demoteContenders();
        demoted += most;
        promoteFirst(exact);
        waiting.pollWithin(searchedTo, Long.MAX_VALUE, moving);
      }
      dropDeparted();
      for (int k = 0; k < moving.size(); k++) {
        promoteOne(moving.get(k), exact);
      }
    }
    promotedUpTo = searchedTo < FAR ? waiting.lastKeyWithin(searchedTo) : -FAR;
  }

  /** The region of least bound is often the nearest, and then rules out most of the others. */
  private void promoteFirst(Heap exact) {
    while (waiting.mayBeWithin(searchedTo)) {
      int region = waiting.poll();
      if (metric.partition.group(region) == group) {
        promoteOne(region, exact);
        return;
      }
    }
  }

  private void promoteOne(int region, Heap exact) {
    metric.load(region);
    double distance = metric.measure();
    if (distance <= ReferenceDistance.widened(searchedTo)) {
      exact.push(distance, region);
      searchedTo = Math.min(searchedTo, distance);
    } else {
      contenders.add(region);
    }
  }

  /**
   * Each time the cost of searching the contenders has doubled, decides whether to demote them or
   * move them to another index.
   */
  private void review() {
    int size = contenders.size();
    if (size == 0 || work - workAtReview < Math.max(workAtReview, READS * size)) {
      return;
    }
    workAtReview = work;
    if (greatestLag >= SETTLED * longestStep) {
      demoteContenders();
    } else if (size > Math.scalb(TREE_DENSITY, metric.centre.length)) {
      tree = tree == null ? new CentreTree(metric, query, arena) : tree;
      moveContenders(tree);
    } else if (contenders.equals(list) && size > LONGEST_LIST) {
      columns = columns == null ? new CentreColumns(metric, query, arena) : columns;
      moveContenders(columns);
    }
    longestStep = 0;
  }

  private void moveContenders(CentreIndex index) {
    if (!contenders.equals(index)) {
      contenders.drain(index::add);
      contenders = index;
    }
  }

  private void demoteContenders() {
    demoted = contenders.size();
    waiting.rebase();
    contenders.drain(region -> waiting.add(waiting.key(), region));
    contenders = list;
    work = 0;
    workAtReview = 0;
    greatestLag = 0;
    longestStep = 0;
  }
}
