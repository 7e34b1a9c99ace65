package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.store.Arena;
import jdgo.store.Heap;
import jdgo.store.IntList;

/**
 * A heap of regions by a lower bound on their distance from a moving reference point.
 *
 * <p>Distances are measured from a <i>base</i>, an earlier position of the reference point. A
 * region's key is its distance from the base plus the length of the path that the base had
 * travelled when it was added. The <i>lag</i> is the distance from the base to the reference point.
 * By the triangle inequality, key - current path length - lag is a lower bound on the region's
 * distance from the reference point.
 *
 * <p>The base moves only on request, so a reference point that jumps around it does not loosen the
 * bounds for good.
 */
final class DistanceBoundHeap {
  private final ReferenceDistance metric;
  private final Heap heap;
  private double[] base;

  /**
   * The length of the base's path. Each heap has its own, so that a long path's rounding error does
   * not swamp the distances in groups of small regions.
   */
  private double path;

  private double pathAndLag;

  DistanceBoundHeap(ReferenceDistance metric, Arena arena) {
    this.metric = metric;
    this.heap = new Heap(arena);
    this.base = metric.origin();
  }

  int size() {
    return heap.size();
  }

  /** The key of the loaded centre. */
  double key() {
    return metric.measureFrom(base) + path;
  }

  void add(double key, int region) {
    heap.push(key, region);
  }

  /**
   * Updates the lag and returns it. After the reference point has moved, call this before the
   * methods below.
   */
  double follow() {
    double lag = Geometry.distance(base, metric.origin());
    pathAndLag = Math.nextUp(path + lag * (1 + metric.rounding) + ReferenceDistance.TINY);
    return lag;
  }

  /** Moves the base to the reference point. */
  void rebase() {
    base = metric.origin();
    path = pathAndLag;
  }

  /** Moves the base to the reference point, resets the path and recomputes all keys. */
  void rekeyAll() {
    base = metric.origin();
    path = 0;
    follow();
    heap.rekey(
        region -> {
          metric.load(region);
          return key();
        });
  }

  /**
   * The greatest key of a region that may be this near to the reference point, allowing for
   * rounding.
   */
  double lastKeyWithin(double distance) {
    double magnitude = Math.abs(distance) + 3 * pathAndLag;
    return distance + pathAndLag + 2 * magnitude * (metric.rounding + ReferenceDistance.NEAR_TIE);
  }

  boolean mayBeWithin(double distance) {
    return !heap.isEmpty() && heap.topKey() <= lastKeyWithin(distance);
  }

  /**
   * Moves all regions that may be this near to a list. Returns false, and moves none, if there are
   * more than {@code most}.
   */
  boolean pollWithin(double distance, long most, IntList regions) {
    return heap.popUpTo(lastKeyWithin(distance), most, regions);
  }

  /** Removes the region of least key, and returns it. */
  int poll() {
    int region = heap.top();
    heap.pop();
    return region;
  }
}
