package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.evaluation.RunContext;
import jdgo.partition.Simplices;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.selection.GlbSolveSelection;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.Selection;

/**
 * Builds a search on simplices. They have too many size groups to scan, so the selection uses an
 * index.
 */
public final class SimplexSearchBuilder {
  private final SearchBuilder parts;
  private final GroupMinimumIndex index;
  private final BestSampleValue incumbent = BestSampleValue.least();

  public SimplexSearchBuilder(RunContext run, Simplices simplices) {
    this.parts = new SearchBuilder(run, simplices);
    this.index = new GroupMinimumIndex(simplices, simplices.sizeTree(), parts.byValue);
  }

  public DoubleSupplier incumbent() {
    return incumbent;
  }

  public GlbSolveSelection chord(double slack) {

    ImprovementTarget target = parts.targetBelow(incumbent);
    return parts
        .chord(SearchBuilder.GLB_SOLVE_TIE, target, GlbSolveSelection.Scan.OPEN, slack)
        .prunedBy(index);
  }

  public DirectSearch search(Selection selection) {
    return new DirectSearch(parts.run, parts.partition, selection, index::best).keyedBy(incumbent);
  }
}
