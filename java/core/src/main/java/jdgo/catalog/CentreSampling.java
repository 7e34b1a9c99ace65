package jdgo.catalog;

import static jdgo.partition.TrisectionRule.GLB_SOLVE;
import static jdgo.partition.TrisectionRule.JONES;

import java.util.Arrays;
import java.util.List;
import jdgo.direct.AdaptiveEpsilon;
import jdgo.direct.DirectSearch;
import jdgo.direct.GatedBias;
import jdgo.direct.LocalSearchAfterGain;
import jdgo.direct.LocalSearchFromEveryPick;
import jdgo.direct.MultilevelCycle;
import jdgo.direct.SearchBuilder;
import jdgo.direct.ValueScale;
import jdgo.model.Option;
import jdgo.partition.BoxSize;
import jdgo.partition.SymmetryFilter;
import jdgo.partition.TrisectionRule;
import jdgo.selection.GlbSolveSelection;
import jdgo.selection.GlbSolveSelection.Scan;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.Selection;

/** The algorithms for a box that sample the centres of trisected boxes. */
final class CentreSampling {
  private static final Paper FRONTS =
      new Paper("Stripinis, Paulavicius and Zilinskas (2018)", "10.1007/s11590-017-1228-4");
  private static final Paper SCALING =
      new Paper("Finkel and Kelley (2006)", "10.1007/s10898-006-9029-9");
  private static final Paper SYMMETRY =
      new Paper("Grbic, Nyarko and Scitovski (2013)", "10.1007/s10898-012-0020-3");
  private static final Paper MULTILEVEL =
      new Paper("Liu, Zeng and Yang (2015)", "10.1007/s10898-014-0241-8");

  /** The tolerance for ties, and the slack above the chord, in glbSolve's descendants. */
  private static final double TIGHT = 1e-12;

  static final List<Algorithm> ALL =
      Arrays.asList(
          Algorithm.named("DIRECT")
              .idea("Divides the boxes that could hold the minimum for some Lipschitz constant.")
              .paper(new Paper("Jones, Perttunen and Stuckman (1993)", "10.1007/BF00941892"))
              .trisecting(JONES, boxes -> boxes.search(boxes.hull(boxes.target()))),
          Algorithm.named("DIRECT_restart")
              .idea("DIRECT with ep = 0, which searches globally for a while when it stalls.")
              .paper(new Paper("Finkel and Kelley (2004)", ""))
              .trisecting(JONES, CentreSampling::restarting),
          Algorithm.named("DIRECT_m")
              .idea("DIRECT that scales ep by the median value, so f + c works like f.")
              .paper(SCALING)
              .trisecting(JONES, CentreSampling::medianScaled),
          Algorithm.named("DIRECTl")
              .idea("Groups boxes by their longest side and divides one of each: more local.")
              .paper(new Paper("Gablonsky and Kelley (2001)", "10.1023/A:1017930332101"))
              .trisecting(JONES.sizedBy(BoxSize.LONGEST_SIDE), CentreSampling::locallyBiased),
          Algorithm.named("DIRECT_rev")
              .idea("Cuts one side at a time, and searches locally after each improvement.")
              .paper(new Paper("Jones (2001)", "10.1007/0-306-48332-7_93"))
              .defaulting(Option.EP, 0.01)
              .trisecting(JONES.along(TrisectionRule.Sides.LOWEST), CentreSampling::revised),
          Algorithm.named("DIRECT_a")
              .idea("DIRECT that scales ep by the mean value, so f + c works like f.")
              .paper(SCALING)
              .trisecting(JONES, CentreSampling::meanScaled),
          Algorithm.named("DIRMIN")
              .idea("DIRECT with a local search from every box that it selects.")
              .paper(new Paper("Liuzzi, Lucidi and Piccialli (2010)", "10.1007/s10589-008-9217-2"))
              .trisecting(JONES, CentreSampling::multistart),
          Algorithm.named("PLOR")
              .idea("Divides only the largest and the smallest of the boxes that DIRECT selects.")
              .paper(new Paper("Mockus et al. (2017)", "10.1007/s10898-015-0364-6"))
              .trisecting(JONES, boxes -> boxes.search(boxes.hullEnds(boxes.target()))),
          Algorithm.named("glbSolve")
              .idea("DIRECT as Bjorkman and Holmstrom implemented it, with their convex hull.")
              .paper(new Paper("Bjorkman and Holmstrom (1999)", ""))
              .trisecting(GLB_SOLVE, CentreSampling::glbSolve),
          Algorithm.named("glbSolve_sym")
              .idea("Only for symmetric objectives: drops the boxes outside x1 >= x2 >= ... >= xn.")
              .paper(SYMMETRY)
              .trisecting(
                  symmetric(SymmetryFilter.WEAK), boxes -> boxes.search(mergingChord(boxes))),
          Algorithm.named("glbSolve_sym2")
              .idea("Only for symmetric objectives: also drops boxes that just touch the diagonal.")
              .paper(SYMMETRY)
              .trisecting(
                  symmetric(SymmetryFilter.STRICT), boxes -> boxes.search(mergingChord(boxes))),
          Algorithm.named("MrDIRECT")
              .idea("DIRECT that cycles between all boxes, the smaller ones and the smallest.")
              .paper(MULTILEVEL)
              .trisecting(JONES, CentreSampling::multilevel),
          Algorithm.named("MrDIRECT075")
              .idea("MrDIRECT with a different ep at each level of its cycle.")
              .paper(MULTILEVEL)
              .trisecting(JONES, CentreSampling::multilevelChord),
          Algorithm.named("Gb_glbSolve")
              .idea("glbSolve that mostly divides large boxes once it stalls.")
              .paper(new Paper("Paulavicius et al. (2014)", "10.1007/s10898-014-0180-4"))
              .trisecting(GLB_SOLVE, CentreSampling::globallyBiased),
          Algorithm.named("Aggressive_DIRECT")
              .idea("Divides the best box of every size: large batches for many workers.")
              .paper(new Paper("Baker et al. (2000)", ""))
              .trisecting(JONES, boxes -> boxes.search(boxes.leaders())),
          Algorithm.named("DIRECT_G")
              .idea("Divides each box that has a lower value than all larger ones: more global.")
              .paper(FRONTS)
              .trisecting(JONES, boxes -> boxes.search(boxes.valueFront().oldestFirst())),
          Algorithm.named("DIRECT_L")
              .idea("Divides each box that is nearer to the best point than all larger ones.")
              .paper(FRONTS)
              .trisecting(JONES, CentreSampling::byDistance),
          Algorithm.named("DIRECT_GL")
              .idea(
                  "Divides the boxes that DIRECT_G or DIRECT_L would divide:"
                      + " a safe choice when there are many local minima.")
              .paper(FRONTS)
              .trisecting(JONES, CentreSampling::byValueAndDistance));

