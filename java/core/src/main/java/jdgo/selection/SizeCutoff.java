package jdgo.selection;

/**
 * Limits how small the regions that a {@link GlbSolveSelection} picks can be. Globally biased
 * algorithms use it to keep to large regions.
 */
@FunctionalInterface
public interface SizeCutoff {
  /**
   * The number of sizes below the largest group that take part. Called once per selection.
   *
   * @param toPivot the number of sizes from the largest group to the pivot, which is the unbiased
   *     answer
   * @param pivotScore the pivot's least score
   */
  int ranks(int toPivot, double pivotScore);
}
