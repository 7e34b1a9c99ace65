package jdgo.model;

import static jdgo.testing.Results.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  private static final Options NONE = Options.defaults();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 | 1 | D(2, :) is [5 1]",
        "0 | Infinity | D(2, 2) is Inf",
        "NaN | 1 | D(2, 1) is NaN",
        "-1.7e308 | 1.7e308 | overflows"
      })
  void aWrongRangeIsNamed(double lower, double upper, String words) {
    assertRefused(
        () -> Bounds.of(new double[] {0, lower}, new double[] {1, upper}), "dgo:bounds", words);
  }

  @Test
  void theDimensionHasLimits() {
    assertRefused(() -> Bounds.cube(0, 0, 1), "dgo:bounds", "empty");
    assertRefused(() -> Bounds.cube(2001, 0, 1), "dgo:bounds", "limit is 2000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "maxevals | 0",
        "maxevals | 2.5",
        "maxevals | 1,000",
        "maxevals | many",
        "maxits | -1",
        "maxtime | 0",
        "tol | -1",
        "globalmin | inf",
        "testflag | 2",
        "ep | 1 2",
        "onerror | ignore",
        "integers | 0",
        "parallel | -2"
      })
  void aSenselessValueIsNamed(String option, String value) {
    assertRefused(
        () -> NONE.with(option, value),
        "dgo:option",
        "OPTS." + option + " is '" + value + "': give");
  }

  @Test
  void anUnknownOptionGetsTheNearestName() {
    assertRefused(() -> NONE.with("maxeval", 1), "dgo:option", "Did you mean maxevals?");
    assertRefused(() -> NONE.with("qqq", 1), "dgo:option", "The options are: maxevals");
  }

  @Test
  void valuesAreReadAsPeopleTypeThem() {
    assertEquals(1e5, NONE.with("MaxEvals", " 1E5").get(Option.MAXEVALS));
    assertEquals(true, NONE.with("polish", "On").get(Option.POLISH));
    assertEquals(false, NONE.with("polish", 0f).get(Option.POLISH));
    assertEquals("neldermead", NONE.with("localsearch", "Nelder-Mead").get(Option.LOCALSEARCH));
    assertArrayEquals(new double[] {1e-3, 0}, NONE.with("ept", "[1e-3, 0]").get(Option.EPT));
    assertEquals(1e5, NONE.maxEvals(3).with("maxevals", null).get(Option.MAXEVALS));
  }

  @Test
  void optionsDoNotShareTheirArrays() {
    double[] tolerances = {1, 2};
    Options options = NONE.with("ept", tolerances);

    tolerances[0] = 9;
    options.get(Option.EPT)[1] = 9;

    assertArrayEquals(new double[] {1, 2}, options.get(Option.EPT));
  }

  @Test
  void linearConstraintsOfTheWrongShapeAreNamed() {
    Problem problem = Problem.of(x -> 0, Bounds.cube(2, 0, 1));

    assertRefused(
        () -> problem.withLinearInequalities(new double[1][3], new double[1]),
        "dgo:constraint",
        "P.A has 3 columns");
    assertRefused(
        () -> problem.withLinearEqualities(new double[1][2], new double[2]),
        "dgo:constraint",
        "P.beq has 2 values");
  }

  @Test
  void theLimitsThemselvesAreAllowed() {
    assertEquals(2000, Bounds.cube(2000, 1, 1).dimension());
    assertEquals(1, NONE.with("maxevals", 1).get(Option.MAXEVALS));
    assertEquals(0, NONE.with("repeats", 0).get(Option.REPEATS));
    assertRefused(() -> NONE.with("repeats", -1), "dgo:option", "repeats");
    assertRefused(() -> NONE.with("repeats", 0.5), "dgo:option", "repeats");
  }

  private static boolean[] amongThree(Object typed) {
    return NONE.with("logscale", typed).get(Option.LOGSCALE).among(3, Option.LOGSCALE);
  }

  @Test
  void variablesAreNamedByIndexByMaskOrAllAtOnce() {
    assertArrayEquals(new boolean[] {true, false, true}, amongThree(new double[] {3, 1}));
    assertArrayEquals(new boolean[] {true, true, true}, amongThree(true));
    boolean[] mask = {false, true, false};
    assertArrayEquals(mask, amongThree(mask));
    assertRefused(() -> amongThree(4), "dgo:option", "names variable 4, but D has 3");
    assertRefused(() -> amongThree(new double[] {1, 1}), "dgo:option", "twice");
    assertRefused(() -> amongThree(new boolean[2]), "dgo:option", "has 2 entries");
  }

  @Test
  void aWrongLinearRowIsNamed() {
    Problem free = Problem.of(x -> 0, Bounds.cube(2, 0, 1));
    double[][] a = {{1, 2}, {3, 4}};
    double[][] holed = {{1, 2}, {3, Double.NaN}};
    double[] b = {5, 6};

    LinearConstraints rows = free.withLinearEqualities(a, b).linearEqualities();

    assertEquals(2, rows.count());
    assertEquals(3 * 10 + 4 * 100 - 6, rows.residual(1, new double[] {10, 100}));
    assertRefused(() -> free.withLinearInequalities(holed, b), "dgo:constraint", "Row 2 of P.A ");
    assertRefused(
        () -> free.withLinearEqualities(a, new double[] {Double.POSITIVE_INFINITY, 0}),
        "dgo:constraint",
        "Row 1 of P.Aeq");
  }

  @Test
  void aModelWithAsManyEqualitiesAsInequalitiesHasConstraints() {
    Problem problem = Problem.ofModel((x, g, h) -> 0, 1, 1, Bounds.cube(1, 0, 1));

    assertTrue(problem.constraints().isPresent());
    assertTrue(problem.model().isPresent());
  }
}
