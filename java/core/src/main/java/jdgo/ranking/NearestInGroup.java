package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.store.Arena;
import jdgo.store.Heap;

/**
 * Finds the nearest regions of one group. Each region is in one of three tiers, and no answer
 * depends on which.
 *
 * <ul>
 *   <li>It <i>waits</i> in a {@link DistanceBoundHeap} while its key shows that it cannot be the
 *       nearest.
 *   <li>Then it is a <i>contender</i> in a {@link CentreIndex}, which every query searches.
 *   <li>Once it has been the nearest, its exact distance stays in a heap while the anchor rests. So
 *       the many regions that tie by symmetry are measured once.
 * </ul>
 *
 * <p>When the anchor settles, the contenders go back to wait, with keys from where it is. While it
 * keeps jumping, as on a plateau, they would all come back, so they stay, and many get a tree.
 */
final class NearestInGroup {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Contenders are read at least so often between reviews, which pays for moving them. */
  private static final long READS = 8;

  /** The anchor has settled when it has been so many of its latest steps away from the base. */
  private static final double SETTLED = 2;

  /** A tree prunes once it has so many regions for each orthant. */
  private static final double TREE_DENSITY = 16;

  /** A query calls up one in so many regions singly, and then a pass over all is cheaper. */
  private static final int SURGE = 16;

  /** But on a plateau the contenders may grow by this factor at once. */
  private static final long GROWTH = 4;

  private final ReferenceDistance compass;
  private final NearestQuery sweep;
  private final Arena arena;
  private final int group;
  private final DistanceBoundHeap waiting;
  private final CentreList list;
  private CentreTree tree;
  private CentreIndex contenders;

  /** The compass's origin at the last query. It starts as a copy, which counts as a move. */
  private double[] seen;

  /** Up to this distance, all regions are among the exact ones. */
  private double searchedTo;

  /** An arrival with at most this key would be called up by the next query anyway. */
  private double calledUpTo = -FAR;

  /** Since the contenders last went back: their number then, their cost, and the greatest lag. */
  private int sentBack;

  private long work;
  private double greatestLag;

  /** Since the last review. */
  private double longestStep;

  private long workAtReview;

  NearestInGroup(ReferenceDistance compass, NearestQuery sweep, Arena arena, int group) {
    this.compass = compass;
    this.sweep = sweep;
    this.arena = arena;
    this.group = group;
    this.waiting = new DistanceBoundHeap(compass, arena);
    this.list = new CentreList(compass, sweep, arena);
    this.contenders = list;
    this.seen = compass.origin().clone();
  }

  void add(int region) {
    searchedTo = -FAR;
    compass.load(region);
    double key = waiting.key();
    if (key <= calledUpTo) {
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
    if (seen != compass.origin()) {
      follow(exact);
    }
    if (Math.min(top(exact), limit) > searchedTo) {
      review();
      work += contenders.extract(group, Math.min(top(exact), limit), exact);
      searchedTo = Math.min(top(exact), limit);
      callUp(exact);
    }
    return top(exact);
  }

  private static double top(Heap exact) {
    return exact.isEmpty() ? FAR : exact.topKey();
  }

  private void follow(Heap exact) {
    searchedTo = -FAR;
    greatestLag = Math.max(greatestLag, waiting.follow());
    longestStep = Math.max(longestStep, Geometry.distance(seen, compass.origin()));
    seen = compass.origin();
    for (int slot = 0; slot < exact.size(); slot++) {
      if (loadIfInGroup(exact.item(slot))) {
        contenders.add(exact.item(slot));
      }
    }
    exact.clear();
  }

  private boolean loadIfInGroup(int region) {
    boolean inGroup = compass.partition.group(region) == group;
    if (inGroup) {
      compass.load(region);
    }
    return inGroup;
  }

  /** Measures the waiting regions that may be as near as the nearest so far. */
  private void callUp(Heap exact) {
    long singly =
        Math.max(SURGE + waiting.size() / SURGE, GROWTH * Math.max(sentBack, contenders.size()));
    for (long called = 0; waiting.mayBeWithin(searchedTo); called++) {
      if (called == singly) {
        waiting.rekeyAll();
        sendBack();
      } else {
        call(waiting.poll(), exact);
      }
    }
    calledUpTo = searchedTo < FAR ? waiting.lastKeyWithin(searchedTo) : -FAR;
  }

  private void call(int region, Heap exact) {
    if (loadIfInGroup(region)) {
      double distance = compass.measure();
      if (distance <= ReferenceDistance.widened(searchedTo)) {
        exact.push(distance, region);
        searchedTo = Math.min(searchedTo, distance);
      } else {
        contenders.add(region);
      }
    }
  }

  /** Each time the contenders' cost has doubled, asks whether they are in the right place. */
  private void review() {
    int size = contenders.size();
    if (size == 0 || work - workAtReview < Math.max(workAtReview, READS * size)) {
      return;
    }
    workAtReview = work;
    if (greatestLag >= SETTLED * longestStep) {
      sendBack();
    } else if (list.size() > Math.scalb(TREE_DENSITY, compass.centre.length)) {
      tree = tree == null ? new CentreTree(compass, sweep, arena) : tree;
      list.drain(tree::add);
      contenders = tree;
    }
    longestStep = 0;
  }

  private void sendBack() {
    sentBack = contenders.size();
    waiting.rebase();
    contenders.drain(region -> waiting.add(waiting.key(), region));
    contenders = list;
    work = 0;
    workAtReview = 0;
    greatestLag = 0;
    longestStep = 0;
  }
}
