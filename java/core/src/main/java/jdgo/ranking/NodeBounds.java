package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.store.Arena;
import jdgo.store.Table;

/**
 * For each node of a {@link CentreTree}: the bounding box of its centres, and their least squared
 * distance from a fixed <i>base</i> point. All squares carry {@link ReferenceDistance#sign}.
 *
 * <p>The regions nearest to the reference point are divided first, which leaves an empty ball
 * around it. The bounding boxes on its surface all reach into the ball, so they prune badly. The
 * squared distances prune well there, as long as the reference point is near the base.
 */
final class NodeBounds {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final ReferenceDistance metric;
  private final double[] centre;
  private final int n;

  /** The box's low corner, its high corner, and the least square. */
  private final Table nodes;

  private double[] base;

  NodeBounds(ReferenceDistance metric, Arena arena) {
    this.metric = metric;
    this.centre = metric.centre;
    this.n = centre.length;
    this.nodes = new Table(arena, 2 * n + 1);
  }

  /** Appends a node. The first takes the reference point as the base. */
  void add() {
    if (nodes.addRow() == 0) {
      base = metric.origin();
    }
  }

  void removeAll() {
    nodes.shrink();
  }

  double low(int node, int axis) {
    return nodes.get(node, axis);
  }

  double high(int node, int axis) {
    return nodes.get(node, n + axis);
  }

  private double leastSquare(int node) {
    return nodes.get(node, 2 * n);
  }

  void empty(int node) {
    for (int j = 0; j < n; j++) {
      nodes.set(node, j, FAR);
      nodes.set(node, n + j, -FAR);
    }
    nodes.set(node, 2 * n, FAR);
  }

  boolean boxHoldsCentre(int node) {
    for (int j = 0; j < n; j++) {
      if (centre[j] < low(node, j) || centre[j] > high(node, j)) {
        return false;
      }
    }
    return true;
  }

  void includeCentre(int node) {
    for (int j = 0; j < n; j++) {
      if (centre[j] < low(node, j)) {
        nodes.set(node, j, centre[j]);
      }
      if (centre[j] > high(node, j)) {
        nodes.set(node, n + j, centre[j]);
      }
    }
    double square = metric.sign * Geometry.squaredDistance(base, centre);
    if (square < leastSquare(node)) {
      nodes.set(node, 2 * n, square);
    }
  }

  /** Fits a node to two others, which may be the same, and returns whether that changed it. */
  boolean fit(int node, int one, int other) {
    boolean changed = false;
    for (int column = 0; column <= 2 * n; column++) {
      double first = nodes.get(one, column);
      double second = nodes.get(other, column);
      boolean isHigh = column >= n && column < 2 * n;
      double bound = isHigh ? Math.max(first, second) : Math.min(first, second);
      changed |= bound != nodes.get(node, column);
      nodes.set(node, column, bound);
    }
    return changed;
  }

  /** A lower bound on the squared distances of a node's centres from the reference point. */
  double square(int node) {
    double[] origin = metric.origin();
    boolean nearest = metric.sign > 0;
    // This is summed as the distances are, and rounding is monotone, so it needs no margin.
    double byBox = 0;
    // Going from the base to the reference point changes a square by a linear function of the
    // centre.
    double byBase = leastSquare(node);
    double magnitude = Math.abs(byBase);
    for (int j = 0; j < n; j++) {
      double toLow = low(node, j) - origin[j];
      double toHigh = high(node, j) - origin[j];
      double gap = (toLow > -toHigh) == nearest ? toLow : -toHigh;
      byBox += gap > 0 || !nearest ? gap * gap : 0;
      double shift = origin[j] - base[j];
      double toWorst = (shift > 0) == nearest ? toHigh : toLow;
      byBase -= metric.sign * shift * (2 * toWorst + shift);
      magnitude += Math.abs(shift) * (2 * Math.abs(toWorst) + Math.abs(shift));
    }
    return Math.max(metric.sign * byBox, byBase - 4 * metric.rounding * magnitude);
  }
}
