package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdgo.Solver;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.MixedVariables;
import jdgo.library.Suites;
import jdgo.library.TestProblem;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DIRECT_auto on discrete and mixed problems. */
class DiscreteSearchTest {
  private static final Solver AUTO = Solver.named("DIRECT_auto");

  private static double squaredDistance(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(j -> (x[j] - y[j]) * (x[j] - y[j])).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void allocatesIntegersUnderLinearEqualities(int seed) {
    SplitMix64 random = new SplitMix64(seed);
    int n = 4 + 2 * seed;
    double[] wanted =
        Arrays.stream(random.point(new double[n])).map(u -> Math.floor(100 * u)).toArray();
    double[][] a = {
      new double[n],
      Arrays.stream(random.point(new double[n])).map(u -> Math.floor(1 + 20 * u)).toArray()
    };
    Arrays.fill(a[0], 1);
    double[] b = {Vectors.dot(a[0], wanted), Vectors.dot(a[1], wanted)};
    Problem plain = Problem.of(x -> squaredDistance(x, wanted), Bounds.cube(n, 0, 100));
    // The search knows the rows of Aeq, and has to learn those of a constraint function.
    Problem problem =
        seed % 2 == 0
            ? plain.withLinearEqualities(a, b)
            : plain.withConstraints(
                0, 2, (x, g, h) -> Arrays.setAll(h, i -> Vectors.dot(a[i], x) - b[i]));

    Result result =
        AUTO.minimize(
            problem, Options.defaults().with("integers", true).maxEvals(1000).target(0, 0));

    assertArrayEquals(wanted, result.xMin());
  }

  @ParameterizedTest
  @ValueSource(strings = {"RC18", "RC30", "Mixed_Cantilever", "Mixed_Allocation"})
  void solvesDesignsAloneAndWithPendingPoints(String name) {
    TestProblem named = Library.named(name);
    Instance instance = named.at(named.defaultDimension());
    Options options = instance.options().target(instance.fMin(), 0.01).maxEvals(5000);
    assertEquals(Stop.TARGET, AUTO.minimize(instance.problem(), options).stop());
    Result serial = AUTO.minimize(instance.problem(), options.with("maxpending", 16));
    Result parallel =
        AUTO.minimize(instance.problem(), options.with("maxpending", 16).with("parallel", 3));
    assertEquals(Stop.TARGET, serial.stop());
    assertEquals(serial.evaluations(), parallel.evaluations());
    assertArrayEquals(serial.xMin(), parallel.xMin());
  }

  /** The best choice is the worst of all until the other variables have moved far. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void refinesEachChoiceWhereverItIsListed(int hidden) {
    double[] far = {3, 37, 5, 0.1};
    double[] near = {22, 19, 20, 0.5};
    Objective f =
        x -> x[4] == hidden ? squaredDistance(far, x) : 5 + x[4] + squaredDistance(near, x) / 100;
    Bounds box = Bounds.of(new double[] {0, 0, 0, 0, 1}, new double[] {40, 40, 40, 1, 6});
    Result result =
        AUTO.minimize(
            Problem.of(f, box),
            Options.defaults().integers(0, 1, 2).categories(4).maxEvals(1500).target(0, 0.01));
    assertEquals(Stop.TARGET, result.stop());
  }

  @Test
  void findsPartsBesideARegionThatFailsAndGoesOnFromThem() {
    double[] parts = MixedVariables.series(24, 0, 4);
    double[] wanted = {StrictMath.log(47), StrictMath.log(2200), StrictMath.log(3.3)};
    Objective f =
        x ->
            x[0] > 50 || x[2] < 3
                ? Double.NaN
                : squaredDistance(wanted, Arrays.stream(x).map(StrictMath::log).toArray());
    Problem problem = Problem.of(f, Bounds.cube(3, 1, 1e4));
    Options options =
        Options.defaults().values(0, parts).values(1, parts).logScale(2).with("samples", true);

    Result first = AUTO.minimize(problem, options.maxEvals(40));
    Result second = AUTO.minimize(problem, options.prior(first.asPrior()).maxEvals(600));

    assertArrayEquals(new double[] {47, 2200, 3.3}, second.xMin(), 1e-3);
  }

  @Test
  void searchesManyVariablesInBlocks() {
    double[] wanted = IntStream.range(0, 60).mapToDouble(j -> j % 7).toArray();
    Problem problem = Problem.of(x -> squaredDistance(x, wanted), Bounds.cube(60, 0, 9));
    assertEquals(
        0,
        AUTO.minimize(
                problem, Options.defaults().with("integers", true).maxEvals(6000).target(0, 0))
            .fMin());
  }

  static Stream<Instance> suite() {
    return Suites.named("mixed").stream();
  }

  @ParameterizedTest
  @MethodSource("suite")
  void theSuitesBestKnownPointsAreAllowedAndFeasible(Instance instance) {
    Result result =
        AUTO.minimize(
            instance.problem(), instance.options().with("x0", instance.xMin()).maxEvals(1));
    assertTrue(result.feasible(), () -> Arrays.toString(result.g()));
  }

  @Test
  void theSuiteGivesThePublishedValues() {
    assertEquals(6059.714, Library.named("RC18").at(4).fMin(), 1e-3);
    assertEquals(0.525769, Library.named("RC22").at(9).fMin(), 1e-6);
    assertEquals(2.65856, Library.named("RC30").at(3).fMin(), 1e-5);
    assertEquals(2.700857e-12, Library.named("RC31").at(4).fMin(), 1e-17);
  }
}
