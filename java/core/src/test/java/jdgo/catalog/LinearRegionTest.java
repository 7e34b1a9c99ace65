package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import jdgo.driver.Driver;
import jdgo.linear.LinearRegion;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.partition.DomainMap;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearRegionTest {
  private static final Options SHORT = Options.defaults().with(Option.MAXEVALS, 1000);

  private final List<double[]> samples = new ArrayList<>();

  /** Least at the upper bounds, so a search ends up on the constraints. */
  private double slope(double[] x) {
    samples.add(x.clone());
    return -Arrays.stream(x).sum();
  }

  private Problem within(Bounds bounds, Objective... inequalities) {
    return Problem.of(this::slope, bounds)
        .withConstraints(
            inequalities.length, 0, (x, g, h) -> Arrays.setAll(g, k -> inequalities[k].value(x)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lc_DISIMPL_C", "Lc_DISIMPL_V", "mBIRECTv_GL"})
  void takesAFunctionAndAMatrixBesideAFixedVariable(String name) {
    Bounds bounds = Bounds.of(new double[] {2, 5, 3}, new double[] {9, 5, 9});
    Objective inside =
        x -> {
          assertTrue(x[0] >= 2 && x[0] <= 9 && x[1] == 5 && x[2] >= 3 && x[2] <= 9);
          return 2 * x[0] + x[1] + x[2] - 18;
        };
    Problem problem =
        within(bounds, inside)
            .withLinearInequalities(new double[][] {{1, 1, 2}, {0, 1, 0}}, new double[] {19, 5});

    Result result = Driver.minimize(Catalog.named(name), problem, SHORT);

    assertEquals(-14, result.fMin(), 2e-3);
    assertEquals(samples.size(), result.evaluations());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lc_DISIMPL_C", "Lc_DISIMPL_V", "mBIRECTv_GL"})
  void anIntervalIsTheOneSimplex(String name) {
    Problem problem = within(Bounds.cube(1, -4, 4), x -> 3 * x[0] - 1, x -> -x[0] - 2);

    assertEquals(-1.0 / 3, Driver.minimize(Catalog.named(name), problem, SHORT).fMin(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lc_DISIMPL_C", "Lc_DISIMPL_V", "mBIRECTv_GL"})
  void everySampleIsFeasibleAtAnyScale(String name) {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double size = StrictMath.pow(10, random.nextInt(-14, 9));
      double weight = StrictMath.pow(10, random.nextInt(0, 14));
      double[] a = random.doubles(3, weight, 3 * weight).toArray();
      double limit = 2 * weight * size;
      Objective row = x -> a[0] * x[0] + a[1] * x[1] + a[2] * x[2] - limit;
      Bounds bounds = Bounds.cube(3, 0, size);
      Problem problem =
          seed % 2 == 0
              ? within(bounds, row)
              : within(bounds).withLinearInequalities(new double[][] {a}, new double[] {limit});
      double ept = seed % 4 < 2 ? 1e-8 : 0;
      samples.clear();

      Driver.minimize(Catalog.named(name), problem, ept > 0 ? SHORT : SHORT.with(Option.EPT, 0));

      assertEquals(1000, samples.size());
      assertTrue(samples.stream().allMatch(x -> row.value(x) <= 0), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lc_DISIMPL_C", "Lc_DISIMPL_V", "mBIRECTv_GL"})
  void refusesWhatIsNoPolytopeWithAVolume(String name) {
    Bounds square = Bounds.cube(2, 0, 1);
    Problem free = Problem.of(this::slope, square);

    assertRefused(name, "not linear", within(square, x -> x[0] * x[0] - 0.5));
    assertRefused(name, "not linear", within(square, x -> x[0] * x[1] - 0.5));
    assertRefused(name, "no finite value", within(square, x -> Double.NaN));
    assertRefused(name, "equality", free.withConstraints(0, 1, (x, g, h) -> h[0] = x[0]));
    assertRefused(
        name, "equality", free.withLinearEqualities(new double[][] {{1, 1}}, new double[1]));
    assertRefused(name, "empty", within(square, x -> x[0] + x[1] + 0.1));
    assertRefused(name, "empty", within(square, x -> 1));
    assertRefused(name, "flat", within(square, x -> x[0] + x[1]));
    assertRefused(name, "flat", within(square, x -> x[0]));
    assertRefused(name, "flat", within(square, x -> 3 * x[0] - 1, x -> 0.1 - 0.3 * x[0]));
    assertRefused(name, "flat", within(square, x -> x[0] + x[1] - 0.7, x -> 0.7 - x[0] - x[1]));
  }

  @Test
  void refusesARegionOfTooManySimplices() {
    assertRefused(
        "Lc_DISIMPL_V",
        "intricate",
        within(Bounds.cube(11, 0, 1), x -> Arrays.stream(x).sum() - 6));
  }

  private void assertRefused(String name, String fault, Problem problem) {
    DgoException e =
        assertThrows(
            DgoException.class, () -> Driver.minimize(Catalog.named(name), problem, SHORT));

    assertEquals("dgo:constraint", e.id());
    assertTrue(e.getMessage().contains(fault), e.getMessage());
    assertTrue(e.getMessage().contains("DIRECT_GLce"), e.getMessage());
    assertEquals(0, samples.size());
  }

  /** As in the reference toolbox, the first iteration picks by a comparison with 1. */
  @ParameterizedTest
  @CsvSource({"1, true", "1.5, false"})
  void theFirstIterationOnVerticesDividesWhatIsAtMostOne(double value, boolean divides) {
    Problem flat =
        Problem.of(x -> value, Bounds.cube(2, 0, 1))
            .withLinearInequalities(new double[][] {{1, 1}}, new double[] {1});
    double[][] history =
        Driver.minimize(Catalog.named("Lc_DISIMPL_V"), flat, SHORT.maxIts(2)).history();
    assertEquals(divides ? 4 : 3, history[0][1]);
  }

  @Test
  void theMapOntoAPolytopeHasAnInverse() {
    Problem triangle =
        Problem.of(x -> 0, Bounds.cube(2, 0, 10))
            .withLinearInequalities(new double[][] {{1, 2}}, new double[] {3});
    DomainMap domainMap = LinearRegion.domainMap(new RecordedRun(triangle).run).get();
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[2];
    for (int k = 0; k < 50; k++) {
      double[] unit = random.doubles(2).toArray();
      domainMap.toUser(unit, x);
      assertArrayEquals(unit, domainMap.toUnit(x), 1e-9);
    }
  }
}
