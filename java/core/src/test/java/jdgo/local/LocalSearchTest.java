package jdgo.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.SplittableRandom;
import jdgo.evaluation.Sample;
import jdgo.evaluation.StopSignal;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Stop;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every local solver promises. */
final class LocalSearchTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"sqp", "neldermead", "bobyqa"})
  @interface EverySolver {}

  private static Problem cube(int n, Objective objective) {
    return Problem.of(objective, Bounds.cube(n, -2, 3));
  }

  @EverySolver
  void findsTheMinimumWhateverTheScaleOfTheValues(String solver) {
    double[][] scalesAndShifts = {{1, 0}, {1e-20, 0}, {1e300, 0}, {1e-300, 0}, {1, 1e9}};
    for (int n : new int[] {1, 2, 6}) {
      for (double[] map : scalesAndShifts) {
        Sample end =
            new RecordedRun(cube(n, x -> map[0] * RecordedRun.bowl(x) + map[1])).fromCentre(solver);
        assertEquals(
            0, RecordedRun.bowl(end.x()), map[1] == 0 ? 1e-11 : 1e-5, n + Arrays.toString(map));
      }
    }
  }

  @EverySolver
  void endsOnTheBoundsThatHoldTheMinimum(String solver) {
    Bounds bounds = Bounds.of(new double[] {-2, -2, 7}, new double[] {0.5, 2, 7});
    Problem problem = Problem.of(x -> RecordedRun.rosenbrock(Arrays.copyOf(x, 2)), bounds);
    assertArrayEquals(
        new double[] {0.5, 0.25, 7}, new RecordedRun(problem).fromCentre(solver).x(), 1e-6);
  }

  @EverySolver
  void givesUpSoonWhereThereIsNothingToFind(String solver) {
    for (double value : new double[] {0, 5, -1e300, Double.NaN}) {
      RecordedRun trial = new RecordedRun(cube(3, x -> value));
      assertArrayEquals(trial.centre(), trial.fromCentre(solver).x());
      trial.assertAtMost(solver.equals("bobyqa") ? 100 : 7);
    }
  }

  @EverySolver
  void findsAMinimumAtTheEdgeOfTheValues(String solver) {
    Problem problem = cube(2, x -> x[0] < 0.4 ? Double.NaN : RecordedRun.bowl(x));
    RecordedRun trial = new RecordedRun(problem);
    // On the line x(1) = 0.4 the least value is 0.05 / 3.
    assertEquals(
        0.05 / 3, LocalSearch.of(trial.run, solver).from(new double[] {2, 2}).value(), 1e-3);
    trial.assertAtMost(1500);
  }

  @EverySolver
  void leavesAStartWithoutAValue(String solver) {
    Problem problem = cube(2, x -> x[0] > 0.45 ? Double.NaN : RecordedRun.bowl(x));
    assertEquals(0, new RecordedRun(problem).fromCentre(solver).value(), 1e-10);
  }

  @EverySolver
  void holdsWholeNumbers(String solver) {
    RecordedRun trial =
        new RecordedRun(cube(3, RecordedRun::bowl), Options.defaults().integers(1), false);
    Sample end = LocalSearch.of(trial.run, solver).from(new double[] {1, 2, 1});
    assertTrue(trial.samples.stream().allMatch(sample -> sample.x()[1] == 2));
    assertEquals(1.7 * 1.7 * 17 / 7, end.value(), 1e-9);
  }

  @EverySolver
  void worksOnALogScale(String solver) {
    Objective objective =
        x -> RecordedRun.bowl(Arrays.stream(x).map(v -> Math.log10(v) + 5).toArray());
    Problem problem = Problem.of(objective, Bounds.cube(2, 1e-8, 1e3));
    RecordedRun trial = new RecordedRun(problem, Options.defaults().logScale(0, 1), false);
    assertEquals(0, trial.fromCentre(solver).value(), 1e-10);
  }

  @EverySolver
  void endsFeasibleFromAnInfeasibleStart(String solver) {
    Problem problem =
        Problem.of(x -> x[0] + x[1], Bounds.cube(2, -2, 6))
            .withConstraints(1, 0, (x, g, h) -> g[0] = x[0] * x[0] + x[1] * x[1] - 2);
    for (boolean hidden : new boolean[] {false, true}) {
      Sample end = new RecordedRun(problem, Options.defaults(), hidden).fromCentre(solver);
      assertTrue(end.isFeasible());
      assertEquals(-2, end.value(), solver.equals("neldermead") ? 1e-3 : 1e-6);
    }
  }

  @EverySolver
  void doesNotPayForAKnownStart(String solver) {
    RecordedRun trial = new RecordedRun(cube(3, RecordedRun::bowl));
    LocalSearch search = LocalSearch.of(trial.run, solver);
    double[] x = {0.1, 0.7, 1.3};
    assertTrue(search.isNewStart(x));
    search.radius(0.01).from(new Sample(x, RecordedRun.bowl(x), 0, new double[0]));
    assertFalse(trial.samples.stream().anyMatch(sample -> Arrays.equals(sample.x(), x)));
    assertFalse(search.isNewStart(x));
  }

  @EverySolver
  void keepsItsCapAndObeysItsWatch(String solver) {
    for (int cap = 0; cap < 30; cap++) {
      RecordedRun trial = new RecordedRun(cube(4, RecordedRun::rosenbrock));
      Sample end = LocalSearch.of(trial.run, solver).atMost(cap).from(trial.centre());
      trial.assertAtMost(cap);
      assertTrue(trial.samples.size() > cap - 4);
      assertEquals(trial.run.evaluator().incumbentValue(), end.value());
    }
    RecordedRun trial = new RecordedRun(cube(4, RecordedRun::rosenbrock));
    LocalSearch.of(trial.run, solver)
        .watchedBy((best, count) -> best.value() > 1)
        .from(trial.centre());
    assertEquals(trial.countUntil(1), trial.samples.size(), 3);
  }

  @EverySolver
  void haltsTheRunAtItsBudgetAndAtItsTarget(String solver) {
    RecordedRun capped = new RecordedRun(cube(4, RecordedRun::rosenbrock));
    capped.run.evaluator().cap(23);
    assertEquals(
        Stop.MAXEVALS, assertThrows(StopSignal.class, () -> capped.fromCentre(solver)).stop());
    assertEquals(23, capped.samples.size());
    RecordedRun aimed =
        new RecordedRun(cube(4, RecordedRun::rosenbrock), Options.defaults().target(0, 1), false);
    assertEquals(
        Stop.TARGET, assertThrows(StopSignal.class, () -> aimed.fromCentre(solver)).stop());
    assertEquals(aimed.countUntil(0.01), aimed.samples.size(), 3);
  }

  @EverySolver
  void returnsTheBestOfItsPointsOnErraticProblems(String solver) {
    double[] oddities = {Double.NaN, Double.NEGATIVE_INFINITY, 1.7e308, -1.7e308, 1e-310, 0, 1e25};
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double rate = random.nextDouble() / 3;
      Objective erratic =
          x -> random.nextDouble() < rate ? oddities[random.nextInt(7)] : RecordedRun.bowl(x) - 0.1;
      Problem problem = cube(1 + seed % 4, erratic);
      if (seed % 3 == 0) {
        problem =
            problem.withConstraints(
                1,
                seed % 2,
                (x, g, h) -> {
                  g[0] = erratic.value(x);
                  Arrays.fill(h, erratic.value(x));
                });
      }
      RecordedRun trial = new RecordedRun(problem, Options.defaults(), seed % 5 == 0);
      Sample end = trial.fromCentre(solver);
      assertTrue(trial.samples.stream().noneMatch(s -> end.losesTo(s.value(), s.violation())));
      trial.assertAtMost(20_000);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.1", "0, 1e-6", "NaN, 1e-6", "7, 0.5"})
  void theFirstStepIsTheRadiusWithinItsLimits(double radius, double step) {
    RecordedRun trial = new RecordedRun(Problem.of(RecordedRun::bowl, Bounds.cube(1, 0, 1)));
    LocalSearch.of(trial.run, "neldermead").radius(radius).from(new double[] {0.25});
    assertEquals(0.25 + step, trial.samples.get(1).x()[0], 1e-12);
  }

  @Test
  void bobyqaSolvesAQuadraticLongBeforeItsStandIn() {
    Problem problem = Problem.of(x -> 5 + RecordedRun.bowl(x), Bounds.cube(6, -1, 1));
    RecordedRun bobyqa = new RecordedRun(problem);
    RecordedRun simplex = new RecordedRun(problem);
    bobyqa.fromCentre("bobyqa");
    simplex.fromCentre("neldermead");
    // Its first model comes from a step to either side along each axis.
    assertEquals(0.4, bobyqa.samples.get(1).x()[0], 1e-12);
    assertEquals(-0.4, bobyqa.samples.get(7).x()[0], 1e-12);
    assertTrue(2L * bobyqa.countUntil(5 + 1e-8) < simplex.countUntil(5 + 1e-8));
  }

  @Test
  void noneMeansNoSearch() {
    Options none = Options.defaults().with(Option.LOCALSEARCH, "none");
    assertFalse(
        LocalSearch.of(new RecordedRun(cube(1, RecordedRun::bowl), none, false).run).isPresent());
    assertTrue(LocalSearch.of(new RecordedRun(cube(1, RecordedRun::bowl)).run).isPresent());
  }

  @Test
  void nelderMeadFindsTheMinimumOfKinks() {
    Objective kinks = x -> Math.abs(x[0] - 1) + 3 * Math.abs(x[0] + x[1]) + Math.abs(x[2] - x[1]);
    assertEquals(0, new RecordedRun(cube(3, kinks)).fromCentre("neldermead").value(), 1e-6);
  }
}
