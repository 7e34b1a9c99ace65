package jdgo.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.BiFunction;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.evaluation.StopSignal;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.partition.Partition;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.search.Landscape;
import jdgo.search.Method;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method of DIRECT_auto alone on its kind of problem: together they cover for each other. */
class MethodsTest {
  private static RecordedRun begunAtTheCentre(Objective f, int n) {
    RecordedRun trial = new RecordedRun(Problem.of(f, Bounds.cube(n, -1, 1)));
    trial.run.evaluator().reusePoints();
    UnitBatch first = new UnitBatch(trial.run);
    first.evaluate(first.bestPoint());
    return trial;
  }

  /** The method must reach 1e-6 within the budget. */
  private static void assertSolves(
      BiFunction<RunContext, LocalSearchRunner, Method> maker, Objective f, int n, int budget) {
    RecordedRun trial = begunAtTheCentre(f, n);
    Method method = maker.apply(trial.run, new LocalSearchRunner(trial.run));
    for (int turn = 0; turn < budget && trial.run.fMin() > 1e-6; turn++) {
      method.turn();
    }
    assertTrue(trial.countUntil(1e-6) <= budget, trial.countUntil(1e-6) + " evaluations");
  }

  /** A dip in every 0.2 along each axis, and the lowest at 0.37. */
  private static double rippled(double[] x) {
    return Arrays.stream(x)
        .map(t -> t - 0.37)
        .map(t -> t * t + 0.1 * (1 - StrictMath.cos(10 * Math.PI * t)))
        .sum();
  }

  /** A wide basin at the centre, and a deeper, narrow one at (0.7, -0.7). */
  private static double twoBasins(double[] x) {
    double narrow = (x[0] - 0.7) * (x[0] - 0.7) + (x[1] + 0.7) * (x[1] + 0.7);
    return Math.min(0.1 + x[0] * x[0] + x[1] * x[1], 10 * narrow);
  }

  @Test
  void coordinateSearchSolvesASeparableProblem() {
    Objective floored = x -> rippled(x) - 0.01;
    assertSolves((run, descents) -> new CoordinateSearch(run), floored, 10, 150);
  }

  @Test
  void theResponseSurfaceSeesThroughRipples() {
    assertSolves(ResponseSurfaceSearch::new, MethodsTest::rippled, 6, 400);
  }

  @Test
  void hopsLeaveALocalMinimumForItsNeighbour() {
    assertSolves(
        (run, searches) -> new BasinHopping(run, searches, 0), MethodsTest::rippled, 3, 1600);
  }

  @Test
  void randomStartsFindANarrowBasin() {
    assertSolves(
        (run, searches) -> new RandomMultistart(run, searches, 0), MethodsTest::twoBasins, 2, 90);
  }

  @Test
  void cmaEsLearnsTheShapeOfAKinkedValley() {
    Objective valley = x -> Math.abs(x[0] + x[1] + x[2] - 0.9) + 300 * Math.sqrt(across(x));
    assertSolves((run, descents) -> RestartCmaEs.local(run), valley, 3, 2000);
  }

  private static double across(double[] x) {
    return (x[0] - x[1]) * (x[0] - x[1]) + (x[1] - x[2]) * (x[1] - x[2]);
  }

  @Test
  void growingPopulationsSolveARippledProblem() {
    assertSolves((run, descents) -> RestartCmaEs.global(run), MethodsTest::rippled, 4, 5000);
  }

  @Test
  void fewSearchesFromAPartitionFindBothBasins() {
    RecordedRun trial = new RecordedRun(Problem.of(MethodsTest::twoBasins, Bounds.cube(2, -1, 1)));
    Partition partition = new Trisection(trial.run, TrisectionRule.JONES);
    LocalSearchRunner descents = new LocalSearchRunner(trial.run);
    Method basins =
        new BestFirstMultistart(trial.run, new StartQueue(trial.run, partition), descents);
    Batch batch = trial.run.evaluator().newBatch();
    for (int region = -1; region < 5; region++) {
      if (region < 0) {
        partition.proposeFirst(batch);
      } else {
        partition.propose(region, batch);
      }
      trial.run.evaluator().evaluate(batch);
      partition.commit(batch, Batch::value);
      batch.clear();
    }
    int turns = 0;
    while (turns < 100 && basins.turn()) {
      turns++;
    }
    assertEquals(0, trial.run.fMin(), 1e-9);
    assertTrue(descents.basins().searches() <= 3);
    assertTrue(turns <= partition.regions(), "A sample has at most one turn");
  }

