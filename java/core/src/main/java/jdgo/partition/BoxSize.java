package jdgo.partition;

/**
 * How trisected boxes are grouped and measured. At level k&middot;n + r a box has r short sides of
 * k + 1 cuts, and long ones of k.
 */
public enum BoxSize {
  /** By level; half the diagonal, as in Jones's DIRECT. */
  DIAGONAL,
  /**
   * By level; the same length, but rounded as in glbSolve, from halves of {@link
   * PowersOfThree#DIVIDED}.
   */
  RADIUS,
  /** That radius rounded to 15 decimals. */
  ROUNDED_RADIUS,
  /** By the longest side, and half its length: fewer groups make a more local search. */
  LONGEST_SIDE;

  double size(int group, int n) {
    switch (this) {
      case DIAGONAL:
        return 0.5 * norm(PowersOfThree.POWERS, 1, group, n);
      case RADIUS:
        return norm(PowersOfThree.DIVIDED, 0.5, group, n);
      case ROUNDED_RADIUS:
        return Geometry.round(RADIUS.size(group, n), 1e15);
      default:
        return 0.5 * PowersOfThree.POWERS.get(group);
    }
  }

  /** The norm of the sides, each times {@code factor}, summed with the short sides first. */
  static double norm(PowersOfThree thirds, double factor, int level, int n) {
    double shortSide = factor * thirds.get(level / n + 1);
    double longSide = factor * thirds.get(level / n);
    int shortSides = level % n;
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += j < shortSides ? shortSide * shortSide : longSide * longSide;
    }
    return Math.sqrt(sum);
  }
}
