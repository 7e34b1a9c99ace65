package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.testing.Recorder;
import jdgo.testing.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults that users of other optimizers report, tried on every algorithm. */
class FieldCasesTest {
  private static final Options THOUSAND = Options.defaults().maxEvals(1000);

  static List<Algorithm> catalog() {
    return Catalog.all();
  }

  private static double squares(double[] x, double first, double second) {
    return (x[0] - first) * (x[0] - first) + (x[1] - second) * (x[1] - second);
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void overflowDoesNotBreakTheSelection(Algorithm algorithm) {
    Recorder f = new Recorder(x -> StrictMath.exp(900 * x[0]) + squares(x, -0.5, 0.2));

    Result result = Driver.minimize(algorithm, Problem.of(f, Bounds.cube(2, -1, 1)), THOUSAND);

    assertTrue(Double.isFinite(result.fMin()), result::toString);
    assertEquals(f.failures(), result.failed());
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void everyWayOfEndingReturnsThePointOfTheValue(Algorithm algorithm) {
    Objective f = x -> -1e-25 * StrictMath.exp(-squares(x, 2.3, 2.6));
    Problem problem = Problem.of(f, Bounds.cube(2, 2, 3));
    Map<Stop, Options> endings = new EnumMap<>(Stop.class);
    endings.put(Stop.MAXEVALS, Options.defaults().maxEvals(38));
    endings.put(Stop.MAXITS, Options.defaults().maxIts(3));
    endings.put(Stop.MAXDEEP, Options.defaults().with(Option.MAXDEEP, 3));
    endings.put(Stop.MAXTIME, Options.defaults().maxTime(0.02).with(Option.MAXEVALS, "Inf"));
    endings.put(Stop.OUTPUTFCN, Options.defaults().monitor(state -> state.iterations() == 2));
    endings.put(Stop.TARGET, Options.defaults().target(-1e-25, 7));

    endings.forEach(
        (stop, options) -> {
          Result result = Driver.minimize(algorithm, problem, options);

          assertEquals(stop, result.stop());
          assertTrue(problem.bounds().contains(result.xMin()), result::toString);
          assertEquals(f.value(result.xMin()), result.fMin());
        });
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void aRegionWithoutValuesIsPassedWhetherItGivesNanOrThrows(Algorithm algorithm) {
    Recorder quiet = new Recorder(x -> x[0] + x[1] > 1.1 ? squares(x, 0.7, 0.6) : Double.NaN);
    Objective loud =
        x -> {
          if (x[0] + x[1] <= 1.1) {
            throw new IllegalStateException("No convergence");
          }
          return squares(x, 0.7, 0.6);
        };
    Bounds box = Bounds.cube(2, 0, 1);

    Result withNan = Driver.minimize(algorithm, Problem.of(quiet, box), THOUSAND);
    Result skipping =
        Driver.minimize(algorithm, Problem.of(loud, box), THOUSAND.with("onerror", "skip"));

    assertTrue(withNan.fMin() < 0.01, withNan::toString);
    assertEquals(quiet.failures(), withNan.failed());
    Results.assertSameRun(withNan, skipping);
    assertEquals(1, skipping.warnings().size());
    assertTrue(skipping.warnings().get(0).contains("No convergence"));
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void tinyBudgetsAreMetExactly(Algorithm algorithm) {
    for (int budget : new int[] {1, 2, 7}) {
      Recorder f = new Recorder(x -> Math.abs(x[0] - 2.2));

      Result result =
          Driver.minimize(
              algorithm, Problem.of(f, Bounds.cube(1, 1, 4)), THOUSAND.maxEvals(budget));

      assertEquals(budget, f.calls());
      assertEquals(budget, result.evaluations());
      assertEquals(budget, result.history()[result.iterations() - 1][1]);
    }
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void roundingNeverLeavesTheBox(Algorithm algorithm) {
    Recorder f = new Recorder(x -> -x[0] - x[1]);
    Problem problem = Problem.of(f, Bounds.cube(2, -0.3, 0.1));
    Options options = THOUSAND.maxEvals(200).with(Option.POLISH, true);

    Result first = Driver.minimize(algorithm, problem, options);
    Result second = Driver.minimize(algorithm, problem, options.with(Option.X0, first.xMin()));

    assertTrue(f.points.stream().allMatch(problem.bounds()::contains));
    assertEquals(-0.2, second.fMin(), 1e-12);
    assertTrue(second.message().contains("x(1) at its upper bound"), second.message());
  }
}
