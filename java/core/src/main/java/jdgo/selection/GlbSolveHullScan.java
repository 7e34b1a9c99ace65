package jdgo.selection;

import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * The lower convex hull scan of glbSolve and its descendants. A cursor moves along a circular list
 * of sorted points, and deletes the next point wherever the path turns right. Collinear points
 * stay.
 *
 * <p>The result is not always the true hull, and the published results depend on that. Stepping
 * back from the first point leads to the last one. There the first point can be deleted, or the
 * scan ends if it has reached the last point before (a SHORT scan always ends there).
 */
final class GlbSolveHullScan {
  private final DoubleList xs = new DoubleList();
  private final DoubleList ys = new DoubleList();
  private final IntList next = new IntList();
  private final IntList previous = new IntList();

  void clear() {
    xs.clear();
    ys.clear();
  }

  /** Appends a point and returns its number. */
  int add(double x, double y) {
    xs.add(x);
    ys.add(y);
    return xs.size() - 1;
  }

  /** Whether the last point is this one. */
  boolean endsWith(double x, double y) {
    int last = xs.size() - 1;
    return last >= 0 && xs.get(last) == x && ys.get(last) == y;
  }

  /** The number of points. */
  int size() {
    return xs.size();
  }

  /** After the scan: whether a point is left. */
  boolean survives(int point) {
    return next.get(point) >= 0;
  }

  void scan(GlbSolveSelection.Scan kind) {
    int count = xs.size();
    next.clear();
    previous.clear();
    for (int point = 0; point < count; point++) {
      next.add(point + 1 == count ? 0 : point + 1);
      previous.add(point == 0 ? count - 1 : point - 1);
    }
    int first = 0;
    int cursor = 0;
    boolean mayEnd = kind == GlbSolveSelection.Scan.SHORT;
    boolean ended = count < 3;
    while (!ended) {
      int last = previous.get(first);
      int middle = next.get(cursor);
      int after = next.get(middle);
      if (middle == last && kind == GlbSolveSelection.Scan.OPEN) {
        return;
      }
      mayEnd |= middle == last;
      boolean deletes = turn(cursor, middle, after) < 0;
      ended = mayEnd && (cursor == last || (cursor == first && deletes));
      if (deletes) {
        next.set(middle, -1);
        next.set(cursor, after);
        previous.set(after, cursor);
        first = middle == first ? after : first;
        cursor = cursor == last ? cursor : previous.get(cursor);
      } else {
        cursor = middle;
      }
    }
  }

  private double turn(int a, int b, int c) {
    return (xs.get(b) - xs.get(a)) * (ys.get(c) - ys.get(a))
        - (ys.get(b) - ys.get(a)) * (xs.get(c) - xs.get(a));
  }
}
