package jdgo.discrete;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the ordered variables on which the objective does not seem to depend: a part that the
 * topology lacks, or one that only the constraints see. The evidence is pairs of points that differ
 * in one variable alone.
 */
final class InertVariables {
  private final SearchAxes axes;

  /**
   * For each ordered variable: whether some such pair had equal values, and whether some had not.
   */
  private final boolean[] equal;

  private final boolean[] unequal;

  InertVariables(SearchAxes axes) {
    this.axes = axes;
    equal = new boolean[axes.ordered.length];
    unequal = new boolean[equal.length];
  }

  /** Learns from the pairs of one point with others. */
  void compare(KnownPoint point, List<KnownPoint> others) {
    for (KnownPoint other : others) {
      int differences = 0;
      int last = 0;
      for (int j = 0; j < equal.length && differences < 2; j++) {
        if (point.coordinates[j] != other.coordinates[j]) {
          differences++;
          last = j;
        }
      }
      if (differences == 1 && axes.categoriesApart(point.x, other.x) == 0) {
        (point.outputs[0] == other.outputs[0] ? equal : unequal)[last] = true;
      }
    }
  }

  private boolean isInert(int j) {
    return equal[j] && !unequal[j];
  }

  boolean exist() {
    return IntStream.range(0, equal.length).anyMatch(this::isInert);
  }

  /** Whether a point differs from a known one in inert variables only, and so has its value. */
  boolean isEquivalent(double[] x, KnownPoint known) {
    for (int j = 0; j < equal.length; j++) {
      int variable = axes.ordered[j].variable;
      if (x[variable] != known.x[variable] && !isInert(j)) {
        return false;
      }
    }
    return axes.categoriesApart(x, known.x) == 0;
  }
}
