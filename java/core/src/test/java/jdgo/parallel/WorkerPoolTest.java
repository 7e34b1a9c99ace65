package jdgo.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import jdgo.Solver;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.SearchException;
import jdgo.model.Stop;
import jdgo.testing.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class WorkerPoolTest {
  private static final Bounds BOX = Bounds.cube(3, -1, 2);
  private static final Solver DIRECT = Solver.named("DIRECT");

  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final AtomicInteger calls = new AtomicInteger();

  static List<Algorithm> catalog() {
    return Catalog.all();
  }

  private static Options on(int workers) {
    return Options.defaults().with(Option.PARALLEL, workers);
  }

  private double bowl(double[] x) {
    threads.add(Thread.currentThread());
    calls.incrementAndGet();
    return Math.abs(x[0] - 0.31) + (x[1] - 1.2) * (x[1] - 1.2) + Math.abs(x[2] * x[0] + 0.1);
  }

  /** Points take different times, so their answers come out of order. */
  private double uneven(double[] x) {
    LockSupport.parkNanos(100_000L * Math.floorMod(Arrays.hashCode(x), 5));
    return bowl(x);
  }

  private static Problem problemFor(Algorithm algorithm, Objective f) {
    Problem box = Problem.of(f, BOX);
    switch (algorithm.scope()) {
      case BOX:
        return box;
      case LINEAR:
        return box.withLinearInequalities(new double[][] {{1, 1, 1}}, new double[] {1.7});
      default:
        return box.withConstraints(1, 0, (x, g, h) -> g[0] = x[0] * x[0] + x[1] - 1);
    }
  }

  private static List<Object> timeless(Result result) {
    List<Object> facts = new ArrayList<>();
    for (double[] row : result.history()) {
      facts.add(Arrays.asList(row[0], row[1], row[2]));
    }
    facts.add(Arrays.toString(result.xMin()));
    facts.add(Arrays.asList(result.evaluations(), result.failed(), result.stop()));
    return facts;
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void parallelEqualsSerial(Algorithm algorithm) {
    Result serial =
        Driver.minimize(algorithm, problemFor(algorithm, this::bowl), on(0).maxEvals(400));
    int serialCalls = calls.getAndSet(0);
    threads.clear();

    Result parallel =
        Driver.minimize(algorithm, problemFor(algorithm, this::uneven), on(5).maxEvals(400));

    assertEquals(timeless(serial), timeless(parallel));
    assertEquals(serialCalls, calls.get());
    threads.remove(Thread.currentThread());
    assertFalse(threads.isEmpty());
    assertTrue(threads.stream().noneMatch(Thread::isAlive));
  }

  @Test
  void cheapPointsInPiecesEqualSerial() {
    Problem problem = Problem.of(this::bowl, BOX);
    Solver solver = Solver.named("Aggressive_DIRECT");
    assertEquals(
        timeless(solver.minimize(problem, on(0).maxEvals(50_000))),
        timeless(solver.minimize(problem, on(3).maxEvals(50_000))));
    assertEquals(100_000, calls.get());
  }

  /** The first batch after the centre has six points, and each waits for all the others. */
  @Test
  void moreWorkersThanCoresWorkAtOnce() {
    CountDownLatch together = new CountDownLatch(6);
    Objective f =
        x -> {
          if (calls.get() > 0) {
            together.countDown();
            await(together);
          }
          return uneven(x);
        };
    assertEquals(7, DIRECT.minimize(Problem.of(f, BOX), on(6).maxEvals(7)).evaluations());
  }

  @Test
  void theFirstFailureInOrderIsReportedThoughItComesLast() {
    Objective failing =
        x -> {
          if (x[0] != 0.5 || x[1] != 0.5) {
            throw new IllegalStateException(Arrays.toString(x));
          }
          return 0;
        };
    SearchException serial =
        assertThrows(SearchException.class, () -> DIRECT.minimize(Problem.of(failing, BOX)));
    Objective slowest =
        x -> {
          LockSupport.parkNanos(Arrays.equals(x, serial.point()) ? 200_000_000 : 3_000_000);
          return failing.value(x);
        };

    SearchException parallel =
        assertThrows(SearchException.class, () -> DIRECT.minimize(Problem.of(slowest, BOX), on(6)));

    assertArrayEquals(serial.point(), parallel.point());
    assertEquals(serial.getMessage(), parallel.getMessage());
    // The centre, and the two points of the batch that have a value.
    assertEquals(3, parallel.soFar().evaluations());
  }

  @Test
  void skippedErrorsEqualSerial() {
    Objective f =
        x -> {
          if (x[1] > 1.3) {
            throw new IllegalStateException("too high");
          }
          return uneven(x);
        };
    Options skip = Options.defaults().maxEvals(200).with(Option.ONERROR, "skip");
    Result serial = DIRECT.minimize(Problem.of(f, BOX), skip);
    assertTrue(serial.failed() > 0);
    assertEquals(
        timeless(serial), timeless(DIRECT.minimize(Problem.of(f, BOX), on(4).orElse(skip))));
  }

  @Test
  void anErrorOfTheJvmReachesTheCaller() {
    StackOverflowError error = new StackOverflowError();
    Objective f =
        x -> {
          throw error;
        };
    assertSame(error, assertThrows(Error.class, () -> DIRECT.minimize(Problem.of(f, BOX), on(2))));
  }

  @Test
  void maxtimeStartsNoPointAndKeepsThoseUnderWay() {
    Objective f =
        x -> {
          LockSupport.parkNanos(calls.get() == 0 ? 3_000_000 : 1_100_000_000);
          return bowl(x);
        };
    Result result = DIRECT.minimize(Problem.of(f, BOX), on(2).maxTime(1));
    assertEquals(Stop.MAXTIME, result.stop());
    assertTrue(calls.get() <= 3, calls::toString);
    assertEquals(calls.get(), result.evaluations());
  }

  @Test
  void answersAreInTheJournalWhileAnEarlierPointHangs(@TempDir Path folder) throws Exception {
    Path journal = folder.resolve("run.jsonl");
    AtomicInteger started = new AtomicInteger();
    CountDownLatch release = new CountDownLatch(1);
    Objective f =
        x -> {
          if (started.incrementAndGet() == 2) {
            await(release);
          }
          LockSupport.parkNanos(3_000_000);
          return bowl(x);
        };
    Options options = on(2).journal(journal).maxEvals(50);
    Driver execution = Driver.of(Catalog.named("DIRECT"), Problem.of(f, BOX), options);
    FutureTask<Result> run = new FutureTask<>(execution::run);
    new Thread(run).start();

    awaitLines(journal, 1 + 6);
    execution.cancel();
    release.countDown();

    assertEquals(Stop.UNFINISHED, run.get().stop());
    assertEquals(7, run.get().evaluations());
    DIRECT.minimize(Problem.of(f, BOX), options);
    assertEquals(50, calls.get());
  }

  private static void awaitLines(Path file, int count) throws IOException, InterruptedException {
    while (!Files.exists(file) || Files.readAllLines(file).size() < count) {
      Thread.sleep(5);
    }
  }

  @Test
  void anInterruptReachesTheObjective() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    Objective f =
        x -> {
          begun.countDown();
          await(new CountDownLatch(1));
          return 0;
        };
    FutureTask<Result> run = new FutureTask<>(() -> DIRECT.minimize(Problem.of(f, BOX), on(2)));
    Thread caller = new Thread(run);
    caller.start();
    begun.await();

    caller.interrupt();

    assertEquals(Stop.UNFINISHED, run.get().stop());
  }

  @Test
  void severalConstraintsStayWithTheirPointsThroughWorkersAndAJournal(@TempDir Path folder) {
    Problem problem =
        Problem.of(this::bowl, BOX)
            .withConstraints(
                2,
                0,
                (x, g, h) -> {
                  g[0] = 0.5 - x[0];
                  g[1] = x[1] - x[2];
                });
    Solver solver = Solver.named("DIRECT_GLce");
    Result serial = solver.minimize(problem, Options.defaults().maxEvals(3000));

    Results.assertSameRun(serial, solver.minimize(problem, on(2).maxEvals(3000)));
    Options journalled = Options.defaults().maxEvals(3000).journal(folder.resolve("run.jsonl"));
    Results.assertSameRun(serial, solver.minimize(problem, journalled));
  }
}
