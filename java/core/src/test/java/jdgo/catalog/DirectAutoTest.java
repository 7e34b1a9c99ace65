package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdgo.driver.Driver;
import jdgo.library.Instance;
import jdgo.library.Suites;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What DIRECT_auto promises beyond the contract of all algorithms. */
class DirectAutoTest {
  private static final Algorithm AUTO = Catalog.named("DIRECT_auto");
  private static final Options NONE = Options.defaults();

  private static void assertSolves(Problem problem, double minimum, Options options) {
    Result result = Driver.minimize(AUTO, problem, options.target(minimum, 0.01));
    assertEquals(Stop.TARGET, result.stop(), () -> problem.name() + ": " + result);
  }

  /** Rastrigin's function about a point that no cut samples. */
  private static double rugged(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(j -> x[j] - 3 * StrictMath.sin(j + 1.0))
        .map(t -> t * t + 10 * (1 - StrictMath.cos(2 * Math.PI * t)))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 1e9", "1e-20, 0", "1e290, 0", "1e-290, 0"})
  void theSizeOfTheValuesDoesNotMatter(double factor, double offset) {
    Objective kinked =
        x ->
            IntStream.range(0, 5)
                .mapToDouble(j -> Math.abs(x[j] + x[(j + 1) % 5] / 2 - j + 1.7))
                .sum();
    for (Objective f : Arrays.asList(DirectAutoTest::rugged, kinked)) {
      Problem moved = Problem.of(x -> factor * f.value(x) + offset, Bounds.cube(5, -5, 5));
      assertEquals(0, f.value(Driver.minimize(AUTO, moved, NONE.maxEvals(5000)).xMin()), 1e-4);
    }
  }

  @Test
  void solvesARuggedProblemInAHundredVariables() {
    Problem problem = Problem.of(DirectAutoTest::rugged, Bounds.cube(100, -5, 5));
    assertSolves(problem, 0, NONE.maxEvals(100_000));
  }

  @Test
  void realVariablesFollowWholeOnes() {
    Objective tied =
        x ->
            IntStream.range(0, 4)
                .mapToDouble(
                    j -> Math.abs(x[j] - 17 * j) + 100 * StrictMath.pow(x[j + 4] - x[j] / 3, 2))
                .sum();
    Problem problem = Problem.of(tied, Bounds.cube(8, -100, 100));
    assertSolves(problem, 0, NONE.integers(0, 1, 2, 3).maxEvals(8000));
  }

  @Test
  void aWideWholeRangeIsSearchedToTheLastDigit() {
    Objective f = x -> Math.abs(x[0] - 123_456_789) + Math.abs(x[1] + 7);
    assertSolves(Problem.of(f, Bounds.cube(2, -1e9, 1e9)), 0, NONE.integers(0, 1).maxEvals(2000));
  }

  @Test
  void theFirstLocalSearchStartsAtTheUsersPoint() {
    Objective needle =
        x -> Math.min(1, 1e4 * Arrays.stream(x).map(t -> (t - 0.83) * (t - 0.83)).sum());
    Problem problem = Problem.of(needle, Bounds.cube(4, 0, 1));
    assertSolves(problem, 0, NONE.with(Option.X0, "[0.832 0.829 0.833 0.828]").maxEvals(100));
  }

  @Test
  void theTargetOnlyStops() {
    Problem problem = Problem.of(DirectAutoTest::rugged, Bounds.cube(3, -5, 5));
    Options options = NONE.maxEvals(3000).with("samples", true);
    double[][] stopped = Driver.minimize(AUTO, problem, options.target(0, 0.01)).samples();
    double[][] whole = Driver.minimize(AUTO, problem, options).samples();
    assertTrue(stopped.length < whole.length);
    assertArrayEquals(stopped, Arrays.copyOf(whole, stopped.length));
  }

  @Test
  void thePartitionGoesOnWhileAnotherMethodAlwaysGains() {
    // Each value is a record, so every method earns all that it can.
    int[] calls = {0};
    Recorder f = new Recorder(x -> -calls[0]++);
    Driver.minimize(AUTO, Problem.of(f, Bounds.cube(2, 0, 18)), NONE.maxEvals(60_000));
    long centres =
        f.points.stream()
            .filter(x -> Arrays.stream(x).allMatch(t -> Math.abs(t % 2 - 1) < 1e-12))
            .map(x -> 18 * Math.round(x[0]) + Math.round(x[1]))
            .distinct()
            .count();
    assertEquals(81, centres, "the centres of a 9-by-9 grid");
  }

  @Test
  void stopsByItsOwnTolerances() {
    Objective f = x -> Arrays.stream(x).map(t -> (t - 0.3) * (t - 0.3)).sum();
    Problem bowl = Problem.of(f, Bounds.cube(2, -1, 1));
    Options budget = NONE.maxEvals(20_000);
    assertEquals(Stop.TOLX, Driver.minimize(AUTO, bowl, budget.with(Option.TOLX, 1e-4)).stop());
    assertEquals(Stop.STALL, Driver.minimize(AUTO, bowl, budget.with(Option.STALL, 20)).stop());
    assertSolves(bowl, 0, budget.with(Option.LOCALSEARCH, "none"));
  }

  @Test
  void solvesEveryEngineeringProblemWithin7500Evaluations() {
    for (Instance instance : Suites.named("engineering")) {
      assertSolves(instance.problem(), instance.target(), NONE.maxEvals(7500));
    }
  }
}
