package jdgo.catalog;

import static jdgo.testing.Results.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdgo.driver.Driver;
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
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that wrap any algorithm: integers, log scales, stops, polish and repeats. */
class RealModelsTest {
  private static final Algorithm GL = Catalog.named("DIRECT_GL");
  private static final Options NONE = Options.defaults();
  private static final Objective BOWL = x -> Arrays.stream(x).map(t -> (t - 0.3) * (t - 0.3)).sum();

  static Stream<Algorithm> takingIntegers() {
    return Catalog.all().stream().filter(Algorithm::takesIntegers);
  }

  @ParameterizedTest
  @MethodSource("takingIntegers")
  void anAllIntegerProblemIsEnumeratedOnce(Algorithm algorithm) {
    for (boolean log : new boolean[] {false, true}) {
      Recorder f =
          new Recorder(x -> (x[0] == 13 && x[1] == 1 && x[2] == -2) ? -1 : x[0] % 5 + x[1]);
      Bounds box = Bounds.of(new double[] {0.5, 0, -7}, new double[] {17.9, 1, -2});
      Options options = log ? NONE.logScale(0, 2) : NONE;

      Result result = Driver.minimize(algorithm, Problem.of(f, box), options.integers(0, 1, 2));

      assertEquals(Stop.EXHAUSTED, result.stop());
      assertArrayEquals(new double[] {13, 1, -2}, result.xMin());
      assertEquals(17 * 2 * 6, f.distinctPoints());
      assertEquals(17 * 2 * 6, f.calls());
    }
  }

  @Test
  void aWideIntegerRangeIsSearchedNotEnumerated() {
    Problem problem = Problem.of(x -> Math.abs(x[0] - 123_456_789), Bounds.cube(1, -1e9, 1e9));

    assertEquals(0, Driver.minimize(GL, problem, NONE.integers(0).maxEvals(1500)).fMin());
  }

  @Test
  void otherPartitionsRefuseIntegersAndNameOneThatTakesThem() {
    Problem problem = Problem.of(BOWL, Bounds.cube(2, 0, 9));

    assertRefused(
        () -> Driver.minimize(Catalog.named("BIRECT"), problem, NONE.integers(0)),
        "dgo:option",
        "DIRECT_GL");
  }

  @Test
  void aLogScaleFindsParametersThatSpanDecades() {
    Objective f = x -> Math.pow(Math.log10(x[0]) + 4, 2) + Math.pow(Math.log10(-x[1]) - 2, 2);
    Problem problem =
        Problem.of(f, Bounds.of(new double[] {1e-6, -1e3}, new double[] {1e3, -1e-6}));

    assertTrue(Driver.minimize(GL, problem, NONE.maxEvals(400)).fMin() > 1);
    assertTrue(Driver.minimize(GL, problem, NONE.maxEvals(400).logScale(0, 1)).fMin() < 1e-4);
  }

