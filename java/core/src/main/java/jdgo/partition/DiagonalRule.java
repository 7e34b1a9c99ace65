package jdgo.partition;

/**
 * The ways to cut a box that has two samples on a diagonal. At level k&middot;n + r its first r
 * sides have been cut k + 1 times, the others k.
 */
public enum DiagonalRule {
  /** Halves, sampled at a third and two thirds of the diagonal and valued by the better sample. */
  BISECTED,
  /** Thirds, sampled at the diagonal's ends and valued by the samples' mean. */
  TRISECTED,
  /** Halves, sampled at a third of the diagonal and at its far end. */
  TO_VERTEX;

  /** Up to this many cuts, rounding cannot confuse a multiple of 3^-cuts with the next one. */
  private static final int EXACT_CUTS = 30;

  /** The position of the first sample, as a fraction of the diagonal. */
  double near() {
    return this == TRISECTED ? 0 : 1.0 / 3;
  }

  /** The position of the second sample, as a fraction of the diagonal. */
  double far() {
    return this == BISECTED ? 2 * near() : 1;
  }

  /** The box's centre on an axis, from those of its samples. */
  double centre(double p, double q) {
    return this == TO_VERTEX ? p + (q - p) / 4 : (p + q) / 2;
  }

  /** The length of a side after this many cuts. */
  double side(int cuts) {
    return this == TRISECTED ? PowersOfThree.MULTIPLIED.get(cuts) : Math.scalb(1.0, -cuts);
  }

  /** How far the first sample moves, along a side that has been cut this many times. */
  double step(int cuts) {
    if (this == TO_VERTEX) {
      return side(cuts) / 3;
    }
    return this == BISECTED ? side(cuts + 1) : 2 * side(cuts + 1);
  }

  /** How far the second sample moves. */
  double farStep(int cuts) {
    return this == TO_VERTEX ? side(cuts) : step(cuts);
  }

  /**
   * Removes the rounding error from a vertex's coordinate, so that all boxes that share the vertex
   * agree on it.
   */
  double snap(double coordinate, int cuts) {
    if (this != TRISECTED || cuts > EXACT_CUTS) {
      return coordinate;
    }
    double parts = Math.rint(1 / PowersOfThree.NEAREST.get(cuts));
    return Math.rint(coordinate * parts) / parts;
  }

  double size(int level, int n) {
    if (this == TRISECTED) {
      return 0.5 * BoxSize.norm(PowersOfThree.MULTIPLIED, 1, level, n);
    }
    int shortSides = level % n;
    double longSquare = side(2 * (level / n));
    double squares = shortSides * (longSquare / 4) + (n - shortSides) * longSquare;
    return Geometry.round((2.0 / 3) * Math.sqrt(squares), 1e12);
  }
}
