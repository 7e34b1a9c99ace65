package jdgo.partition;

/** The variants of {@link Trisection}. Each method gives a changed copy. */
public final class TrisectionRule {
  /** Jones's DIRECT: every longest side is cut, and boxes are measured by their diagonal. */
  public static final TrisectionRule JONES =
      new TrisectionRule(
          PowersOfThree.MULTIPLIED, BoxSize.DIAGONAL, Sides.ALL, SymmetryFilter.NOT_NEEDED);

  /** The same on the grid of Björkman and Holmström's glbSolve. */
  public static final TrisectionRule GLB_SOLVE =
      new TrisectionRule(
          PowersOfThree.DIVIDED, BoxSize.ROUNDED_RADIUS, Sides.ALL, SymmetryFilter.NOT_NEEDED);

  /** Which of a box's longest sides a division cuts. */
  public enum Sides {
    /** All, with the best samples in the largest children. */
    ALL,
    /** The one of the lowest axis. */
    LOWEST,
    /** The one whose axis the run has cut least often, then the lowest. */
    LEAST_CUT
  }

  final PowersOfThree thirds;
  final BoxSize size;
  final Sides sides;
  final SymmetryFilter symmetry;

  private TrisectionRule(PowersOfThree thirds, BoxSize size, Sides sides, SymmetryFilter symmetry) {
    this.thirds = thirds;
    this.size = size;
    this.sides = sides;
    this.symmetry = symmetry;
  }

  /** With another measure of size. */
  public TrisectionRule sizedBy(BoxSize other) {
    return new TrisectionRule(thirds, other, sides, symmetry);
  }

  /** With another choice of sides. */
  public TrisectionRule along(Sides other) {
    return new TrisectionRule(thirds, size, other, symmetry);
  }

  /** Discards the boxes that the filter rejects. Their samples are still evaluated and counted. */
  public TrisectionRule keeping(SymmetryFilter other) {
    return new TrisectionRule(thirds, size, sides, other);
  }

  /** Whether the child below (-1) or above (+1) comes first. The symmetric searches start above. */
  int firstDirection() {
    return symmetry == SymmetryFilter.NOT_NEEDED ? -1 : 1;
  }
}