  @Test
  void senselessVariablesAndPointsAreRefusedBeforeAnyCall() {
    Recorder f = new Recorder(BOWL);
    Problem problem = Problem.of(f, Bounds.of(new double[] {0, 0.2}, new double[] {4, 0.8}));

    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.logScale(0)),
        "dgo:option",
        "logscale",
        "includes 0");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.integers(1)), "dgo:option", "no whole number");
    assertRefused(() -> Driver.minimize(GL, problem, NONE.integers(2)), "dgo:option", "variable 3");
    assertRefused(() -> Driver.minimize(GL, problem, NONE.integers(0, 0)), "dgo:option", "twice");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.with("x0", "[1 0.9]")),
        "dgo:option",
        "x0",
        "outside");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.with("x0", "[1 0.5 1]")),
        "dgo:option",
        "x0",
        "2 values");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.integers(0).with("x0", "[1.5 0.5]")),
        "dgo:option",
        "whole");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.maxEvals(5).with("repeats", 5)),
        "dgo:option",
        "repeats");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.with("polish", true).with("localsearch", "none")),
        "dgo:option",
        "polish");
    assertRefused(
        () -> Driver.minimize(GL, problem, NONE.with("maxevals", 1e12)), "dgo:memory", "maxevals");
    assertEquals(0, f.calls());
  }

  @Test
  void aRangeOfRoundingNoiseDoesNotEndTheSearchOfTheOthers() {
    Bounds box = Bounds.of(new double[] {0, 0.3}, new double[] {1, 0.1 + 0.2});

    assertTrue(Driver.minimize(GL, Problem.of(BOWL, box), NONE.maxEvals(300)).fMin() < 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 30})
  void tolxStopsOnlyOnceThePointIsThatNear(int n) {
    Options options = NONE.with(Option.TOLX, 1e-4).maxEvals(n == 2 ? 3000 : 5_000_000);

    Result result = Driver.minimize(GL, Problem.of(BOWL, Bounds.cube(n, -1, 1)), options);

    assertEquals(Stop.TOLX, result.stop());
    assertTrue(Arrays.stream(result.xMin()).allMatch(t -> Math.abs(t - 0.3) <= 1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 30})
  void stallStopsOnlyOnceNothingIsLeftToGain(int n) {
    Options options =
        NONE.with(Option.STALL, 20).with(Option.TOLFUN, 1e-8).maxEvals(n == 2 ? 3000 : 5_000_000);

    Result result = Driver.minimize(GL, Problem.of(BOWL, Bounds.cube(n, -1, 1)), options);

    assertEquals(Stop.STALL, result.stop());
    assertTrue(result.fMin() < 1e-6, result::toString);
    assertFalse(result.message().contains("global"));
  }

  @Test
  void polishFinishesWhatTheSearchBeganWithinTheBudget() {
    Objective valley = x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
    Problem problem = Problem.of(valley, Bounds.cube(2, -5, 10));

    Result rough = Driver.minimize(Catalog.named("DIRECT"), problem, NONE.maxEvals(400));
    Result polished =
        Driver.minimize(Catalog.named("DIRECT"), problem, NONE.maxEvals(400).with("polish", true));

    assertTrue(rough.fMin() > 1e-3 && polished.fMin() < 1e-8, polished::toString);
    assertTrue(polished.evaluations() <= 400);
    assertFalse(polished.message().contains("bound"));
  }

  @Test
  void maximizeSpeaksInTheUsersSign() {
    Problem hill = Problem.of(x -> 5 - BOWL.value(x), Bounds.cube(2, -1, 1));

    Result result = Driver.minimize(GL, hill, NONE.with("maximize", true).target(5, 0.01));

    assertEquals(Stop.TARGET, result.stop());
    assertEquals(5, result.fMin(), 5e-4);
    assertTrue(result.history()[0][2] < 4.99);
  }

  @Test
  void repeatsReturnDesignsThatAreReallyFeasibleAndHonestlyValued() {
    int infeasible = 0;
    double bias = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random noise = new Random(seed);
      Problem design =
          Problem.of(
                  x -> (x[0] + 2 * x[1]) * (1 + 0.01 * noise.nextGaussian()),
                  Bounds.cube(2, 0.1, 4))
              .withConstraints(
                  1, 0, (x, g, h) -> g[0] = (1 + 0.01 * noise.nextGaussian()) / (x[0] * x[1]) - 1);

      Result result =
          Driver.minimize(
              Catalog.named("DIRECT_GLce"), design, NONE.maxEvals(2000).with("repeats", 10));

      double[] x = result.xMin();
      double truth = x[0] + 2 * x[1];
      infeasible += (!result.feasible() || x[0] * x[1] < 1) ? 1 : 0;
      bias += (result.fMin() / truth - 1) / 30;
      assertTrue(truth < 1.06 * 2 * Math.sqrt(2), result::toString);
      assertEquals(0.01 * truth, result.spread(), 0.008 * truth);
      assertTrue(result.evaluations() <= 2000);
    }
    assertTrue(infeasible <= 1, infeasible + " designs are infeasible");
    assertEquals(0, bias, 0.005);
  }

  @Test
  void theSpreadIsTheSampleDeviationOfTheRepeats() {
    SplittableRandom noise = new SplittableRandom(1);
    Recorder f = new Recorder(x -> x[0] + noise.nextDouble() / 100);
    Result result =
        Driver.minimize(
            Catalog.named("DIRECT"),
            Problem.of(f, Bounds.cube(1, 0, 1)),
            NONE.maxEvals(200).with("repeats", 4));
    double[] all =
        IntStream.range(0, f.calls())
            .filter(k -> f.points.get(k)[0] == result.xMin()[0])
            .mapToDouble(f.values::get)
            .toArray();
    double[] repeats = Arrays.copyOfRange(all, all.length - 4, all.length);
    double mean = Arrays.stream(repeats).sum() / 4;
    assertEquals(mean, result.fMin(), 1e-15);
    double squares = Arrays.stream(repeats).map(value -> (value - mean) * (value - mean)).sum();
    assertEquals(Math.sqrt(squares / 3), result.spread(), 1e-15);
  }
}
