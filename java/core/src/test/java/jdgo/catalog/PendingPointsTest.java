package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import jdgo.Search;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.SearchException;
import jdgo.model.Stop;
import jdgo.model.Trial;
import jdgo.testing.RecordedRun;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many points under evaluation at once, and watching and stopping a run within its iterations. */
class PendingPointsTest {
  private static final Solver AUTO = Solver.named("DIRECT_auto");
  private static final Bounds BOX = Bounds.cube(4, -2, 3);
  private static final Options WIDE =
      Options.defaults().maxEvals(600).with("maxpending", 8).with("samples", true);

  @TempDir Path folder;

  private static double rugged(double[] x) {
    return x[1] > 2.5
        ? Double.NaN
        : RecordedRun.rosenbrock(x) + 5 * Math.abs(StrictMath.sin(3 * x[0] - 3));
  }

  private static double model(double[] x, double[] g, double[] h) {
    Arrays.fill(g, x[0] + x[1] - 1.5);
    return rugged(x);
  }

  private static void assertSameRun(Result expected, Result actual) {
    assertArrayEquals(expected.samples(), actual.samples());
    assertArrayEquals(expected.xMin(), actual.xMin());
    assertEquals(expected.stop(), actual.stop());
    assertEquals(expected.history().length, actual.history().length);
  }

  /** Tells up to {@code most} answers in random order, and returns the points that it told. */
  private static List<String> tellAtRandom(Search search, int constraints, int most) {
    Random random = new Random(most);
    List<Trial> open = new ArrayList<>();
    List<String> told = new ArrayList<>();
    while (!search.done() && told.size() < most) {
      open.addAll(search.ask(1 + random.nextInt(5)));
      assertTrue(open.size() <= 8);
      if (random.nextBoolean()) {
        Trial trial = open.remove(random.nextInt(open.size()));
        double[] g = new double[constraints];
        search.tell(trial.id(), model(trial.x(), g, null), g, null);
        told.add(trial.id() + Arrays.toString(trial.x()));
      }
    }
    return told;
  }

  @ParameterizedTest
  @CsvSource({
    "DIRECT_auto, 0",
    "DIRECT_auto, 1",
    "DIRECT_GL, 0",
    "DIRECT_GLce_min, 1",
    "DISIMPL_V, 0"
  })
  void workersOrderAndInterruptionsChangeNothing(String name, int constraints) {
    Solver solver = Solver.named(name);
    Problem problem = Problem.ofModel(PendingPointsTest::model, constraints, 0, BOX);
    Result plain = solver.minimize(problem, WIDE);
    assertSameRun(plain, solver.minimize(problem, WIDE.with("parallel", 5)));

    Options journalled = WIDE.journal(folder.resolve("run.jsonl"));
    List<String> told = new ArrayList<>();
    for (int most : new int[] {3, 50, 130, Integer.MAX_VALUE}) {
      try (Search search = solver.search(BOX, journalled)) {
        told.addAll(tellAtRandom(search, constraints, most));
        if (search.done()) {
          assertSameRun(plain, search.result());
        }
      }
    }
    assertEquals(600, told.size());
    assertEquals(600, new HashSet<>(told).size());
  }

  @Test
  void aJournalSuppliesMaxpendingAndSurvivesAnother() {
    Options journalled = WIDE.journal(folder.resolve("run.jsonl"));
    Problem problem = Problem.of(PendingPointsTest::rugged, BOX);
    AUTO.minimize(problem, journalled.maxEvals(200));
    assertSameRun(
        AUTO.minimize(problem, WIDE), AUTO.minimize(problem, journalled.with("maxpending", null)));

    Recorder f = new Recorder(PendingPointsTest::rugged);
    Options other = journalled.with("maxpending", 3).maxEvals(700);
    Result continued = AUTO.minimize(Problem.of(f, BOX), other);
    assertSameRun(continued, AUTO.minimize(Problem.of(f, BOX), other));
    assertEquals(100, f.calls());
  }

  @Test
  void aJournalOfTheFirstReleaseServesInFull() throws IOException {
    Path file =
        Files.copy(
            Paths.get("src/test/resources/release-1.0/auto.jsonl"), folder.resolve("old.jsonl"));
    Recorder f = new Recorder(RecordedRun::rosenbrock);
    Problem problem = Problem.of(f, Bounds.cube(2, -2, 3));
    Options options = Options.defaults().journal(file).with("samples", true);

    Result same = AUTO.minimize(problem, options.maxEvals(40));
    assertEquals(0, f.calls());
    assertEquals(40, same.evaluations());
    assertEquals(
        Arrays.stream(same.samples()).mapToDouble(row -> row[2]).min().getAsDouble(), same.fMin());

    AUTO.minimize(problem, options.maxEvals(55));
    Result longer = AUTO.minimize(problem, options.maxEvals(200));
    assertSameRun(longer, AUTO.minimize(problem, options.maxEvals(200)));
    assertEquals(160, f.calls());
    assertEquals(0, longer.fMin(), 1e-9);
  }

