package jdgo.library;

import static jdgo.library.ReferenceData.vector;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import jdgo.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class FormulasTest {
  static List<TestProblem> problems() {
    return Library.all();
  }

  static Stream<TestProblem> scalableProblems() {
    return Library.all().stream().filter(TestProblem::scalable);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void valuesMatchTheProbes(TestProblem metadata) {
    JsonNode probes = ReferenceData.probes(metadata.name());
    assertTrue(probes.size() >= 2);
    for (JsonNode probe : probes) {
      double[] x = vector(probe.get("x"));
      Problem problem = metadata.at(x.length).problem();
      double[][] constraints = constraintsAt(problem, x);

      assertClose(new double[] {probe.get("f").asDouble()}, problem.objective().value(x));
      assertClose(vector(probe.path("g")), constraints[0]);
      assertClose(vector(probe.path("h")), Arrays.stream(constraints[1]).map(Math::abs).toArray());
      assertArrayEquals(vector(probe.get("x")), x, "the point was changed");
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void minimiserIsFeasibleAndGivesTheMinimum(TestProblem metadata) {
    for (int n : metadata.dimensions()) {
      assertAttained(metadata.at(n));
    }
  }

  @ParameterizedTest
  @MethodSource("scalableProblems")
  void minimumIsKnownAtOtherDimensions(TestProblem metadata) {
    Formula formula = Formulas.of(metadata.name());
    for (int n : new int[] {formula.minDimension(), 3, 11, 20}) {
      assertAttained(metadata.at(n));
    }
    Instance largest = metadata.at(formula.maxDimension());
    if (!Double.isNaN(largest.fMin())) {
      double value = largest.problem().objective().value(largest.xMin());
      assertTrue(Double.isFinite(value));
      assertEquals(largest.fMin(), value, 1e-7 * Math.max(1, Math.abs(value)));
    }
  }

  @ParameterizedTest
  @MethodSource("scalableProblems")
  void scalingRuleAgreesWithThePapersCases(TestProblem metadata) {
    for (int n : metadata.dimensions()) {
      Instance listed = metadata.at(n);
      Instance first = metadata.at(metadata.defaultDimension());
      ProblemData ruled = Formulas.of(metadata.name()).scale(n, first.problem().bounds());

      assertEquals(listed.problem().bounds(), ruled.bounds);
      assertEquals(listed.fMin(), ruled.fMin, 1e-13 * Math.abs(listed.fMin()));
      assertArrayEquals(listed.xMin(), ruled.xMin, 1e-8);
    }
  }

  @Test
  void wholePowersAreCorrectlyRounded() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double x = random.nextDouble(-30, 30);
      int k = random.nextInt(1, 22);
      double exact = Double.parseDouble(new BigDecimal(x).pow(k).toString());
      assertEquals(exact, Terms.power(x, k), x + "^" + k);
    }
    assertEquals(Double.NEGATIVE_INFINITY, Terms.power(-1e200, 3));
    assertEquals(Double.NaN, Terms.power(Double.NaN, 4));
  }

  private static void assertAttained(Instance instance) {
    Problem problem = instance.problem();
    double[] x = instance.xMin();
    double[][] constraints = constraintsAt(problem, x);
    double slack = 1e-9 * Math.max(1, Math.abs(instance.fMin()));

    assertTrue(problem.bounds().contains(x), instance::toString);
    assertEquals(instance.fMin(), problem.objective().value(x), slack, instance::toString);
    assertTrue(Arrays.stream(constraints[0]).allMatch(g -> g <= 1e-8), instance::toString);
    assertArrayEquals(new double[problem.equalities()], constraints[1], 1e-8);
  }

  /** g and h, with NaN wherever the function writes nothing. */
  private static double[][] constraintsAt(Problem problem, double[] x) {
    double[] g = new double[problem.inequalities()];
    double[] h = new double[problem.equalities()];
    Arrays.fill(g, Double.NaN);
    Arrays.fill(h, Double.NaN);
    problem.constraints().ifPresent(constraints -> constraints.evaluate(x, g, h));
    return new double[][] {g, h};
  }

  private static void assertClose(double[] expected, double... actual) {
    assertEquals(expected.length, actual.length);
    for (int k = 0; k < expected.length; k++) {
      assertEquals(expected[k], actual[k], 1e-9 + 1e-12 * Math.abs(expected[k]), "entry " + k);
    }
  }
}
