package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Members whose objectives no other member's dominate or equal. They lie in a k-d tree whose nodes
 * know their bounding boxes, so a query visits few of them. A subtree that gets out of balance is
 * rebuilt, as in a scapegoat tree, so the order of insertion does not matter.
 */
public final class NondominatedSet<T> {
  private static final int LEAF_SIZE = 12;

  /** A node is rebuilt when one child holds more than this fraction of its members. */
  private static final double BALANCE = 0.75;

  private final Function<T, double[]> objectives;
  private Node root;

  /** An empty set, whose members have these finite objectives. Lower is better. */
  public NondominatedSet(Function<T, double[]> objectives) {
    this.objectives = objectives;
  }

  /** The number of members. */
  public int size() {
    return root == null ? 0 : root.size;
  }

  /** Adds a candidate and drops the members that it dominates. False if it is covered itself. */
  public boolean add(T candidate) {
    double[] f = objectives.apply(candidate);
    if (covers(f)) {
      return false;
    }
    root = root == null ? null : root.withoutDominated(f);
    root =
        root == null
            ? new Node(new ArrayList<>(Arrays.asList(candidate)), 0)
            : root.with(candidate);
    return true;
  }

  /** Whether some member is at least as good as {@code f} in every objective. */
  public boolean covers(double[] f) {
    return root != null && root.covers(f);
  }

  /** The members, in no particular order. */
  public List<T> members() {
    List<T> all = new ArrayList<>();
    if (root != null) {
      root.collect(all);
    }
    return all;
  }

  /** The member at an index of {@link #members}. Near indices mostly have near objectives. */
  T get(int index) {
    Node node = root;
    int rest = index;
    while (node.leaf == null) {
      boolean first = rest < node.left.size;
      rest -= first ? 0 : node.left.size;
      node = first ? node.left : node.right;
    }
    return node.leaf.get(rest);
  }

  /** A member with the least value of one objective. The set must not be empty. */
  T end(int objective) {
    Node node = root;
    while (node.leaf == null) {
      node = node.left.low[objective] <= node.right.low[objective] ? node.left : node.right;
    }
    return Collections.min(
        node.leaf, Comparator.comparingDouble(member -> objectives.apply(member)[objective]));
  }

  /** The least value of each objective. The set must not be empty. */
  public double[] ideal() {
    return root.low.clone();
  }

  /** The greatest value of each objective. The set must not be empty. */
  public double[] nadir() {
    return root.high.clone();
  }

  /**
   * The other members that bound the part of the box from {@code f} to {@code corner} that only
   * {@code f} dominates. The corner is first lowered as far as single members allow.
   */
  List<T> around(double[] f, double[] corner, int most) {
    List<T> found = new ArrayList<>();
    if (root != null) {
      lower(f, corner);
      root.gather(f, corner, found, most);
    }
    return found;
  }

  /** Lowers a corner to each member that is worse than {@code f} in one objective only. */
  void lower(double[] f, double[] corner) {
    root.lower(f, corner);
  }

