package jdgo.selection;

/**
 * How far towards the small groups a {@link GlbSolveSelection} selects. A global bias shortens it.
 */
@FunctionalInterface
public interface SizeCutoff {
  /**
   * The number of ranks behind the largest group that take part. Asked once for each selection.
   *
   * @param toPivot the ranks from the largest group to the pivot, which is the full reach
   * @param pivotScore the pivot's least score
   */
  int ranks(int toPivot, double pivotScore);
}
