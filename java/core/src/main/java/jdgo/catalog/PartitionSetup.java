package jdgo.catalog;

import jdgo.direct.RepeatedDivision;
import jdgo.direct.SearchBuilder;
import jdgo.evaluation.RunContext;
import jdgo.linear.LinearRegion;
import jdgo.partition.DiagonalBoxes;
import jdgo.partition.DiagonalRule;
import jdgo.partition.DomainMap;
import jdgo.partition.HalrectBoxes;
import jdgo.partition.Partition;
import jdgo.partition.SharedSamples;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.partition.ValueAggregation;
import jdgo.ranking.ReferencePoint;

/** A composition's partition in one run, with what the other slots need to know of it. */
final class PartitionSetup {
  final SearchBuilder parts;

  /** The run's best point, in the partition's cube. */
  final ReferencePoint best;

  /** The further cuts that belong to a division; null if there are none. */
  final RepeatedDivision.Rule furtherCuts;

  private PartitionSetup(
      SearchBuilder parts, ReferencePoint best, RepeatedDivision.Rule furtherCuts) {
    this.parts = parts;
    this.best = best;
    this.furtherCuts = furtherCuts;
  }

  private static PartitionSetup of(
      RunContext run, Partition boxes, RepeatedDivision.Rule furtherCuts) {
    SearchBuilder parts = new SearchBuilder(run, boxes);
    return new PartitionSetup(parts, parts.bestPoint(run.space()::toUnit), furtherCuts);
  }

  /** Builds the partition that a composition names. */
  static PartitionSetup of(RunContext run, CompositionChoices.Cut cut, ValueAggregation score) {
    switch (cut) {
      case TRISECT:
        return of(run, new Trisection(run, TrisectionRule.JONES), null);
      case TRISECT_ONE:
        TrisectionRule oneSide = TrisectionRule.JONES.along(TrisectionRule.Sides.LEAST_CUT);
        return of(run, new Trisection(run, oneSide), null);
      case TRISECT_DIAGONAL:
        SharedSamples vertices = new SharedSamples(run, () -> DomainMap.of(run.space()));
        return of(run, new DiagonalBoxes(run, DiagonalRule.TRISECTED, score, vertices), null);
      case BISECT:
        return halves(run, score);
      case BISECT_DIAGONAL:
        return of(run, new DiagonalBoxes(run, DiagonalRule.BISECTED, score, null), null);
      default:
        return vertexHalves(run, score);
    }
  }

  /**
   * A half that contains the best sample is cut again, at most once for each longest side of the
   * selected box. As in the reference toolbox, only the upper half is tested.
   */
  private static PartitionSetup halves(RunContext run, ValueAggregation score) {
    HalrectBoxes halves = new HalrectBoxes(run, score);
    int n = halves.dimension();
    RepeatedDivision.Rule upperHalf =
        (children, round) -> {
          int upper = children.last();
          int longestSides = n - (halves.group(upper) - round) % n;
          return round <= longestSides && halves.containsBestSample(upper) ? upper : Partition.NONE;
        };
    return of(run, halves, upperHalf);
  }

  /** The better half is cut again until it is a cube. */
  private static PartitionSetup vertexHalves(RunContext run, ValueAggregation score) {
    SharedSamples samples = new SharedSamples(run, LinearRegion.domainMap(run));
    Partition boxes = new DiagonalBoxes(run, DiagonalRule.TO_VERTEX, score, samples);
    SearchBuilder parts = new SearchBuilder(run, boxes);
    return new PartitionSetup(
        parts,
        parts.bestPoint(x -> samples.domainMap().toUnit(x)),
        (children, round) -> {
          boolean second = boxes.value(children.get(1)) < boxes.value(children.get(0));
          int better = children.get(second ? 1 : 0);
          return boxes.group(better) % boxes.dimension() == 0 ? Partition.NONE : better;
        });
  }
}