  private static boolean isAtMost(double[] a, double[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBelow(double[] a, double[] b) {
    for (int k = 0; k < a.length; k++) {
      if (!(a[k] < b[k])) {
        return false;
      }
    }
    return true;
  }

  private final class Node {
    /** The members of a leaf; null in a node with children. */
    private List<T> leaf;

    private Node left;
    private Node right;
    private int axis;
    private int size;
    private final double[] low;
    private final double[] high;

    Node(List<T> members, int firstAxis) {
      low = new double[objectives.apply(members.get(0)).length];
      high = new double[low.length];
      leaf = members;
      axis = firstAxis % low.length;
      measure();
      if (size > LEAF_SIZE) {
        split();
      }
    }

    /** Halves along an objective that varies. They take turns, since their scales may differ. */
    private void split() {
      while (low[axis] == high[axis]) {
        axis = (axis + 1) % low.length;
      }
      leaf.sort(Comparator.comparingDouble(member -> objectives.apply(member)[axis]));
      left = new Node(new ArrayList<>(leaf.subList(0, size / 2)), axis + 1);
      right = new Node(new ArrayList<>(leaf.subList(size / 2, size)), axis + 1);
      leaf = null;
    }

    private void measure() {
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      if (leaf == null) {
        size = left.size + right.size;
        include(left.low, left.high);
        include(right.low, right.high);
      } else {
        size = leaf.size();
        leaf.forEach(member -> include(objectives.apply(member), objectives.apply(member)));
      }
    }

    private void include(double[] from, double[] to) {
      for (int k = 0; k < low.length; k++) {
        low[k] = Math.min(low[k], from[k]);
        high[k] = Math.max(high[k], to[k]);
      }
    }

    Node with(T member) {
      if (leaf != null || Math.max(left.size, right.size) > BALANCE * size) {
        List<T> all = new ArrayList<>(size + 1);
        collect(all);
        all.add(member);
        return new Node(all, axis);
      }
      if (objectives.apply(member)[axis] < right.low[axis]) {
        left = left.with(member);
      } else {
        right = right.with(member);
      }
      measure();
      return this;
    }

    /** Returns what takes this node's place, which is null if no member is left. */
    Node withoutDominated(double[] f) {
      if (!isAtMost(f, high)) {
        return this;
      }
      if (leaf != null) {
        leaf.removeIf(member -> isAtMost(f, objectives.apply(member)));
      } else {
        left = left.withoutDominated(f);
        right = right.withoutDominated(f);
        if (left == null || right == null) {
          return left == null ? right : left;
        }
      }
      measure();
      return size == 0 ? null : this;
    }

    boolean covers(double[] f) {
      if (!isAtMost(low, f)) {
        return false;
      }
      if (leaf == null) {
        return left.covers(f) || right.covers(f);
      }
      for (T member : leaf) {
        if (isAtMost(objectives.apply(member), f)) {
          return true;
        }
      }
      return false;
    }

    void lower(double[] f, double[] corner) {
      int worse = 0;
      for (int k = 0; k < f.length; k++) {
        worse += low[k] > f[k] ? 1 : 0;
      }
      if (worse > 1 || !isBelow(low, corner)) {
        return;
      }
      if (leaf == null) {
        // The nearer child lowers the corner most, which prunes the other.
        boolean onLeft = f[axis] < right.low[axis];
        (onLeft ? left : right).lower(f, corner);
        (onLeft ? right : left).lower(f, corner);
        return;
      }
      for (T member : leaf) {
        lowerBy(objectives.apply(member), f, corner);
      }
    }

    /** The nearer child comes first, because its members hide most of the other's. */
    void gather(double[] f, double[] corner, List<T> found, int most) {
      if (found.size() >= most || !isAtMost(low, corner) || isHidden(low, f, found)) {
        return;
      }
      if (leaf == null) {
        boolean onLeft = f[axis] < right.low[axis];
        (onLeft ? left : right).gather(f, corner, found, most);
        (onLeft ? right : left).gather(f, corner, found, most);
        return;
      }
      for (T member : leaf) {
        double[] own = objectives.apply(member);
        if (isAtMost(own, corner) && !Arrays.equals(own, f) && !isHidden(own, f, found)) {
          found.removeIf(other -> hides(own, objectives.apply(other), f));
          found.add(member);
        }
      }
    }

    private boolean isHidden(double[] point, double[] f, List<T> found) {
      for (int i = found.size() - 1; i >= 0; i--) {
        if (hides(objectives.apply(found.get(i)), point, f)) {
          return true;
        }
      }
      return false;
    }

    void collect(List<T> into) {
      if (leaf == null) {
        left.collect(into);
        right.collect(into);
      } else {
        into.addAll(leaf);
      }
    }
  }

  /** Whether {@code a} dominates all that both {@code b} and {@code f} do. */
  private static boolean hides(double[] a, double[] b, double[] f) {
    for (int k = 0; k < f.length; k++) {
      if (a[k] > b[k] && a[k] > f[k]) {
        return false;
      }
    }
    return true;
  }

  private static void lowerBy(double[] member, double[] f, double[] corner) {
    int only = -1;
    for (int k = 0; k < f.length; k++) {
      if (member[k] > f[k]) {
        if (only >= 0) {
          return;
        }
        only = k;
      }
    }
    if (only >= 0) {
      corner[only] = Math.min(corner[only], member[only]);
    }
  }

  /**
   * The hypervolume that a point would add, in units of {@code scale}, up to a reference point. The
   * points in {@code pending} count as members.
   */
  public double gain(double[] f, double[] reference, double[] scale, List<double[]> pending) {
    return gain(f, reference, scale, pending, Integer.MAX_VALUE);
  }

  /** The same in bounded time: it heeds about {@code most} neighbours, and so may be too large. */
  double gain(double[] f, double[] reference, double[] scale, List<double[]> pending, int most) {
    if (!isBelow(f, reference) || covers(f)) {
      return 0;
    }
    double[] corner = reference.clone();
    List<double[]> others = new ArrayList<>();
    around(f, corner, most).forEach(member -> others.add(objectives.apply(member)));
    pending.stream().filter(other -> isBelow(other, corner)).forEach(others::add);
    others.replaceAll(other -> beyond(f, other, scale));
    double[] sides = beyond(f, corner, scale);
    double box = 1;
    for (double side : sides) {
      box *= side;
    }
    return Math.max(0, box - Hypervolume.of(others, sides));
  }

  /** By how much {@code other} exceeds {@code f} in each objective, or 0. */
  private static double[] beyond(double[] f, double[] other, double[] scale) {
    double[] excess = new double[f.length];
    Arrays.setAll(excess, k -> Math.max(0, other[k] - f[k]) / scale[k]);
    return excess;
  }
}
