package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.store.Arena;
import jdgo.store.Heap;

/**
 * Regions under <i>travel keys</i>: the distance from a <i>base</i>, plus the length of the base's
 * path up to then. The <i>lag</i> is the base's distance from the anchor. By the triangle
 * inequality a key, less the path's length now and the lag, bounds the distance from the anchor.
 *
 * <p>The base moves only when it is told to, so an anchor that jumps about it spoils no key.
 */
final class DistanceBoundHeap {
  private final ReferenceDistance compass;
  private final Heap heap;
  private double[] base;

  /** Counted for this heap alone, so that its rounding does not drown small groups. */
  private double path;

  private double pathAndLag;

  DistanceBoundHeap(ReferenceDistance compass, Arena arena) {
    this.compass = compass;
    this.heap = new Heap(arena);
    this.base = compass.origin();
  }

  int size() {
    return heap.size();
  }

  /** The key of the compass's centre. */
  double key() {
    return compass.measureFrom(base) + path;
  }

  void add(double key, int region) {
    heap.push(key, region);
  }

  /** Returns the lag. After a move of the anchor, this comes before all the methods below. */
  double follow() {
    double lag = Geometry.distance(base, compass.origin());
    pathAndLag = Math.nextUp(path + lag * (1 + compass.rounding) + ReferenceDistance.TINY);
    return lag;
  }

  /** Moves the base to the anchor. */
  void rebase() {
    base = compass.origin();
    path = pathAndLag;
  }

  /** Begins a new path at the anchor. */
  void rekeyAll() {
    base = compass.origin();
    path = 0;
    follow();
    heap.rekey(
        region -> {
          compass.load(region);
          return key();
        });
  }

  /** The greatest key of a region that may be this near to the anchor, with room for rounding. */
  double lastKeyWithin(double distance) {
    double magnitude = Math.abs(distance) + 3 * pathAndLag;
    return distance + pathAndLag + 2 * magnitude * (compass.rounding + ReferenceDistance.ALIKE);
  }

  boolean mayBeWithin(double distance) {
    return !heap.isEmpty() && heap.topKey() <= lastKeyWithin(distance);
  }

  /** Removes the region of least key, and returns it. */
  int poll() {
    int region = heap.top();
    heap.pop();
    return region;
  }
}
