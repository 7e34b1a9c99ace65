package jdgo.partition;

/**
 * Which boxes a search on a symmetric objective keeps: those with a corner in the region x1 &ge; x2
 * &ge; ... &ge; xn. There is no tolerance, so rounding decides for a box that only touches that
 * region.
 */
public enum SymmetryFilter {
  /** Keeps every box. */
  NOT_NEEDED,
  /** Keeps a box with such a corner. */
  WEAK,
  /** The corner must also have two neighbouring coordinates that clearly differ. */
  STRICT;

  private static final double CLEAR_GAP = 1e-12;

  /**
   * Whether to keep a box. Dynamic programming over the axes costs O(n), where trying all corners
   * would cost O(2^n).
   */
  boolean keeps(Box box, PowersOfThree thirds) {
    int n = box.centre.length;
    if (this == NOT_NEEDED || n == 1) {
      return true;
    }
    // The state at each end of the latest side: 0 if no corner that ends there is sorted, 2 if a
    // sorted one has a clear gap, else 1.
    int atLow = 1;
    int atHigh = 1;
    double half = thirds.get(box.cuts(0)) / 2;
    double low = box.centre[0] - half;
    double high = box.centre[0] + half;
    for (int axis = 1; axis < n; axis++) {
      half = thirds.get(box.cuts(axis)) / 2;
      double nextLow = box.centre[axis] - half;
      double nextHigh = box.centre[axis] + half;
      int reachLow = Math.max(step(atLow, low, nextLow), step(atHigh, high, nextLow));
      atHigh = Math.max(step(atLow, low, nextHigh), step(atHigh, high, nextHigh));
      atLow = reachLow;
      low = nextLow;
      high = nextHigh;
    }
    return Math.max(atLow, atHigh) >= (this == STRICT ? 2 : 1);
  }

  private static int step(int state, double from, double to) {
    if (state == 0 || from < to) {
      return 0;
    }
    return from - to >= CLEAR_GAP ? 2 : state;
  }
}