  @Test
  void aFailureKeepsWhatWasCountedAndEndsTheThreads() throws InterruptedException {
    Recorder f = new Recorder(PendingPointsTest::rugged).failingAfter(70);
    SearchException failure =
        assertThrows(SearchException.class, () -> AUTO.minimize(Problem.of(f, BOX), WIDE));
    assertEquals(70, failure.soFar().evaluations());
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("jdgo-method")) {
        thread.join(10_000);
        assertFalse(thread.isAlive());
      }
    }
  }

  @Test
  void eightWorkersNeedFarFewerRoundsThanOneNeedsEvaluations() {
    Problem problem = Problem.of(RecordedRun::rosenbrock, Bounds.cube(7, -2, 3));
    Options options = Options.defaults().target(0, 0.01);
    int rounds = 0;
    try (Search search = AUTO.search(problem.bounds(), options.with("maxpending", 8))) {
      for (; !search.done(); rounds++) {
        search.tell(Arrays.stream(search.ask()).mapToDouble(RecordedRun::rosenbrock).toArray());
      }
      assertEquals(Stop.TARGET, search.result().stop());
    }
    assertTrue(3 * rounds < AUTO.minimize(problem, options).evaluations(), rounds + " rounds");
  }

  @Test
  void aWrongIdLeavesTheSearchAsItWas() {
    try (Search search = AUTO.search(BOX, WIDE)) {
      List<Trial> trials = search.ask(20);
      assertEquals(8, trials.size());
      assertEquals(Collections.emptyList(), search.ask(1));
      search.tell(trials.get(3).id(), 1);
      assertEquals(
          "dgo:search",
          assertThrows(DgoException.class, () -> search.tell(trials.get(3).id(), 1)).id());
      assertEquals(7, search.ask().length);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void theMonitorAndTheHistoryAreServedWithinIterations(int width) {
    Problem problem = Problem.of(RecordedRun::rosenbrock, Bounds.cube(10, -2, 3));
    Options options = WIDE.with("maxpending", width == 1 ? null : width).maxEvals(3000);
    List<Long> seen = new ArrayList<>();
    Result watched =
        AUTO.minimize(problem, options.monitor(state -> !seen.add(state.evaluations())));
    assertSameRun(AUTO.minimize(problem, options), watched);
    for (int k = 1; k < seen.size(); k++) {
      assertTrue(seen.get(k) - seen.get(k - 1) <= 20);
      assertEquals((double) seen.get(k), watched.history()[k][1]);
    }
    assertTrue(AUTO.minimize(problem, options.monitor(state -> true)).evaluations() < 20 + width);
    assertEquals(3, AUTO.minimize(problem, options.maxIts(3)).iterations());
  }

  @ParameterizedTest
  @MethodSource("jdgo.Solver#names")
  void patienceEndsARunSoManyEvaluationsAfterItsLastGain(String name) {
    Options options =
        Options.defaults().with("patience", 37).with("tolfun", 0.01).with("samples", true);
    Result result =
        Solver.named(name).minimize(Problem.of(RecordedRun::bowl, Bounds.cube(2, -2, 3)), options);
    double marked = Double.POSITIVE_INFINITY;
    int since = 0;
    for (double[] sample : result.samples()) {
      since = marked - sample[2] > 0.01 ? 0 : since + 1;
      marked = since == 0 ? sample[2] : marked;
    }
    assertEquals(Stop.PATIENCE, result.stop());
    assertEquals(37, since);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.25", "0, 0.5"})
  void noiseThatIsDeclaredOrSeenIsAveragedAway(int repeats, double allowed) {
    double[] errors = new double[11];
    for (int seed = 0; seed < errors.length; seed++) {
      Random noise = new Random(seed);
      Problem problem =
          Problem.of(x -> RecordedRun.bowl(x) + 0.3 * noise.nextGaussian(), Bounds.cube(6, -3, 7));
      errors[seed] =
          RecordedRun.bowl(
              AUTO.minimize(problem, Options.defaults().maxEvals(200).with("repeats", repeats))
                  .xMin());
    }
    Arrays.sort(errors);
    assertTrue(errors[5] < allowed, Arrays.toString(errors));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16})
  void noPointIsPaidForTwice(int width) {
    Recorder steps =
        new Recorder(x -> Math.floor(3 * Math.abs(x[0] - 1)) + Math.floor(2 * Math.abs(x[1])));
    AUTO.minimize(Problem.of(steps, Bounds.cube(2, -2, 3)), WIDE.with("maxpending", width));
    assertEquals(600, steps.distinctPoints());
  }

  @Test
  void aSeedGivesAnotherSearchAndTheSameOneAgain() {
    Problem problem = Problem.of(PendingPointsTest::rugged, BOX);
    Options options = Options.defaults().maxEvals(20).with("samples", true);
    Result seeded = AUTO.minimize(problem, options.with("seed", 1));
    assertSameRun(seeded, AUTO.minimize(problem, options.with("seed", 1)));
    assertNotEquals(AUTO.minimize(problem, options).fMin(), seeded.fMin());
  }

  @Test
  void manyWorkersWithoutMaxpendingGetANotice() {
    Problem problem = Problem.of(PendingPointsTest::rugged, BOX);
    Options options = Options.defaults().maxEvals(20).with("parallel", 3);
    assertTrue(AUTO.minimize(problem, options).message().contains("OPTS.maxpending = 6"));
    assertFalse(
        AUTO.minimize(problem, options.with("maxpending", 3)).message().contains("maxpending"));
  }
}