  @ParameterizedTest
  @CsvSource({"2, false", "1, true"})
  void refinementTellsAKinkFromASmoothMinimumAndThenRests(double power, boolean rough) {
    Objective f = x -> Arrays.stream(x).map(t -> Math.pow(Math.abs(t - 0.3), power)).sum();
    RecordedRun trial = begunAtTheCentre(f, 2);
    LocalSearchRunner descents = new LocalSearchRunner(trial.run);
    IncumbentRefinement polish = new IncumbentRefinement(trial.run, descents);
    assertTrue(polish.turn());
    assertEquals(0, trial.run.fMin(), 1e-6);
    assertEquals(rough, polish.landscape() == Landscape.ROUGH);
    assertEquals(rough ? 2 : 1, descents.basins().searches());
    assertTrue(descents.hasRefinedTheIncumbent());
    assertFalse(polish.turn());
  }

  /**
   * The minima are rings around the lowest one, so no hop from a single one is likely to hit it.
   */
  @Test
  void hopsFindTheCentreOfRingsOfMinima() {
    Objective rings =
        x -> {
          double radius = Math.sqrt(Arrays.stream(x).map(t -> (t - 0.2) * (t - 0.2)).sum());
          return 1 - StrictMath.cos(10 * Math.PI * radius) + 5 * radius * radius;
        };
    assertSolves((run, searches) -> new BasinHopping(run, searches, 0), rings, 8, 6000);
  }

  /** One variable has a second, lower well, far from the start. */
  @Test
  void hopsMoveOneVariableAcrossItsRange() {
    Objective f =
        x -> {
          double far = Math.min(1 + x[4] * x[4], 300 * (x[4] - 0.9) * (x[4] - 0.9));
          return far + Arrays.stream(x, 0, 4).map(t -> 1 - StrictMath.exp(-1e4 * t * t)).sum();
        };
    assertSolves((run, searches) -> new BasinHopping(run, searches, 0), f, 5, 20_000);
  }

  @Test
  void aRandomHopIsAFractionOfTheCubeLong() {
    Problem problem = Problem.of(x -> Math.abs(x[0]), Bounds.cube(1, -0.5, 0.5));
    RecordedRun trial =
        new RecordedRun(problem, Options.defaults().with("localsearch", "none"), false);
    trial.evaluate(0.5);
    LocalSearchRunner searches = new LocalSearchRunner(trial.run);
    for (int instance = 2; instance < 1500; instance += 3) {
      new BasinHopping(trial.run, searches, instance).turn();
    }
    // Deviations from 0.02 to 0.25 have a mean of 0.091, and a normal draw has a length of 0.8.
    assertEquals(
        0.073, trial.samples.stream().mapToDouble(Sample::value).average().getAsDouble(), 0.01);
  }

  @Test
  void theGainsOfAllLinesAreTriedTogetherAtOnce() {
    RecordedRun trial = begunAtTheCentre(x -> x[0] + x[1] + x[2], 3);
    new CoordinateSearch(trial.run).turn();
    assertEquals(1 + 3 + 1, trial.samples.size());
    assertEquals(3 * trial.samples.get(1).value(), trial.run.fMin(), 1e-12);
  }

  @Test
  void aMethodStopsTheRunOnItsTarget() {
    Problem problem = Problem.of(x -> x[0], Bounds.cube(1, 0, 1));
    RecordedRun trial = new RecordedRun(problem, Options.defaults().target(0, 1), false);
    UnitBatch trials = new UnitBatch(trial.run);
    trials.evaluate(new double[] {0.5});
    assertThrows(StopSignal.class, () -> trials.evaluate(new double[] {0}));
  }
}
