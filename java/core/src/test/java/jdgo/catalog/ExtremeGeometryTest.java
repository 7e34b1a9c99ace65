package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.testing.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Samples on the boundary of a polytope, thin polytopes, and ranges at the limits of doubles. */
class ExtremeGeometryTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final Options SHORT = Options.defaults().maxEvals(300);
  private static final Bounds SQUARE = Bounds.cube(2, 0, 1);

  private static final double[][] ORDINARY = {{0, 1}, {-3, 2}, {0.1, 7.3}, {-4.7, -0.9}};
  private static final double[][] NARROW = {
    {0, 1}, {1e6, 1e6 + 1e-3}, {-1e9, 1 - 1e9}, {1, 1 + 1e-10}
  };
  private static final double[][] EXTREME = {
    {-1, 1},
    {-8e307, 8e307},
    {1e308, Double.MAX_VALUE},
    {-1e155, 1e155},
    {0, 1e-300},
    {0, 1e-320},
    {1e6, 1e6 + 1e-3}
  };

  static Stream<Algorithm> linear() {
    return Stream.of("Lc_DISIMPL_V", "Lc_DISIMPL_C", "mBIRECTv_GL", "bisect-vertex+mean+hull+none")
        .map(Catalog::named);
  }

  static List<Algorithm> catalog() {
    return Catalog.all();
  }

  /** A random box, random rows that leave a point inside, and a bowl with its minimum there. */
  private static final class Polytope {
    final double[] lower;
    final double[] upper;
    final double[] inside;
    final double[][] a;
    final double[] b;

    Polytope(int seed, double[][] ranges) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = 2 + random.nextInt(3);
      lower = new double[n];
      upper = new double[n];
      inside = new double[n];
      for (int j = 0; j < n; j++) {
        double[] range = ranges[random.nextInt(ranges.length)];
        lower[j] = range[0];
        upper[j] = j > 1 && random.nextInt(5) == 0 ? range[0] : range[1];
        inside[j] = lower[j] + random.nextDouble(0.2, 0.8) * (upper[j] - lower[j]);
      }
      a = new double[1 + random.nextInt(4)][n];
      b = new double[a.length];
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < n; j++) {
          double slope = seed % 2 == 0 ? random.nextInt(-3, 4) : random.nextDouble(-3, 3);
          double width = upper[j] - lower[j];
          a[i][j] = ranges == ORDINARY || width < 1e-305 ? slope : slope / width;
          b[i] += a[i][j] * inside[j];
        }
        b[i] += random.nextDouble(0.1, 1);
      }
    }

    /** Fails the test at a point that violates a row, summed in either direction. */
    double checkedBowl(double[] x) {
      for (int i = 0; i < a.length; i++) {
        double slack = b[i];
        for (int j = x.length - 1; j >= 0; j--) {
          slack -= a[i][j] * x[j];
        }
        assertTrue(slack >= 0 && residual(i, x) <= 0, () -> Arrays.toString(x) + " is outside");
      }
      return bowl(x);
    }

    double bowl(double[] x) {
      assertTrue(bounds().contains(x), () -> Arrays.toString(x) + " is out of bounds");
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        double gap = upper[j] == lower[j] ? 0 : (x[j] - inside[j]) / (upper[j] - lower[j]);
        sum += gap * gap;
      }
      return sum;
    }

    double residual(int i, double[] x) {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += a[i][j] * x[j];
      }
      return sum - b[i];
    }

    Bounds bounds() {
      return Bounds.of(lower, upper);
    }
  }

  @ParameterizedTest
  @MethodSource("linear")
  void noSampleViolatesARowEvenByRounding(Algorithm algorithm) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Polytope region = new Polytope(seed, ORDINARY);
      Problem free = Problem.of(region::checkedBowl, region.bounds());
      Problem problem =
          seed % 3 > 0
              ? free.withLinearInequalities(region.a, region.b)
              : free.withConstraints(
                  region.b.length, 0, (x, g, h) -> Arrays.setAll(g, i -> region.residual(i, x)));

      assertEquals(0, Driver.minimize(algorithm, problem, SHORT).fMin(), 0.05, "seed " + seed);
    }
  }

  @Test
  void theLocalSearchesOfACompositionStayInsideToo() {
    Objective f = x -> x[0] + x[1] > 1 ? Double.NaN : x[0] * (x[0] - 2) + x[1] * (x[1] - 3);

    Problem problem =
        Problem.of(f, SQUARE).withLinearInequalities(new double[][] {{1, 1}}, new double[] {1});

    Result result =
        Driver.minimize(Catalog.named("bisect-vertex+least+hull+after-gain"), problem, SHORT);

    assertEquals(0, result.failed());
    assertEquals(-2.125, result.fMin(), 1e-6);
  }

  @Test
  void aVertexThatRoundsOutwardsMovesInsideAndStaysOnItsBound() {
    Problem problem =
        Problem.of(x -> Math.sqrt(2 - 3 * x[0]) + x[1], SQUARE)
            .withLinearInequalities(new double[][] {{3, 0}}, new double[] {2});

    Result result = Driver.minimize(Catalog.named("Lc_DISIMPL_V"), problem, SHORT.maxEvals(50));

    assertEquals(0, result.failed());
    assertEquals(0, result.fMin(), 1e-7);
    assertEquals(0, result.xMin()[1]);
  }

  @Test
  void aVertexWithoutRoundingIsSampledExactly() {
    Problem problem =
        Problem.of(x -> -x[0] - 2 * x[1], SQUARE)
            .withLinearInequalities(new double[][] {{1, 1}}, new double[] {1.5});

    assertArrayEquals(
        new double[] {0.5, 1},
        Driver.minimize(Catalog.named("Lc_DISIMPL_V"), problem, SHORT).xMin());
  }

  /** At (1, 1), 0.1 + 0.7 equals the limit, but the limit less 0.7 is below 0.1. */
  @ParameterizedTest
  @MethodSource("linear")
  void aRowThatOnlyTouchesTheBoxHoldsToo(Algorithm algorithm) {
    double limit = 0.1 + 0.7;
    Problem problem =
        Problem.of(x -> Math.sqrt(limit - 0.7 * x[1] - 0.1 * x[0]), SQUARE)
            .withLinearInequalities(new double[][] {{0.1, 0.7}}, new double[] {limit});

    assertEquals(0, Driver.minimize(algorithm, problem, SHORT).failed());
  }

  @ParameterizedTest
  @MethodSource("linear")
  void aNarrowRangeFarFromZeroIsSearched(Algorithm algorithm) {
    Bounds bounds = Bounds.of(new double[] {0, 0, 0, 1e6}, new double[] {1, 1, 1, 1e6 + 1e-3});
    double[][] a = {{1, -3, -3, 999.999952502551}, {-3, -1, -1, 999.999952502551}};
    Objective f = x -> Math.abs(x[0] - 0.6) + Math.abs(x[1] - 0.7) + Math.abs(x[2] - 0.4);
    Problem problem =
        Problem.of(f, bounds)
            .withLinearInequalities(a, new double[] {9.999999507525511e8, 9.999999512525511e8});

    assertEquals(0, Driver.minimize(algorithm, problem, SHORT.maxEvals(3000)).fMin(), 0.02);
  }

  @ParameterizedTest
  @MethodSource("linear")
  void polytopesInNarrowRangesAreSearched(Algorithm algorithm) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Polytope region = new Polytope(seed, NARROW);
      Problem problem =
          Problem.of(region::checkedBowl, region.bounds())
              .withLinearInequalities(region.a, region.b);

      assertEquals(
          0,
          Driver.minimize(algorithm, problem, SHORT.maxEvals(1500)).fMin(),
          0.05,
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource("linear")
  void rowsThatOverflowAreRefusedWithACure(Algorithm algorithm) {
    Problem problem =
        Problem.of(x -> x[0], Bounds.cube(2, -8e307, 8e307))
            .withLinearInequalities(new double[][] {{1, 1}}, new double[] {1});

    Results.assertRefused(
        () -> Driver.minimize(algorithm, problem, SHORT),
        "dgo:constraint",
        "inequality 1",
        "Narrow the bounds");
  }

  /** The best point steers the search, and nothing is better than this x0, just outside. */
  @Test
  void aBestPointOutsideThePolytopeDoesNotBreakTheMap() {
    Problem problem =
        Problem.of(x -> -x[0], Bounds.cube(2, 0, 1e200))
            .withLinearInequalities(new double[][] {{1, 1}}, new double[] {1e190});
    Options options = SHORT.with("ept", 1e300).with("x0", new double[] {1e200, 1e200});

    assertEquals(
        300, Driver.minimize(Catalog.named("mBIRECTv_GL"), problem, options).evaluations());
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void extremeRangesAreSearchedOrRefused(Algorithm algorithm) {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Polytope region = new Polytope(seed, EXTREME);
      Problem free = Problem.of(region::bowl, region.bounds());
      boolean constrained = algorithm.scope() != Algorithm.Scope.BOX;
      Problem problem = constrained ? free.withLinearInequalities(region.a, region.b) : free;
      try {
        Result result = Driver.minimize(algorithm, problem, SHORT);
        assertEquals(region.bowl(result.xMin()), result.fMin(), "seed " + seed);
      } catch (DgoException refusal) {
        assertEquals(Algorithm.Scope.LINEAR, algorithm.scope(), refusal.getMessage());
        assertEquals("dgo:constraint", refusal.id());
      }
    }
  }
}
