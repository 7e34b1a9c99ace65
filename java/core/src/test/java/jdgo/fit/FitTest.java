package jdgo.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import jdgo.Solver;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.NistProblem;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Fit;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.model.VectorFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final Solver AUTO = Solver.named("DIRECT_auto");
  private static final Options SHORT = Options.defaults().maxEvals(400);
  private static final Bounds BOX =
      Bounds.of(new double[] {0, 0, 0, 0, -2}, new double[] {10, 1, 10, 20, 2});

  /** Two decays and an offset, at 40 times. */
  private static final VectorFunction DECAYS =
      (x, out) ->
          Arrays.setAll(
              out,
              i ->
                  decays(x, i)
                      - decays(new double[] {3, 0.2, 2, 2.5, 0.3}, i)
                      + 0.02 * StrictMath.sin(7.0 * i * i));

  private static final Problem TWO_DECAYS = Problem.ofResiduals(DECAYS, 40, BOX);

  /** The line a + bt through (0, 1), (1, 3), (2, 2) and (3, 5) has a = b = 1.1, and s^2 = 1.35. */
  private static final VectorFunction LINE =
      (x, out) -> Arrays.setAll(out, t -> x[0] + x[1] * t - new double[] {1, 3, 2, 5}[t]);

  @TempDir Path folder;

  private static double decays(double[] x, int i) {
    return x[0] * StrictMath.exp(-x[1] * i / 4) + x[2] * StrictMath.exp(-x[3] * i / 4) + x[4];
  }

  private static Fit fit(Problem problem, Options options) {
    return AUTO.minimize(problem, options).fit().get();
  }

  private static void assertReports(Fit fit, String words) {
    assertTrue(fit.report().contains(words), fit.report());
  }

  static List<String> nist() {
    return NistProblem.all().stream().map(NistProblem::name).collect(Collectors.toList());
  }

  @ParameterizedTest
  @MethodSource("nist")
  void nistProblemsGetTheirCertifiedResults(String name) {
    NistProblem nist = (NistProblem) Library.named(name);
    Instance instance = nist.at(nist.defaultDimension());
    Result result =
        AUTO.minimize(instance.problem(), instance.options().maxEvals(300L * instance.dimension()));
    assertEquals(instance.fMin(), result.fMin(), 1e-6 * instance.fMin() + 1e-24);
    // Terms of one form may have changed places.
    double[] found = Arrays.stream(result.fit().get().stderr()).sorted().toArray();
    double[] certified = Arrays.stream(nist.stderr()).sorted().toArray();
    for (int j = 0; j < found.length; j++) {
      assertEquals(1, found[j] / certified[j], 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIRECT_auto", "DIRECT_GL", "BIRECT"})
  void aLineHasTheErrorsOfLinearRegression(String algorithm) {
    Result result =
        Solver.named(algorithm)
            .minimize(
                Problem.ofResiduals(LINE, 4, Bounds.cube(2, 0.01, 9)),
                SHORT.with("polish", true).with("logscale", new boolean[] {true, false}));
    Fit fit = result.fit().get();
    assertTrue(result.evaluations() <= 400);
    assertArrayEquals(new double[] {0.1, -0.8, 1.3, -0.6}, fit.residuals(), 1e-5);
    assertArrayEquals(new double[] {1, 3}, fit.jacobian()[3], 1e-8);
    assertArrayEquals(new double[] {1.35 * 0.7, -1.35 * 0.3}, fit.covariance()[0], 1e-6);
  }

  @Test
  void errorsHoldAParameterAtItsBoundAndFollowAnActiveConstraint() {
    Fit bounded =
        fit(
            Problem.ofResiduals(LINE, 4, Bounds.of(new double[] {-5, 0}, new double[] {5, 1})),
            SHORT);
    assertReports(bounded, "At a bound, and held there for the errors: x(2).");
    assertArrayEquals(new double[] {Math.sqrt(2.75 / 3 / 4), Double.NaN}, bounded.stderr(), 1e-6);

    // With a = 1 - b, the residuals are b(t - 1) - [0 2 1 4], so b = 1.5 and their squares sum to
    // 7.5.
    Fit constrained =
        fit(
            Problem.ofResiduals(LINE, 4, Bounds.cube(2, -5, 5))
                .withConstraints(1, 0, (x, g, h) -> g[0] = x[0] + x[1] - 1),
            SHORT);
    assertReports(constrained, "1 active constraint");
    assertArrayEquals(
        new double[] {Math.sqrt(2.5 / 6), Math.sqrt(2.5 / 6)}, constrained.stderr(), 1e-5);
  }

  @Test
  void aProductIsDeterminedOnlyInCombination() {
    Fit fit =
        fit(
            Problem.ofResiduals(
                (x, out) -> LINE.evaluate(new double[] {x[2], x[0] * x[1]}, out),
                4,
                Bounds.cube(4, 0.1, 9)),
            SHORT);
    assertReports(fit, "x(1) and x(2) are determined only in combination");
    assertReports(fit, "cannot determine it: x(4).");
    assertArrayEquals(
        new double[] {Double.NaN, Double.NaN, Math.sqrt(1.35 * 0.7), Double.NaN},
        fit.stderr(),
        1e-5);
    assertTrue(fit.alternatives().isEmpty());
  }

  @Test
  void anEquallyGoodMinimumIsNamed() {
    Result result =
        AUTO.minimize(
            Problem.ofResiduals(
                (x, out) -> LINE.evaluate(new double[] {1.1, x[0] * x[0]}, out),
                4,
                Bounds.cube(1, -2, 3)),
            SHORT);
    assertEquals(1, result.fit().get().alternatives().size());
    assertEquals(-result.xMin()[0], result.fit().get().alternatives().get(0)[0], 1e-2);
  }

  @Test
  void theReportSaysWhyErrorsAreMissing() {
    assertReports(
        fit(Problem.ofResiduals(LINE, 2, Bounds.cube(2, -5, 5)), SHORT),
        "no more residuals than parameters");
    assertReports(fit(TWO_DECAYS, SHORT.maxEvals(15)), "maxevals above four times");
    assertReports(
        fit(TWO_DECAYS, SHORT.with("testflag", true).with("globalmin", 1)), "stopped (target)");
    assertReports(fit(Problem.ofResiduals((x, out) -> {}, 3, BOX), SHORT), "no feasible point");
    assertFalse(AUTO.minimize(Problem.of(x -> x[0], BOX), SHORT).fit().isPresent());
  }

  @Test
  void autostopEndsAnOrdinaryFit() {
    Result result = AUTO.minimize(TWO_DECAYS, Options.defaults().with("autostop", true));
    assertEquals(Stop.AUTOSTOP, result.stop());
    assertTrue(result.evaluations() < 5000);
    assertEquals(result.fMin(), AUTO.minimize(TWO_DECAYS, SHORT.maxEvals(150)).fMin(), 1e-6);
  }

  @Test
  void noiseFailuresAndWeightsDoNotTrapIt() {
    double least = AUTO.minimize(TWO_DECAYS, SHORT).fMin();
    List<VectorFunction> spoilers =
        Arrays.asList(
            (x, out) -> {
              Random noise = new Random(Arrays.hashCode(x));
              Arrays.setAll(out, i -> out[i] + 1e-3 * noise.nextGaussian());
            },
            (x, out) -> Arrays.setAll(out, i -> Math.rint(1e3 * out[i]) / 1e3),
            (x, out) -> out[0] = Arrays.hashCode(x) % 5 == 0 ? Double.NaN : out[0],
            (x, out) -> out[0] *= 1e6);
    for (VectorFunction spoiler : spoilers) {
      Problem spoilt =
          Problem.ofResiduals(
              (x, out) -> {
                DECAYS.evaluate(x, out);
                spoiler.evaluate(x, out);
              },
              40,
              BOX);
      assertEquals(
          least, TWO_DECAYS.objective().value(AUTO.minimize(spoilt, SHORT).xMin()), 0.15 * least);
    }
  }

  @Test
  void largeResidualsDoNotTrapIt() {
    Problem large =
        Problem.ofResiduals(
            (x, out) -> {
              DECAYS.evaluate(x, out);
              Arrays.setAll(
                  out,
                  i -> out[i] + (i % 2 * 40 - 20) * (1 + 0.01 * (x[3] - x[0]) * (x[3] - x[0])));
            },
            40,
            BOX);
    double bySqp = AUTO.minimize(Problem.of(large.objective(), BOX), SHORT.maxEvals(3000)).fMin();
    assertEquals(bySqp, AUTO.minimize(large, SHORT.maxEvals(800)).fMin(), 1e-6 * bySqp);
  }

  @Test
  void pendingPointsGiveOneResultForAnyWorkers() {
    Options wide = SHORT.with("maxpending", 8);
    Result serial = AUTO.minimize(TWO_DECAYS, wide);
    assertEquals(AUTO.minimize(TWO_DECAYS, SHORT).fMin(), serial.fMin(), 1e-6);
    assertArrayEquals(
        serial.fit().get().stderr(), fit(TWO_DECAYS, wide.with("parallel", 3)).stderr());
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 100})
  void aJournalResumesWithoutAnEvaluation(int residuals) throws IOException {
    AtomicInteger calls = new AtomicInteger();
    Problem counted =
        Problem.ofResiduals(
            (x, out) -> {
              calls.incrementAndGet();
              DECAYS.evaluate(x, out);
            },
            residuals,
            BOX);
    Options journaled = SHORT.maxEvals(120).with("journal", folder.resolve("fit.jsonl").toString());
    Fit first = fit(counted, journaled);
    calls.set(0);
    assertArrayEquals(first.stderr(), fit(counted, journaled).stderr());
    assertEquals(0, calls.get());
    assertTrue(Files.readAllLines(folder.resolve("fit.jsonl")).get(0).contains("\"version\":2"));
  }

  @Test
  void aStoredJournalOfFormatTwoOpensAndItsChecksumCoversTheResiduals() throws IOException {
    Path file = folder.resolve("line.jsonl");
    try (InputStream stored = FitTest.class.getResourceAsStream("/format-2/line.jsonl")) {
      Files.copy(stored, file);
    }
    Problem line = Problem.ofResiduals(LINE, 4, Bounds.cube(2, -5, 5));
    Options informed = SHORT.maxEvals(1).with("prior", file.toString());
    assertEquals(2.7, Solver.named("DIRECT").minimize(line, informed).fMin(), 1e-6);
    Files.write(
        file,
        Files.readAllLines(file).stream()
            .map(text -> text.replace("-2.0,-5.0]", "-2.0,-5.5]"))
            .collect(Collectors.toList()));
    assertTrue(
        assertThrows(DgoException.class, () -> AUTO.minimize(line, informed))
            .getMessage()
            .contains("damaged"));
  }

  @Test
  void anArchiveThatDropsResidualsStillKnowsTheValues() {
    AtomicInteger calls = new AtomicInteger();
    // The archive holds the residuals of 41 such points, and the box has 100.
    Problem many =
        Problem.ofResiduals(
            (x, out) -> {
              calls.incrementAndGet();
              Arrays.fill(out, x[0] - 3);
              out[0] = x[1] - 7;
            },
            100_000,
            Bounds.cube(2, 0, 9));
    Result result = AUTO.minimize(many, SHORT.with("integers", new boolean[] {true, true}));
    assertArrayEquals(new double[] {3, 7}, result.xMin());
    assertEquals(100, calls.get());
  }
}
