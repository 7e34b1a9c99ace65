package jdgo.catalog;

import static jdgo.catalog.Algorithm.Scope.GENERAL;
import static jdgo.catalog.Algorithm.Scope.HIDDEN;
import static jdgo.partition.TrisectionRule.JONES;

import java.util.Arrays;
import java.util.List;
import jdgo.direct.AdaptiveConstraintTolerance;
import jdgo.direct.Barrier;
import jdgo.direct.DirectSearch;
import jdgo.direct.FeasibleFirst;
import jdgo.direct.InfeasibleSubdivision;
import jdgo.direct.IterationHook;
import jdgo.direct.LocalSearchOnStall;
import jdgo.direct.Penalty;
import jdgo.direct.SearchBuilder;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.model.Option;
import jdgo.partition.Trisection;
import jdgo.ranking.AuxiliaryRanking;
import jdgo.ranking.CentreValues;
import jdgo.ranking.HiddenConstraintRanking;
import jdgo.ranking.NeighbourRanking;
import jdgo.ranking.Ranking;
import jdgo.search.Strategy;
import jdgo.selection.ConvexHullSelection;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.LaggedHullSelection;
import jdgo.selection.NondominatedSelection;
import jdgo.selection.Selection;

/** The algorithms for general and for hidden constraints. All sample the centres of boxes. */
final class Constrained {
  private static final Paper AUXILIARY =
      new Paper("Stripinis, Paulavicius and Zilinskas (2019)", "10.1007/s00158-018-2181-2");
  private static final Paper GABLONSKY = new Paper("Gablonsky (2001)", "");

  private static final double BAND_EPT = 1e-8;

  static final List<Algorithm> ALL =
      Arrays.asList(
          Algorithm.named("DIRECT_L1")
              .idea("DIRECT on the value plus OPTS.penalty times the violation of the constraints.")
              .paper(new Paper("Fletcher (1987)", ""))
              .scope(GENERAL)
              .trisecting(JONES, Constrained::penalized),
          Algorithm.named("DIRECT_GLc")
              .idea("DIRECT_GL that first seeks a feasible point, and needs no penalty weight.")
              .paper(AUXILIARY)
              .scope(GENERAL)
              .build(run -> FeasibleFirst.byViolation(run, Constrained::auxiliary)),
          Algorithm.named("DIRECT_GLce")
              .idea(
                  "DIRECT_GLc that also follows slightly infeasible points:"
                      + " better when the minimum lies on a constraint.")
              .paper(AUXILIARY)
              .scope(GENERAL)
              .defaulting(Option.EPT, BAND_EPT)
              .build(run -> FeasibleFirst.byViolation(run, Constrained::banded).withStartUpRow()),
          Algorithm.named("DIRECT_GLce_min")
              .idea("DIRECT_GLce with local searches, for smooth objectives and constraints.")
              .paper(AUXILIARY)
              .scope(GENERAL)
              .defaulting(Option.EPT, BAND_EPT)
              .build(Constrained::bandedAndRefined),
          Algorithm.named("DIRECT_NAS")
              .idea(
                  "DIRECT that values an infeasible box by its best feasible neighbour."
                      + " It suits few variables; for many, use DIRECT_GLh.")
              .paper(GABLONSKY)
              .scope(HIDDEN)
              .build(Constrained::byNeighbours),
          Algorithm.named("DIRECT_Barrier")
              .idea("DIRECT that gives every infeasible point a value of 1e9 or more.")
              .paper(GABLONSKY)
              .scope(HIDDEN)
              .trisecting(JONES, Constrained::barred),
          Algorithm.named("subDIRECT_Barrier")
              .idea("DIRECT_Barrier that also divides the infeasible boxes in a few iterations.")
              .paper(new Paper("Na, Lim and Han (2017)", "10.1016/j.energy.2017.03.047"))
              .scope(HIDDEN)
              .trisecting(JONES, boxes -> barred(boxes).with(new InfeasibleSubdivision(boxes))),
          Algorithm.named("DIRECT_GLh")
              .idea(
                  "DIRECT_GL that values an infeasible box by its distance from the best point,"
                      + " for simulations that fail at some points.")
              .paper(new Paper("Stripinis and Paulavicius (2021)", "10.1007/s11590-021-01726-z"))
              .scope(HIDDEN)
              .build(run -> FeasibleFirst.blindly(run, Constrained::surrogate).withStartUpRow()));

