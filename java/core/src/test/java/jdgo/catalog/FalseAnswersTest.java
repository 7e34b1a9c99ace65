package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jdgo.Search;
import jdgo.Solver;
import jdgo.evaluation.RawBatch;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.testing.RecordedRun;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary inputs that must not give a wrong answer without a word, or stall a run. */
class FalseAnswersTest {
  private static final Solver AUTO = Solver.named("DIRECT_auto");
  private static final Options NONE = Options.defaults();
  private static final Bounds SQUARE = Bounds.cube(2, 0, 1);

  @TempDir Path folder;

  private static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  private static Problem limited(double limit, double ignored, AtomicInteger calls) {
    return Problem.of(x -> 0 * calls.incrementAndGet() * ignored - x[0], Bounds.cube(1, 0, 1))
        .withConstraints(1, 0, (x, g, h) -> g[0] = x[0] - limit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIRECT_auto", "DIRECT_GLce", "DIRECT_GLh"})
  void aJournalDoesNotAnswerForAChangedFunction(String name) {
    Solver solver = Solver.named(name);
    Options options = NONE.maxEvals(50).journal(folder.resolve("run.jsonl"));
    AtomicInteger calls = new AtomicInteger();
    Result first = solver.minimize(limited(0.8, 1, calls), options);

    DgoException refusal =
        assertThrows(DgoException.class, () -> solver.minimize(limited(0.2, 1, calls), options));
    assertEquals("dgo:journal", refusal.id());
    assertTrue(refusal.getMessage().matches(".*captured.*journalcheck.*"), refusal::getMessage);

    // A harmless change costs one evaluation, once.
    calls.set(0);
    for (double ignored : new double[] {2, 2, 1}) {
      Result again = solver.minimize(limited(0.8, ignored, calls), options);
      assertEquals(first.fMin(), again.fMin());
      assertTrue(again.message().contains("50 values reused"), again::message);
    }
    solver.minimize(limited(0.2, 1, calls), options.with("journalcheck", false));
    assertEquals(1, calls.get());
  }

  @ParameterizedTest
  @CsvSource({"-1e10, 1e10", "-1e20, 1e20", "-1e7, 3e7", "0, 1e15", "-1e12, 40"})
  void boundsThatStandForNoBoundStillGiveTheMinimum(double lower, double upper) {
    Problem problem = Problem.of(RecordedRun::rosenbrock, Bounds.cube(2, lower, upper));
    assertEquals(0, AUTO.minimize(problem, NONE.maxEvals(3000)).fMin(), 1e-6);
  }

  @Test
  void everyAlgorithmWarnsOfARangeThatItCannotResolve() {
    Problem problem =
        Problem.of(
            x -> Math.abs(x[0] - 3) + Math.abs(x[1] - 0.5),
            Bounds.of(new double[] {-1e20, 0}, new double[] {1e20, 1}));
    for (String name : Solver.names()) {
      Result result = Solver.named(name).minimize(problem, NONE.maxEvals(300));
      assertTrue(warns(result, "range of x(1) is"), () -> name + ": " + result);
      assertFalse(result.message().contains("x(1) at its"), result::message);
    }
  }

  @ParameterizedTest
  @CsvSource({"DIRECT_auto, 1e-8", "DIRECT_auto, 1", "DIRECT_GLce_min, 1e-8", "Lc_DISIMPL_V, 1e-8"})
  void theDefaultToleranceDoesNotSwallowALinearConstraint(String name, double upper) {
    Problem problem =
        Problem.of(x -> 1e9 * x[0], Bounds.cube(1, 0, upper))
            .withLinearInequalities(new double[][] {{-1}}, new double[] {-5e-9});
    assertEquals(5, Solver.named(name).minimize(problem, NONE.maxEvals(200)).fMin(), 0.05);
  }

  @Test
  void aNonlinearConstraintInSmallUnitsGetsAWarningUnlessEptIsSet() {
    Problem problem =
        Problem.of(x -> x[0], SQUARE)
            .withConstraints(
                2,
                0,
                (x, g, h) -> {
                  g[0] = x[1] - 0.9;
                  g[1] = 1e-8 * (0.5 - x[0]);
                });
    assertTrue(warns(AUTO.minimize(problem, NONE.maxEvals(50)), "All values of g(2) were"));
    assertEquals(
        Collections.emptyList(),
        AUTO.minimize(problem, NONE.maxEvals(50).with("ept", 0)).warnings());
  }

  @Test
  void aModelKeepsItsConstraints() {
    Problem model = Problem.ofModel((x, g, h) -> g[0] = x[0], 1, 0, SQUARE);
    assertEquals(
        "dgo:constraint",
        assertThrows(DgoException.class, () -> model.withConstraints(1, 0, (x, g, h) -> g[0] = 0))
            .id());
  }

  @Test
  void complexValuesAreCountedAlsoOnResuming() {
    Problem problem =
        Problem.of(x -> x[0], SQUARE)
            .withConstraints(1, 0, (x, g, h) -> g[0] = x[0] < 0.3 ? RawBatch.COMPLEX : -1);
    Options options = NONE.maxEvals(200).journal(folder.resolve("complex.jsonl"));
    Result result = AUTO.minimize(problem, options);
    assertEquals(0.3, result.fMin(), 1e-3);
    assertTrue(warns(result, "complex number at " + result.failed() + " points"), result::message);
    assertEquals(result.warnings(), AUTO.minimize(problem, options).warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lc_DISIMPL_V", "Lc_DISIMPL_C", "mBIRECTv_GL"})
  void thePolishOfALinearAlgorithmStaysInside(String name) {
    Recorder f = new Recorder(x -> Math.sqrt(2 - 3 * x[0]) + x[1]);
    Problem problem =
        Problem.of(f, SQUARE).withLinearInequalities(new double[][] {{3, 0}}, new double[] {2});
    Result result = Solver.named(name).minimize(problem, NONE.maxEvals(300).with("polish", true));
    assertEquals(0, result.fMin(), 1e-3);
    assertEquals(0, f.failures());
  }

  @Test
  void thousandsOfContradictoryConstraintsGetTheWholeBudget() {
    int rows = 2000;
    Problem problem =
        Problem.of(x -> x[0] + x[1] + x[2], Bounds.cube(3, 0, 10))
            .withConstraints(
                rows,
                0,
                (x, g, h) ->
                    Arrays.setAll(
                        g,
                        k -> {
                          double t = 3.0 * k / rows;
                          return Math.pow(
                                  x[0] * Math.exp(-x[1] * t)
                                      + x[2]
                                      - 2 * Math.exp(-1.5 * t)
                                      - 1
                                      - 0.05 * Math.sin(40 * t),
                                  2)
                              - 1e-4;
                        }));
    Result result = AUTO.minimize(problem, NONE.maxEvals(500));
    assertEquals(500, result.evaluations());
    assertArrayEquals(new double[] {2, 1.5, 1}, result.xMin(), 0.15);
    assertTrue(warns(result, "with a violation of "), result::message);
  }

  @ParameterizedTest
  @MethodSource("jdgo.Solver#names")
  void askAndTellAsksForThePlainCallsPointsAndUsesItsJournal(String name) {
    Recorder f = new Recorder(RecordedRun::rosenbrock);
    Options options = NONE.maxEvals(100);
    Options journalled = options.journal(folder.resolve("plain.jsonl"));
    Result plain = Solver.named(name).minimize(Problem.of(f, SQUARE), journalled);
    List<double[]> asked = new ArrayList<>();
    for (Options each : Arrays.asList(options, journalled)) {
      try (Search search = Solver.named(name).search(SQUARE, each)) {
        while (!search.done()) {
          asked.addAll(Arrays.asList(search.ask()));
          search.tell(Arrays.stream(search.ask()).mapToDouble(RecordedRun::rosenbrock).toArray());
        }
        assertEquals(plain.fMin(), search.result().fMin());
      }
    }
    assertArrayEquals(f.points.toArray(), asked.toArray());
  }

  @Test
  void messagesSayWhatHappened() throws IOException {
    Problem slope = Problem.of(x -> x[0] + x[1] * x[1], Bounds.cube(2, -3, 3));
    assertTrue(
        AUTO.minimize(slope, NONE.maxEvals(99).integers(0))
            .message()
            .contains("x(1) at its lower bound"));
    assertTrue(
        Solver.named("DIRECT")
            .minimize(slope, NONE.maxEvals(200).with("polish", true))
            .message()
            .contains("the polish converged"));
    Problem barely = slope.withConstraints(1, 0, (x, g, h) -> g[0] = 2.5e-8);
    assertTrue(warns(AUTO.minimize(barely, NONE.maxEvals(9)), "violation of 2.5e-8"));

    Path file = folder.resolve("edited.jsonl");
    AUTO.minimize(slope, NONE.maxEvals(3).journal(file));
    Files.write(file, Arrays.asList("{\"x\":[0,1],\"f\":1}"), StandardOpenOption.APPEND);
    DgoException refusal =
        assertThrows(DgoException.class, () -> AUTO.minimize(slope, NONE.journal(file)));
    assertTrue(
        refusal.getMessage().contains("line 5 lacks the field \"check\""), refusal::getMessage);
  }
}