  private CentreSampling() {}

  private static DirectSearch restarting(SearchBuilder boxes) {
    AdaptiveEpsilon epsilon = new AdaptiveEpsilon(boxes.byValue::record);
    ImprovementTarget target = ImprovementTarget.below(boxes.byValue::record, epsilon::epsilon);
    return boxes.search(boxes.hull(target)).with(epsilon);
  }

  private static DirectSearch medianScaled(SearchBuilder boxes) {
    return boxes.search(boxes.hull(boxes.target().scaledBy(ValueScale.medianScale(boxes))));
  }

  private static DirectSearch meanScaled(SearchBuilder boxes) {
    return boxes.search(boxes.hull(boxes.target().scaledBy(ValueScale.meanScale(boxes))));
  }

  private static DirectSearch locallyBiased(SearchBuilder boxes) {
    return boxes.search(boxes.hull(boxes.byValue.leaders(), boxes.target()));
  }

  private static DirectSearch revised(SearchBuilder boxes) {
    LocalSearchAfterGain local = new LocalSearchAfterGain(boxes);
    return boxes.search(boxes.hull(boxes.targetBelow(local::incumbent))).with(local);
  }

  private static DirectSearch multistart(SearchBuilder boxes) {
    LocalSearchFromEveryPick local = new LocalSearchFromEveryPick(boxes);
    return boxes.search(boxes.hull(boxes.targetBelow(local::incumbent))).with(local);
  }

  private static DirectSearch glbSolve(SearchBuilder boxes) {
    return boxes.search(boxes.chord(0, boxes.target(), Scan.SHORT, TIGHT));
  }

  private static TrisectionRule symmetric(SymmetryFilter symmetry) {
    return GLB_SOLVE.sizedBy(BoxSize.RADIUS).keeping(symmetry);
  }

  private static DirectSearch globallyBiased(SearchBuilder boxes) {
    GatedBias bias = new GatedBias(boxes.byValue::record, 0.01);
    return boxes.search(mergingChord(boxes).withCutoff(bias)).with(bias);
  }

  private static GlbSolveSelection mergingChord(SearchBuilder boxes) {
    return boxes.chord(TIGHT, boxes.target(), Scan.MERGED, TIGHT);
  }

  private static DirectSearch multilevel(SearchBuilder boxes) {
    MultilevelCycle cycle = new MultilevelCycle(boxes.partition, 1e-4, 1e-4, 1e-4);
    return boxes.search(boxes.hull(targetWithin(boxes, cycle))).with(cycle);
  }

  private static DirectSearch multilevelChord(SearchBuilder boxes) {
    // The paper has 1e-7 for the middle level; the published figures come from 1e-2.
    MultilevelCycle cycle = new MultilevelCycle(boxes.partition, 1e-5, 1e-2, 0);
    return boxes.search(boxes.chord(0, targetWithin(boxes, cycle), Scan.MERGED, 1e-8)).with(cycle);
  }

  private static ImprovementTarget targetWithin(SearchBuilder boxes, MultilevelCycle cycle) {
    return ImprovementTarget.below(boxes.byValue::record, cycle::epsilon)
        .from(cycle::firstPosition);
  }

  private static DirectSearch byDistance(SearchBuilder boxes) {
    return boxes.search(boxes.distanceFront(boxes.bestCentre()).oldestFirst());
  }

  private static DirectSearch byValueAndDistance(SearchBuilder boxes) {
    // The reference toolbox measures from the box that was best one iteration earlier.
    Selection nearest =
        boxes.distanceFront(boxes.bestCentre().lagging(boxes.partition.dimension()));
    return boxes.search(boxes.valueFront().reversed().then(nearest.reversed()));
  }
}
