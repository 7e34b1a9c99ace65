package jdgo.partition;

import java.util.Arrays;

/** A working copy of one centre-sampled box from its table. */
final class Box {
  final double[] centre;

  /** A bit for each side that has been cut once more than the longest. */
  final long[] shortSides;

  /** The number of cuts, summed over all sides. */
  int level;

  Box(int n) {
    centre = new double[n];
    shortSides = new long[(n + Long.SIZE - 1) / Long.SIZE];
  }

  /** The number of times that the longest sides have been cut. */
  int leastCuts() {
    return level / centre.length;
  }

  boolean isLong(int axis) {
    return (shortSides[axis / Long.SIZE] & (1L << axis)) == 0;
  }

  int cuts(int axis) {
    return leastCuts() + (isLong(axis) ? 0 : 1);
  }

  /** Cuts a long side. After the last one, all sides are long again. */
  void cut(int axis) {
    shortSides[axis / Long.SIZE] |= 1L << axis;
    if (++level % centre.length == 0) {
      Arrays.fill(shortSides, 0);
    }
  }
}
