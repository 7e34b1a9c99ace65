package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jdgo.driver.Driver;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.ReferenceData;
import jdgo.library.TestProblem;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedTest {
  private static final Objective BOWL = x -> x[0] * x[0] + x[1] * x[1];

  /** The minimum is 0.5, at (0.5, 0.5). The centre of the box is infeasible. */
  private static final Problem CUT_BOWL =
      Problem.of(BOWL, Bounds.cube(2, -2, 2))
          .withConstraints(1, 0, (x, g, h) -> g[0] = 1 - x[0] - x[1]);

  static List<Algorithm> all() {
    return Constrained.ALL;
  }

  static Stream<Algorithm> hidden() {
    return all().stream().filter(algorithm -> algorithm.scope() == Algorithm.Scope.HIDDEN);
  }

  private static Instance instance(String name) {
    TestProblem problem = Library.named(name);
    return problem.at(problem.defaultDimension());
  }

  private static long evaluationsToSolve(String algorithm, Instance instance) {
    Options options =
        Options.defaults()
            .maxEvals(200_000)
            .with(Option.FINISHITERATION, true)
            .target(instance.target(), 0.01);
    Result result = Driver.minimize(Catalog.named(algorithm), instance.problem(), options);
    assertEquals(Stop.TARGET, result.stop(), instance.name());
    return result.evaluations();
  }

  @ParameterizedTest
  @CsvSource({
    "DIRECT_NAS, 339",
    "DIRECT_Barrier, 125",
    "subDIRECT_Barrier, 161",
    "DIRECT_GLh, 231",
    "DIRECT_GLc, 727",
    "DIRECT_GLce, 1055",
    "DIRECT_L1, 179"
  })
  void solvesTheTrussWithThePapersCount(String algorithm, long count) {
    assertEquals(count, evaluationsToSolve(algorithm, instance("Three_bar_truss")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"G04", "G06", "G08", "G24", "Gomez", "Horst6", "hs044", "P4", "s251"})
  void needsTheCountsOfASeparateImplementation(String name) {
    Instance instance = instance(name);
    for (String algorithm : Arrays.asList("DIRECT_GLc", "DIRECT_GLce")) {
      assertEquals(
          ReferenceData.rerunCount(algorithm, instance), evaluationsToSolve(algorithm, instance));
    }
  }

  @Test
  void localSearchesBeatThePaperOnTheDesignProblems() {
    String[] names = {
      "Tension_Compression_Spring",
      "Three_bar_truss",
      "NASA_speed_reducer",
      "Pressure_Vessel",
      "Welded_Beam"
    };
    double[] paper = {178_115, 93, 10_229, 91, 163};
    double product = 1;
    for (int k = 0; k < names.length; k++) {
      product *= evaluationsToSolve("DIRECT_GLce_min", instance(names[k])) / paper[k];
    }
    assertTrue(product <= 1, "product of the ratios: " + product);
  }

  @ParameterizedTest
  @MethodSource("all")
  void reportsTheBestFeasiblePoint(Algorithm algorithm) {
    Result result = Driver.minimize(algorithm, CUT_BOWL, Options.defaults().maxEvals(2000));

    assertEquals(0.5, result.fMin(), algorithm.name().equals("DIRECT_Barrier") ? 0.06 : 0.01);
    assertEquals(BOWL.value(result.xMin()), result.fMin());
    assertTrue(result.xMin()[0] + result.xMin()[1] >= 1 - 1.1e-8);
  }

  @ParameterizedTest
  @MethodSource("all")
  void keepsTheBudgetWhileNothingIsFeasible(Algorithm algorithm) {
    Problem problem = CUT_BOWL.withConstraints(1, 0, (x, g, h) -> g[0] = 1 + Math.abs(x[0] - 1));

    Result result = Driver.minimize(algorithm, problem, Options.defaults().maxEvals(500));

    assertEquals(500, result.evaluations());
    assertFalse(result.feasible());
    assertEquals(Double.NaN, result.fMin());
    assertEquals(1, result.xMin()[0], 0.2);
  }

  @ParameterizedTest
  @MethodSource("all")
  void triesEveryIntegerPointOnceAndEnds(Algorithm algorithm) {
    for (double least : new double[] {3, 100}) {
      Set<String> points = new HashSet<>();
      Problem problem =
          Problem.of(BOWL, Bounds.cube(2, -5, 6))
              .withConstraints(
                  1,
                  0,
                  (x, g, h) -> {
                    points.add(Arrays.toString(x));
                    g[0] = least - x[0] - x[1];
                  });

      Result result = Driver.minimize(algorithm, problem, Options.defaults().integers(0, 1));

      assertEquals(Stop.EXHAUSTED, result.stop());
      assertEquals(144, result.evaluations());
      assertEquals(144, points.size());
      assertEquals(least == 3 ? 5 : Double.NaN, result.fMin());
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void endsWhenDoublesRunOut(Algorithm algorithm) {
    Problem problem =
        Problem.of(x -> x[0], Bounds.cube(1, 1, 1 + 1e-13))
            .withConstraints(1, 0, (x, g, h) -> g[0] = 1e13 * (1 + 7e-14 - x[0]));

    Result result = Driver.minimize(algorithm, problem, Options.defaults());

    assertEquals(Stop.EXHAUSTED, result.stop());
    assertEquals(1 + 7e-14, result.fMin(), 1e-15);
  }

  @ParameterizedTest
  @MethodSource("hidden")
  void takesAMissingValueForAViolatedConstraint(Algorithm algorithm) {
    Objective failing = x -> 1 - x[0] - x[1] > 0 ? Double.NaN : BOWL.value(x);
    Options options = Options.defaults().maxEvals(1500);

    Result stated = Driver.minimize(algorithm, CUT_BOWL, options);
    Result blind = Driver.minimize(algorithm, Problem.of(failing, CUT_BOWL.bounds()), options);

    assertEquals(stated.iterations(), blind.iterations());
    for (int row = 0; row < stated.iterations(); row++) {
      assertArrayEquals(
          Arrays.copyOf(stated.history()[row], 3), Arrays.copyOf(blind.history()[row], 3));
    }
  }

  @Test
  void saysWhenThePenaltyIsTooSmall() {
    Algorithm algorithm = Catalog.named("DIRECT_L1");
    Options options = Options.defaults().maxEvals(500);

    Result weak = Driver.minimize(algorithm, CUT_BOWL, options.with(Option.PENALTY, 0.1));
    Result strong = Driver.minimize(algorithm, CUT_BOWL, options);

    assertTrue(weak.message().contains("larger OPTS.penalty than 0.1"), weak.message());
    assertTrue(weak.fMin() >= 0.5);
    assertFalse(strong.message().contains("penalty"), strong.message());
  }
}
