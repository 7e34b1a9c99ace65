package jdgo.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import jdgo.evaluation.Batch;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.Notices;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.partition.CentredSimplices;
import jdgo.partition.CubeTriangulation;
import jdgo.partition.DiagonalBoxes;
import jdgo.partition.DiagonalRule;
import jdgo.partition.Partition;
import jdgo.partition.Simplices;
import jdgo.partition.VertexSimplices;
import jdgo.ranking.Candidates;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.ranking.OldestCandidate;
import jdgo.ranking.ValueRanking;
import jdgo.store.Arena;
import jdgo.store.IntList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GlbSolveSelectionTest {
  private static final int SEEDS = Integer.getInteger("seeds", 24);
  private static final int REGIONS = Integer.getInteger("regions", 1000);
  private static final double EP = 1e-4;

  enum Regions {
    HALVES,
    EARLIEST_HALVES,
    THIRDS,
    CENTRED,
    NOISY_CENTRED,
    CORNERED
  }

  @ParameterizedTest
  @EnumSource(Regions.class)
  void picksWhatAScanOfAllRegionsPicks(Regions kind) {
    int firstPointsDropped = 0;
    int emptyChords = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      GlbSolveSelectionTwin twin = compare(kind, seed);
      firstPointsDropped += twin.firstPointsDropped;
      emptyChords += twin.emptyChords;
    }
    assertTrue(firstPointsDropped > 0 && emptyChords > 0, "the odd cases were met");
  }

  private static GlbSolveSelectionTwin compare(Regions kind, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(4);
    Problem problem = Problem.of(objective(seed, random), Bounds.cube(n, -1, 2));
    JavaBackend caller = new JavaBackend(problem, false);
    RunContext run =
        new RunContext(
            ProblemSpec.of(problem),
            Options.defaults(),
            Options.defaults(),
            caller,
            new Arena(),
            new Notices(),
            false);
    Partition partition = partition(kind, run);
    ValueRanking byValue = ValueRanking.of(partition, run.arena());
    boolean earliest = kind == Regions.EARLIEST_HALVES;
    Candidates candidates =
        earliest
            ? new OldestCandidate(partition, byValue, run.arena(), 1e-12)
            : byValue.within(1e-12);
    double slack = random.nextBoolean() ? 1e-8 : 1e-12;
    ImprovementTarget target = ImprovementTarget.below(run.evaluator()::incumbentValue, () -> EP);
    GlbSolveSelection chord =
        new GlbSolveSelection(
            partition.groups(), candidates, target, GlbSolveSelection.Scan.OPEN, slack);
    GlbSolveSelectionTwin twin =
        new GlbSolveSelectionTwin(partition, slack, earliest, kind == Regions.THIRDS);
    if (kind == Regions.THIRDS) {
      chord.neverBeyondCutoff();
    }
    GroupMinimumIndex index = null;
    if (partition instanceof Simplices) {
      index = new GroupMinimumIndex(partition, ((Simplices) partition).sizeTree(), byValue);
      chord.prunedBy(index);
    }
    Batch batch = run.evaluator().newBatch();
    partition.proposeFirst(batch);
    for (int round = 0; partition.regions() < REGIONS && round < REGIONS / 8; round++) {
      run.evaluator().evaluate(batch);
      partition.commit(batch, Batch::value);
      batch.clear();
      int quarters = 1 + random.nextInt(4);
      int extra = random.nextInt(10) == 0 ? 3 : 0;
      IntUnaryOperator cutoff = toPivot -> toPivot * quarters / 4 + extra;
      IntList picks = new IntList();
      chord.withCutoff((toPivot, score) -> cutoff.applyAsInt(toPivot)).select(picks);
      assertEquals(
          twin.select(run.evaluator().incumbentValue(), EP, cutoff),
          Arrays.stream(picks.toArray()).boxed().collect(Collectors.toList()),
          "seed " + seed + ", round " + round);
      if (index != null) {
        assertEquals(byValue.best(), index.best());
      }
      Arrays.stream(picks.toArray()).forEach(region -> partition.propose(region, batch));
    }
    return twin;
  }

  private static Partition partition(Regions kind, RunContext run) {
    CubeTriangulation triangulation = new CubeTriangulation(run.space());
    switch (kind) {
      case CENTRED:
        return new CentredSimplices(run, () -> triangulation, CentredSimplices.Sizes.ROUNDED);
      case NOISY_CENTRED:
        return new CentredSimplices(run, () -> triangulation, CentredSimplices.Sizes.NOISY);
      case CORNERED:
        return new VertexSimplices(run, () -> triangulation);
      default:
        return new DiagonalBoxes(
            run, kind == Regions.THIRDS ? DiagonalRule.TRISECTED : DiagonalRule.BISECTED);
    }
  }

  /**
   * A wavy function, or a variant that provokes rounding and ties: steps, near ties, a plane,
   * extreme scales.
   */
  private static Objective objective(int seed, SplittableRandom random) {
    double shift = random.nextDouble();
    Objective waves = x -> Arrays.stream(x).map(v -> v * v + StrictMath.sin(9 * (v - shift))).sum();
    switch (seed % 8) {
      case 0:
        return x -> Math.floor(3 * waves.value(x));
      case 1:
        return x -> Math.floor(waves.value(x)) + 1e-12 * waves.value(x);
      case 2:
        return x -> Arrays.stream(x).sum();
      case 3:
        return x -> 1e9 * waves.value(x);
      case 4:
        return x -> 1e300 * waves.value(x);
      case 5:
        return x -> 1e-7 * waves.value(x);
      default:
        return waves;
    }
  }
}
