package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.testing.RecordedRun;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that start from earlier results. */
class PriorTest {
  private static final Solver AUTO = Solver.named("DIRECT_auto");
  private static final Solver GL = Solver.named("DIRECT_GL");
  private static final Bounds SQUARE = Bounds.cube(2, -2, 3);
  private static final Problem VALLEY = Problem.of(RecordedRun::rosenbrock, SQUARE);
  private static final Options SHORT = Options.defaults().maxEvals(100).with("samples", true);

  @TempDir Path folder;

  private static DgoException refusal(Problem problem, Options options) {
    return assertThrows(DgoException.class, () -> AUTO.minimize(problem, options));
  }

  @ParameterizedTest
  @MethodSource("jdgo.catalog.PinnedBitsTest#fixedAlgorithms")
  void aFixedAlgorithmKeepsItsDecisionsAndPaysOnlyForNewPoints(String name) {
    Solver solver = Solver.named(name);
    Result first = solver.minimize(VALLEY, SHORT);
    Set<String> known =
        Arrays.stream(first.samples()).map(Arrays::toString).collect(Collectors.toSet());
    Object[] expected =
        Arrays.stream(solver.minimize(VALLEY, SHORT.maxEvals(400)).samples())
            .filter(row -> !known.contains(Arrays.toString(row)))
            .limit(100)
            .toArray();

    Result second =
        solver.minimize(
            VALLEY,
            SHORT.prior(first.asPrior()).prior(new double[][] {{1, 1 + 1e-13}}, new double[] {-1}));

    assertArrayEquals(expected, second.samples());
    assertEquals(-1, second.fMin());
  }

  @Test
  void widerBoundsWithTheJournalReachTheMinimumAtOnce() {
    Objective f = x -> RecordedRun.bowl(new double[] {x[0] - 1.2, x[1], x[2] - 0.1});
    Options options = SHORT.journal(folder.resolve("run.jsonl"));
    Result first = AUTO.minimize(Problem.of(f, Bounds.cube(3, 0, 1)), options);
    String advice =
        "OPTS.prior = '"
            + folder.resolve("run.jsonl")
            + "'; OPTS.journal = '"
            + folder.resolve("run-2.jsonl")
            + "';";
    assertTrue(first.message().contains("D(1, 2) = 2; " + advice), first::message);
    Problem wider = Problem.of(f, Bounds.of(new double[3], new double[] {2, 1, 1}));
    assertTrue(refusal(wider, options).getMessage().contains(advice));

    assertEquals(
        0, AUTO.minimize(wider, SHORT.maxEvals(8).prior(folder.resolve("run.jsonl"))).fMin(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIRECT_auto", "DIRECT_GL"})
  void oddPointsAreCountedAndNeverTheAnswer(String name) {
    double[][] x = {{9, 9}, {0.5, 1}, {0, 1}, {0, 1}, {2, 2}, {2, 2}, {1, 0}};
    double[] f = {-9, -8, -1, -3, 4, 4, Double.NaN};
    Result result = Solver.named(name).minimize(VALLEY, SHORT.integers(0).prior(x, f));
    assertEquals(-2, result.fMin());
    assertTrue(
        result
            .message()
            .contains(
                "5 points (2 outside the bounds or allowed values, 1 without a value, 2 duplicates merged, 1 with values that disagree"),
        result::message);
  }

  @Test
  void constraintsComeWithThePriorOrAreMissed() {
    Problem limited = VALLEY.withConstraints(1, 0, (x, g, h) -> g[0] = x[0] - 0.5);
    Result first = AUTO.minimize(limited, SHORT);
    assertEquals(
        first.fMin(),
        AUTO.minimize(limited, SHORT.maxEvals(1).prior(first.asPrior())).fMin(),
        1e-9);
    assertTrue(
        refusal(limited, SHORT.prior(new double[][] {{1, 1}}, new double[] {0}))
            .getMessage()
            .startsWith("OPTS.prior.g"));
    assertTrue(
        refusal(VALLEY, SHORT.prior(new double[][] {{1}}, new double[] {0}))
            .getMessage()
            .startsWith("OPTS.prior.x"));
    assertTrue(
        assertThrows(DgoException.class, () -> SHORT.prior(new double[][] {{1, 1}}, new double[2]))
            .getMessage()
            .startsWith("OPTS.prior.f"));
  }

  @Test
  void aRunWithAPriorResumesToTheSameBitsAndNoticesAnother() {
    Options options = SHORT.prior(GL.minimize(VALLEY, SHORT).asPrior());
    Options journalled = options.journal(folder.resolve("run.jsonl"));
    AUTO.minimize(VALLEY, journalled.maxEvals(30));
    assertArrayEquals(
        AUTO.minimize(VALLEY, options).samples(), AUTO.minimize(VALLEY, journalled).samples());
    assertEquals(
        "dgo:journal",
        refusal(VALLEY, journalled.prior(new double[][] {{1, 1}}, new double[] {0})).id());
    assertEquals("dgo:journal", refusal(VALLEY, journalled.with("prior", null)).id());
  }

  @Test
  void aJournalOfAnotherAlgorithmGivesItsBestPoint() {
    Options journalled = SHORT.journal(folder.resolve("run.jsonl"));
    Result first = AUTO.minimize(VALLEY, journalled);
    Result second = GL.minimize(VALLEY, journalled);
    assertEquals(first.fMin(), second.fMin());
    assertTrue(second.message().contains("x_min is a point of the journal"));
    Recorder f = new Recorder(RecordedRun::rosenbrock);
    AUTO.minimize(Problem.of(f, SQUARE), journalled.maxEvals(110));
    assertEquals(10, f.calls());
  }
}
