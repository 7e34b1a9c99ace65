package jdgo.catalog;

import static jdgo.testing.Results.assertSameRun;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.SearchException;
import jdgo.model.Stop;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every algorithm of the catalog promises, on seeded problems and options. */
class ContractTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  static List<Algorithm> catalog() {
    return Catalog.all();
  }

  private static void forScenarios(Algorithm algorithm, int seeds, Consumer<Scenario> check) {
    for (int seed = 0; seed < seeds; seed++) {
      Scenario scenario = new Scenario(algorithm, seed);
      try {
        check.accept(scenario);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(algorithm + ", " + scenario + ": " + e, e);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void reportsExactlyWhatItEvaluated(Algorithm algorithm) {
    forScenarios(
        algorithm,
        SEEDS,
        scenario -> {
          Recorder f = new Recorder(scenario.objective);
          Result result = Driver.minimize(algorithm, scenario.problem(f), scenario.options);
          checkPoints(scenario, f);
          checkCounts(algorithm, scenario, f, result);
          checkBest(algorithm, scenario, f, result);
          checkHistory(scenario, result, algorithm.isAdaptive());
        });
  }

  private static void checkPoints(Scenario scenario, Recorder f) {
    for (double[] x : f.points) {
      assertTrue(scenario.bounds.contains(x), () -> Arrays.toString(x) + " is outside");
      for (int j = 0; j < x.length; j++) {
        assertTrue(!scenario.whole[j] || x[j] == Math.rint(x[j]), "whole values");
      }
    }
    if (scenario.hasIntegers() && scenario.options.get(Option.REPEATS) == 0) {
      assertEquals(f.calls(), f.distinctPoints(), "distinct points");
    }
  }

  private static void checkCounts(
      Algorithm algorithm, Scenario scenario, Recorder f, Result result) {
    assertTrue(result.evaluations() <= scenario.budget, "the budget holds");
    assertEquals(result.evaluations(), result.samples().length, "samples");
    int n = scenario.bounds.dimension();
    long unasked = 0;
    if (algorithm.scope() == Algorithm.Scope.HIDDEN && scenario.constrained) {
      unasked = Arrays.stream(result.samples()).filter(row -> scenario.constraint(row) > 0).count();
    }
    assertEquals(result.evaluations(), f.calls() + unasked, "calls");
    assertEquals(f.failures(), result.failed(), "failed");
    for (double[] row : result.samples()) {
      assertTrue(Double.isNaN(row[n]) || row[n] == scenario.objective.value(Arrays.copyOf(row, n)));
    }
  }

  private static void checkBest(Algorithm algorithm, Scenario scenario, Recorder f, Result result) {
    double ept = algorithm.defaults().get(Option.EPT)[0];
    double sign = scenario.maximizes ? -1 : 1;
    double best = Double.NaN;
    for (int i = 0; i < f.calls(); i++) {
      double value = f.values.get(i);
      boolean feasible = !scenario.constrained || scenario.constraint(f.points.get(i)) <= ept;
      if (feasible && Double.isFinite(value) && !(sign * best <= sign * value)) {
        best = value;
      }
    }
    assertEquals(best, result.fMin(), 0, "f_min");
    assertEquals(!Double.isNaN(best), result.feasible(), "feasible");
    assertEquals(result.feasible(), result.warnings().isEmpty(), result.message());
    if (result.feasible()) {
      assertEquals(best, scenario.objective.value(result.xMin()), 0, "f(x_min)");
      double[] g =
          scenario.constrained ? new double[] {scenario.constraint(result.xMin())} : new double[0];
      assertArrayEquals(g, result.g(), "g");
    }
    if (scenario.trusted != null) {
      assertArrayEquals(
          scenario.trusted, Arrays.copyOf(result.samples()[0], scenario.trusted.length));
    }
  }

  private static void checkHistory(Scenario scenario, Result result, boolean adaptive) {
    double[][] rows = result.history();
    double sign = scenario.maximizes ? -1 : 1;
    assertEquals(result.iterations(), rows[rows.length - 1][0]);
    for (int row = 1; row < rows.length; row++) {
      // Only DIRECT_auto has rows within an iteration.
      assertEquals(
          rows[row - 1][0] + 1, rows[row][0], adaptive && rows[row][0] == rows[row - 1][0] ? 1 : 0);
      assertTrue(rows[row][1] >= rows[row - 1][1], "evaluations never fall");
      assertTrue(
          Double.isNaN(rows[row - 1][2]) || sign * rows[row][2] <= sign * rows[row - 1][2],
          "the history never worsens");
    }
    assertEquals(result.evaluations(), rows[rows.length - 1][1]);
    assertEquals(result.fMin(), rows[rows.length - 1][2], 0);
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void aBrokenRunResumesToTheSameBits(Algorithm algorithm, @TempDir Path folder) {
    SplittableRandom random = new SplittableRandom(1);
    forScenarios(
        algorithm,
        SEEDS / 3,
        scenario -> {
          Recorder whole = new Recorder(scenario.objective);
          Result unbroken = Driver.minimize(algorithm, scenario.problem(whole), scenario.options);
          Options journaled =
              scenario.options.journal(folder.resolve(random.nextLong() + ".jsonl"));
          int before = random.nextInt(Math.max(1, whole.calls()));
          if (whole.calls() > 0) {
            Problem crashing =
                scenario.problem(new Recorder(scenario.objective).failingAfter(before));
            assertThrows(
                SearchException.class, () -> Driver.minimize(algorithm, crashing, journaled));
          }

          Recorder rest = new Recorder(scenario.objective);
          Result resumed = Driver.minimize(algorithm, scenario.problem(rest), journaled);

          assertSameRun(unbroken, resumed);
          assertArrayEquals(unbroken.samples(), resumed.samples());
          assertEquals(whole.calls() - before, rest.calls(), "calls after the break");
        });
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void aLongerRunContinuesAShorterOne(Algorithm algorithm) {
    forScenarios(
        algorithm,
        SEEDS / 3,
        scenario -> {
          Options plain = scenario.options.with(Option.POLISH, false).with(Option.REPEATS, 0);
          Problem problem = scenario.problem(scenario.objective);
          double[][] longer = Driver.minimize(algorithm, problem, plain).samples();
          double[][] shorter =
              Driver.minimize(algorithm, problem, plain.maxEvals(scenario.budget / 2)).samples();
          assertArrayEquals(shorter, Arrays.copyOf(longer, shorter.length));
        });
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void endsWhenDoublesRunOut(Algorithm algorithm) {
    Problem narrow = Problem.of(x -> Math.abs(x[0] - 1), Bounds.cube(1, 1, 1 + 1e-14));

    Result result = Driver.minimize(algorithm, narrow, Options.defaults().maxIts(20_000));

    assertEquals(Stop.EXHAUSTED, result.stop(), result.message());
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void evaluatesABoxOfOnePointOnce(Algorithm algorithm) {
    Recorder f = new Recorder(x -> x[0] + x[1]);

    Result result =
        Driver.minimize(algorithm, Problem.of(f, Bounds.cube(2, 3, 3)), Options.defaults());

    assertEquals(Stop.EXHAUSTED, result.stop());
    assertEquals(1, f.calls());
    assertEquals(6, result.fMin());
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void saysSoWhenNoPointHasAValue(Algorithm algorithm) {
    Problem hopeless = Problem.of(x -> Double.NaN, Bounds.cube(2, 0, 1));

    Result result = Driver.minimize(algorithm, hopeless, Options.defaults().maxEvals(300));

    assertEquals(300, result.failed());
    assertEquals(Double.NaN, result.fMin());
    assertTrue(result.warnings().get(0).startsWith("Every point failed"), result.message());
  }
}
