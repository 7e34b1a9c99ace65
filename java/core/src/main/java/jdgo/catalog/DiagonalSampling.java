package jdgo.catalog;

import java.util.Arrays;
import java.util.List;
import jdgo.direct.BestSampleValue;
import jdgo.direct.DirectSearch;
import jdgo.direct.GlobalPhase;
import jdgo.direct.LocalSearchOnStall;
import jdgo.direct.SearchBuilder;
import jdgo.direct.StallCounter;
import jdgo.evaluation.RunContext;
import jdgo.model.Option;
import jdgo.partition.DiagonalBoxes;
import jdgo.partition.DiagonalRule;
import jdgo.selection.GlbSolveSelection;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.SizeCutoff;

/** The algorithms for a box that sample two points on a diagonal of each box. */
final class DiagonalSampling {
  private static final Paper BIASED_BISECTION =
      new Paper("Paulavicius, Sergeyev, Kvasov and Zilinskas (2020)", "10.1016/j.eswa.2019.113052");

  /** How far above the chord a candidate may lie. */
  static final double SLACK = 1e-8;

  static final List<Algorithm> ALL =
      Arrays.asList(
          Algorithm.named("BIRECT")
              .idea("Halves boxes, and samples two points on a diagonal of each.")
              .paper(
                  new Paper(
                      "Paulavicius, Chiter and Zilinskas (2018)", "10.1007/s10898-016-0485-6"))
              .realsOnly()
              .build(DiagonalSampling::bisecting),
          Algorithm.named("Gb_BIRECT")
              .idea("BIRECT that mostly divides large boxes once it stalls.")
              .paper(BIASED_BISECTION)
              .realsOnly()
              .build(DiagonalSampling::globallyBiased),
          Algorithm.named("BIRMIN")
              .idea("Gb_BIRECT that divides one box per size, and searches locally when it stalls.")
              .paper(BIASED_BISECTION)
              .realsOnly()
              .build(DiagonalSampling::hybrid),
          Algorithm.named("ADC")
              .idea("Samples two opposite corners of each box, and searches globally on a stall.")
              .paper(new Paper("Sergeyev and Kvasov (2006)", "10.1137/040621132"))
              .realsOnly()
              .defaulting(Option.EP, 1e-5)
              .build(DiagonalSampling::adaptiveCurves));

  private DiagonalSampling() {}

  private static DirectSearch bisecting(RunContext run) {
    SearchBuilder boxes = new SearchBuilder(run, new DiagonalBoxes(run, DiagonalRule.BISECTED));
    return boxes.search(chord(boxes, boxes.target()));
  }

  private static DirectSearch globallyBiased(RunContext run) {
    SearchBuilder boxes = new SearchBuilder(run, new DiagonalBoxes(run, DiagonalRule.BISECTED));
    StallCounter stall = new StallCounter(boxes.byValue::record);
    SizeCutoff bias = stall.periodicBias(2L * run.space().dimension(), 10);
    GlbSolveSelection chord = chord(boxes, boxes.target());
    return boxes.search(chord.withCutoff(bias)).with(stall);
  }

  private static DirectSearch hybrid(RunContext run) {
    SearchBuilder boxes = new SearchBuilder(run, new DiagonalBoxes(run, DiagonalRule.BISECTED));
    BestSampleValue sampled = BestSampleValue.least();
    StallCounter stall = new StallCounter(sampled);
    SizeCutoff bias = stall.periodicBias(5L * run.space().dimension(), 5);
    GlbSolveSelection chord = boxes.oldestUnderChord(SearchBuilder.GLB_SOLVE_TIE, SLACK);
    return boxes
        .search(chord.withCutoff(bias))
        .keyedBy(sampled)
        .with(stall)
        .with(new LocalSearchOnStall(run));
  }

  private static DirectSearch adaptiveCurves(RunContext run) {
    SearchBuilder boxes = new SearchBuilder(run, new DiagonalBoxes(run, DiagonalRule.TRISECTED));
    BestSampleValue incumbent = BestSampleValue.fromCornerSum();
    StallCounter stall = new StallCounter(incumbent);
    GlbSolveSelection chord = chord(boxes, boxes.targetBelow(incumbent));
    chord.withCutoff(new GlobalPhase(boxes, stall)).neverBeyondCutoff();
    return boxes.search(chord).keyedBy(incumbent).with(stall);
  }

  private static GlbSolveSelection chord(SearchBuilder boxes, ImprovementTarget target) {
    return boxes.chord(SearchBuilder.GLB_SOLVE_TIE, target, GlbSolveSelection.Scan.OPEN, SLACK);
  }
}
