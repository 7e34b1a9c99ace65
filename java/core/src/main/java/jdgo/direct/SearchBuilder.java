package jdgo.direct;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Option;
import jdgo.partition.Partition;
import jdgo.partition.SizeGroups;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.ranking.Candidates;
import jdgo.ranking.DistanceRanking;
import jdgo.ranking.OldestCandidate;
import jdgo.ranking.ReferencePoint;
import jdgo.ranking.ValueRanking;
import jdgo.selection.ConvexHullSelection;
import jdgo.selection.GlbSolveSelection;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.NondominatedSelection;
import jdgo.selection.Selection;

/**
 * A partition ranked by value, with the methods that catalog entries use to build a search on it.
 */
public final class SearchBuilder {
  /** DIRECT's boxes tie with their group's leader if they are at most this far behind it. */
  public static final double HULL_TIE = 1e-13;

  /** The same tolerance in the algorithms that select as glbSolve does. */
  public static final double GLB_SOLVE_TIE = 1e-12;

  public final RunContext run;
  public final Partition partition;
  public final SizeGroups groups;
  public final ValueRanking byValue;

  public SearchBuilder(RunContext run, Partition partition) {
    this(run, partition, ValueRanking.of(partition, run.arena()));
  }

  public SearchBuilder(RunContext run, Partition partition, ValueRanking byValue) {
    this.run = run;
    this.partition = partition;
    this.groups = partition.groups();
    this.byValue = byValue;
  }

  public static SearchBuilder trisection(RunContext run, TrisectionRule rule) {
    return new SearchBuilder(run, new Trisection(run, rule));
  }

  /** The target {@code ep}, relatively, below the best region's value. */
  public ImprovementTarget target() {
    return targetBelow(byValue::record);
  }

  /** The target {@code ep}, relatively, below another incumbent value. */
  public ImprovementTarget targetBelow(DoubleSupplier incumbent) {
    double ep = run.options().get(Option.EP);
    return ImprovementTarget.below(incumbent, () -> ep);
  }

  /** DIRECT's convex hull selection, which divides all ties. */
  public Selection hull(ImprovementTarget target) {
    return hull(byValue.within(HULL_TIE), target);
  }

  public Selection hull(Candidates candidates, ImprovementTarget target) {
    return new ConvexHullSelection(groups, candidates, target).orLargest();
  }

  /** glbSolve's selection among the regions within {@code tie} of their group's leader. */
  public GlbSolveSelection chord(
      double tie, ImprovementTarget target, GlbSolveSelection.Scan scan, double slack) {
    return new GlbSolveSelection(groups, byValue.within(tie), target, scan, slack);
  }

  /**
   * glbSolve's selection with one region of each size: the oldest within {@code tie} of the leader.
   * Its target is below the run's incumbent value.
   */
  public GlbSolveSelection oldestUnderChord(double tie, double slack) {
    Candidates oldest = new OldestCandidate(partition, byValue, run.arena(), tie);
    ImprovementTarget target = targetBelow(run.evaluator()::incumbentValue);
    return new GlbSolveSelection(groups, oldest, target, GlbSolveSelection.Scan.OPEN, slack);
  }

  /** The largest and the smallest of the group leaders on DIRECT's hull. */
  public Selection hullEnds(ImprovementTarget target) {
    Selection hull = hull(byValue.leaders(), target);
    return picks -> {
      hull.select(picks);
      if (picks.size() > 2) {
        picks.set(1, picks.last());
        picks.truncate(2);
      }
    };
  }

  /** The leader of every group, largest first. */
  public Selection leaders() {
    return picks -> {
      for (int position = 0; position < groups.count(); position++) {
        picks.add(byValue.leader(groups.at(position)));
      }
    };
  }

  public Selection valueFront() {
    return new NondominatedSelection(groups, byValue);
  }

  public Selection distanceFront(ReferencePoint reference) {
    return new NondominatedSelection(groups, DistanceRanking.of(partition, run.arena(), reference));
  }

  public ReferencePoint bestCentre() {
    return unit -> partition.centre(byValue.best(), unit);
  }

  /** The run's best point, whichever part found it; the cube's centre while there is none. */
  public ReferencePoint bestPoint(UnaryOperator<double[]> toUnit) {
    return unit -> {
      Sample best = run.evaluator().best();
      if (best.exists()) {
        System.arraycopy(toUnit.apply(best.x()), 0, unit, 0, unit.length);
      } else {
        Arrays.fill(unit, 0.5);
      }
    };
  }

  public DirectSearch search(Selection selection) {
    return new DirectSearch(run, partition, selection, byValue::best);
  }
}