  private Constrained() {}

  private static DirectSearch penalized(SearchBuilder boxes) {
    Penalty penalty = new Penalty(boxes);
    return boxes.search(boxes.hull(boxes.target())).keyedBy(penalty).with(penalty);
  }

  private static DirectSearch auxiliary(SearchBuilder boxes, CentreValues samples) {
    Ranking scores = auxiliaryScores(boxes, samples);
    return twoFronts(boxes, scores, boxes.distanceFront(boxes.bestCentre()))
        .keyedBy(Constrained::valueAlone);
  }

  private static DirectSearch banded(SearchBuilder boxes, CentreValues samples) {
    AuxiliaryRanking scores = auxiliaryScores(boxes, samples, AdaptiveConstraintTolerance.widths());
    AdaptiveConstraintTolerance band = new AdaptiveConstraintTolerance(boxes, samples, scores);
    // The reference point can alternate between a feasible and an infeasible region. Each gets its
    // own index, which then sees only small moves.
    Selection inBand = boxes.distanceFront(band);
    Selection feasible = boxes.distanceFront(band);
    Selection nearest = picks -> (band.bestIsInfeasible() ? inBand : feasible).select(picks);
    return twoFronts(boxes, scores, nearest).keyedBy(Constrained::valueAlone).with(band);
  }

  private static Strategy bandedAndRefined(RunContext run) {
    LocalSearchOnStall local = new LocalSearchOnStall(run);
    // As in the reference toolbox's later releases, a search follows a feasibility phase at once.
    FeasibleFirst.Main main =
        (boxes, samples) ->
            banded(boxes, samples).with(boxes.partition.regions() > 1 ? local.atOnce() : local);
    return FeasibleFirst.byViolation(run, main).withStartUpRow();
  }

  private static AuxiliaryRanking auxiliaryScores(
      SearchBuilder boxes, CentreValues samples, double... widths) {
    return new AuxiliaryRanking(boxes.partition, boxes.run.arena(), samples, boxes.byValue, widths);
  }

  /** The reference toolbox orders the cuts by value, however large the violation. */
  private static double valueAlone(Batch batch, int sample) {
    double violation = batch.violation(sample);
    return violation == Double.POSITIVE_INFINITY ? violation : batch.value(sample);
  }

  private static DirectSearch twoFronts(SearchBuilder boxes, Ranking scores, Selection nearest) {
    return boxes.search(
        new NondominatedSelection(boxes.groups, scores).then(nearest).oldestFirst());
  }

  private static DirectSearch byNeighbours(RunContext run) {
    Trisection partition = new Trisection(run, JONES);
    NeighbourRanking values =
        new NeighbourRanking(run, partition, SearchBuilder.HULL_TIE, Barrier.HEIGHT);
    double ep = run.options().get(Option.EP);
    ConvexHullSelection hull =
        new ConvexHullSelection(
            partition.groups(), values, ImprovementTarget.below(values::incumbent, () -> ep));
    return new DirectSearch(run, partition, new LaggedHullSelection(hull), values::best)
        .keyedBy(Barrier.LEVEL)
        .with(updating(values::update));
  }

  private static DirectSearch barred(SearchBuilder boxes) {
    return boxes.search(boxes.hull(boxes.target())).keyedBy(new Barrier(boxes.partition));
  }

  private static DirectSearch surrogate(SearchBuilder boxes, CentreValues samples) {
    HiddenConstraintRanking scores =
        new HiddenConstraintRanking(
            boxes.run, boxes.partition, samples, boxes.byValue, Barrier.HEIGHT);
    return twoFronts(boxes, scores, boxes.distanceFront(boxes.bestCentre()))
        .keyedBy(scores)
        .with(updating(scores::update));
  }

  /** Runs a ranking's update after the start and after each iteration. */
  private static IterationHook updating(Runnable update) {
    return new IterationHook() {
      @Override
      public void afterStart() {
        update.run();
      }

      @Override
      public void afterDividing() {
        update.run();
      }
    };
  }
}
