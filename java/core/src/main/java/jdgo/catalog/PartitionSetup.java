package jdgo.catalog;

import java.util.function.Supplier;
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

  private static PartitionSetup of(SearchBuilder parts, RepeatedDivision.Rule furtherCuts) {
    return new PartitionSetup(parts, parts.bestPoint(parts.run.space()::toUnit), furtherCuts);
  }

  static PartitionSetup thirds(RunContext run, TrisectionRule.Sides sides) {
    return of(SearchBuilder.trisection(run, TrisectionRule.JONES.along(sides)), null);
  }

  static PartitionSetup diagonalThirds(RunContext run, ValueAggregation score) {
    Supplier<DomainMap> domainMap = () -> DomainMap.of(run.space());
    SharedSamples vertices = new SharedSamples(run, domainMap);
    return of(
        new SearchBuilder(run, new DiagonalBoxes(run, DiagonalRule.TRISECTED, score, vertices)),
        null);
  }

  static PartitionSetup diagonalHalves(RunContext run, ValueAggregation score) {
    return of(
        new SearchBuilder(run, new DiagonalBoxes(run, DiagonalRule.BISECTED, score, null)), null);
  }

  /**
   * A half that contains the best sample is cut again, at most once for each longest side of the
   * selected box. As in the reference toolbox, only the upper half is tested.
   */
  static PartitionSetup halves(RunContext run, ValueAggregation score) {
    HalrectBoxes halves = new HalrectBoxes(run, score);
    int n = halves.dimension();
    return of(
        new SearchBuilder(run, halves),
        (children, round) -> {
          int upper = children.last();
          int longestSides = n - (halves.group(upper) - round) % n;
          return round <= longestSides && halves.containsBestSample(upper) ? upper : Partition.NONE;
        });
  }

  /** The better half is cut again until it is a cube. */
  static PartitionSetup vertexHalves(RunContext run, ValueAggregation score) {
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
