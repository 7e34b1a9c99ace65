package jdgo.direct;

import java.util.function.DoubleSupplier;
import jdgo.evaluation.RunContext;
import jdgo.partition.Simplices;
import jdgo.ranking.Candidates;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.selection.GlbSolveSelection;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.Selection;

/** The parts of a search on simplices, whose groups are so many that none looks at them all. */
public final class SimplexSearchBuilder {
  private final SearchBuilder parts;
  private final GroupMinimumIndex index;
  private final BestSampleValue record = BestSampleValue.least();

  public SimplexSearchBuilder(RunContext run, Simplices simplices) {
    this.parts = new SearchBuilder(run, simplices);
    this.index = GroupMinimumIndex.of(simplices, simplices.sizeTree(), parts.byValue);
  }

  public DoubleSupplier record() {
    return record;
  }

  public GlbSolveSelection chord(double slack) {
    Candidates ties = parts.byValue.within(SearchBuilder.GLB_SOLVE_TIE);
    ImprovementTarget aim = ImprovementTarget.below(record, parts.ep());
    return new GlbSolveSelection(parts.groups, ties, aim, GlbSolveSelection.Scan.OPEN, slack)
        .prunedBy(index);
  }

  public DirectSearch search(Selection selection) {
    return new DirectSearch(parts.run, parts.partition, selection, index::best).keyedBy(record);
  }
}
