package jdgo.journal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static jdgo.testing.Results.assertRefused;
import static jdgo.testing.Results.assertSameRun;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jdgo.Search;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.SearchException;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Solver GL = Solver.named("DIRECT_GL");
  private static final Bounds BOX = Bounds.cube(2, -1, 2);
  private static final Objective BOWL = x -> Math.abs(x[0] - 0.3) + x[1] * x[1];

  @TempDir Path folder;
  private Path file;
  private Options options;

  @BeforeEach
  void nameTheJournal() {
    file = folder.resolve("run.jsonl");
    options = Options.defaults().maxEvals(60).journal(file);
  }

  private int callsOfARun(Solver solver, Options given) {
    Recorder f = new Recorder(BOWL);
    Result journaled = solver.minimize(Problem.of(f, BOX), given);
    assertSameRun(solver.minimize(Problem.of(BOWL, BOX), given.with("journal", null)), journaled);
    return f.calls();
  }

  private String text() {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aLargerBudgetExtendsAFinishedRun() throws IOException {
    assertEquals(60, callsOfARun(GL, options));
    String before = text();

    assertEquals(0, callsOfARun(GL, options));
    assertEquals(before, text());
    assertEquals(40, callsOfARun(GL, options.maxEvals(100)));
    assertTrue(text().startsWith(before));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.count(), "the lock is gone");
    }
  }

  @Test
  void anotherAlgorithmReusesThePointsThatItShares() {
    Recorder first = new Recorder(BOWL);
    GL.minimize(Problem.of(first, BOX), options);
    Recorder second = new Recorder(BOWL);

    Result result = Solver.named("DIRECT").minimize(Problem.of(second, BOX), options);

    for (double[] x : second.points) {
      assertTrue(first.points.stream().noneMatch(known -> Arrays.equals(known, x)));
    }
    assertTrue(
        result.message().contains(" " + (60 - second.calls()) + " values"), result.message());
  }

  @Test
  void aRecordedObjectiveIsNotPaidForAgainWhenConstraintsAreAdded() {
    callsOfARun(GL, options.maxEvals(5));
    Recorder f = new Recorder(BOWL);
    Problem constrained = Problem.of(f, BOX).withConstraints(1, 0, (x, g, h) -> g[0] = -x[0]);

    Result result = Solver.named("DIRECT_GLce").minimize(constrained, options.maxEvals(5));

    assertEquals(0, f.calls());
    assertArrayEquals(new double[] {-result.xMin()[0]}, result.g());
  }

  @Test
  void aNoisyRunGetsItsOwnValuesBack() {
    Random noise = new Random(1);
    Problem noisy = Problem.of(x -> BOWL.value(x) + noise.nextGaussian(), BOX);

    Result first = GL.minimize(noisy, options.with("repeats", 4));
    Result again = GL.minimize(noisy, options.with("repeats", 4));

    assertSameRun(first, again);
    assertEquals(first.spread(), again.spread());
  }

  @Test
  void aSlowPointIsInTheFileBeforeTheNextStarts() {
    int[] calls = {0};
    Objective slow =
        x -> {
          assertEquals(1 + calls[0]++, text().split("\n").length);
          for (long end = System.nanoTime() + 2_000_000; System.nanoTime() < end; ) {
            LockSupport.parkNanos(500_000);
          }
          return BOWL.value(x);
        };

    GL.minimize(Problem.of(slow, BOX), options.maxEvals(20));

    assertEquals(20, calls[0]);
  }

  @Test
  void anErrorKeepsItsCausePointAndTheBestSoFar() {
    Recorder f = new Recorder(BOWL).failingAfter(23);

    SearchException error =
        assertThrows(SearchException.class, () -> GL.minimize(Problem.of(f, BOX), options));

    assertEquals("The simulation crashed", error.getCause().getMessage());
    assertEquals(23, error.soFar().evaluations());
    Recorder rest = new Recorder(BOWL);
    GL.minimize(Problem.of(rest, BOX), options);
    assertArrayEquals(rest.points.get(0), error.point());
  }

  @Test
  void skippedErrorsAreReusedOnlyWhileErrorsAreSkipped() {
    Options skipping = options.with("onerror", "skip").maxEvals(5);
    GL.minimize(Problem.of(new Recorder(BOWL).failingAfter(3), BOX), skipping);
    Recorder mended = new Recorder(BOWL);

    assertEquals(2, GL.minimize(Problem.of(mended, BOX), skipping).failed());
    assertEquals(0, mended.calls());
    assertEquals(2, callsOfARun(GL, options.maxEvals(5)));
  }

  @Test
  void aChangedObjectiveIsWarnedOf() {
    GL.minimize(Problem.of(BOWL, BOX).named("old"), options);

    List<String> warnings = GL.minimize(Problem.of(BOWL, BOX).named("new"), options).warnings();

    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("objective old, and this one is new"));
  }

  @Test
  void aFileCutAtAnyByteResumesWithAllItsWholeLines() throws IOException {
    Options few = options.maxEvals(4);
    callsOfARun(GL, few);
    String integer = text();
    for (int length = 0; length <= integer.length(); length++) {
      String cut = integer.substring(0, length);
      Files.write(file, cut.getBytes(UTF_8));
      long values = Math.max(0, cut.chars().filter(c -> c == '}').count() - 1);

      assertEquals(4 - values, callsOfARun(GL, few), cut);
      assertEquals(integer, text());
    }
  }

  @Test
  void aFileSavedAgainByOtherToolsGivesTheSameRun() throws IOException {
    callsOfARun(GL, options);
    String clean = text();
    List<UnaryOperator<String>> tools =
        Arrays.asList(
            text -> text.replace("\n", "\r\n"),
            text -> text.replace("\n", "\r"),
            text -> "\uFEFF" + text,
            text -> "\uFEFF\n" + text,
            text -> text.replace("\n", "  \n\n\t"),
            text -> text.replace(",", ", ").replace(":", ": ").replace(".0,", ","),
            text -> text.trim() + "\u001A",
            text -> text + "{\"x\":[0.5,\n",
            text -> text + "\0\0\0\0");
    for (UnaryOperator<String> tool : tools) {
      Files.write(file, tool.apply(clean).getBytes(UTF_8));

      assertEquals(5, callsOfARun(GL, options.maxEvals(65)));
      assertEquals(0, callsOfARun(GL, options.maxEvals(65)));
    }
  }

  private void assertLeftUntouched(byte[] contents, Bounds box, String... fragments)
      throws IOException {
    Files.write(file, contents);
    Recorder f = new Recorder(BOWL);

    assertRefused(() -> GL.minimize(Problem.of(f, box), options), "dgo:journal", fragments);

    assertEquals(0, f.calls());
    assertArrayEquals(contents, Files.readAllBytes(file));
  }

  @Test
  void aFileThatCannotServeIsRefusedWithTheCause() throws IOException {
    callsOfARun(GL, options);
    String clean = text();
    byte[] endless = new byte[JournalFormat.MAX_LINE_BYTES + 10];
    Arrays.fill(endless, (byte) '7');

    assertLeftUntouched(
        clean.getBytes(UTF_8), Bounds.cube(2, -1, 3), "other bounds", "[-1 2; -1 2]");
    assertLeftUntouched(clean.getBytes(UTF_8), Bounds.cube(3, -1, 2), "other bounds");
    assertLeftUntouched(
        clean.replace("\"version\":1", "\"version\":3").getBytes(UTF_8), BOX, "newer");
    assertLeftUntouched(
        clean.replace("\"f\":0.45", "\"f\":0.46").getBytes(UTF_8), BOX, "damaged", "line 2");
    assertLeftUntouched(
        clean.replace("\"f\":0.45", "\"f\"0.45").getBytes(UTF_8), BOX, "damaged", "line 2");
    assertLeftUntouched(clean.getBytes(UTF_16), BOX, "UTF-16");
    assertLeftUntouched(clean.getBytes(UTF_16LE), BOX, "UTF-16");
    assertLeftUntouched("x,f\n1,2\n".getBytes(UTF_8), BOX, "not a jDGO journal");
    assertLeftUntouched("my thesis".getBytes(UTF_8), BOX, "not a jDGO journal");
    assertLeftUntouched("{\"a\":1}\n".getBytes(UTF_8), BOX, "not a jDGO journal");
    assertLeftUntouched(endless, BOX, "not a jDGO journal");
    assertLeftUntouched(
        (clean + new String(endless, UTF_8)).getBytes(UTF_8), BOX, "longer than 8 MB");
  }

  @Test
  void aPlaceThatCannotHoldAJournalIsRefused() {
    Problem problem = Problem.of(BOWL, BOX);

    assertRefused(() -> GL.minimize(problem, options.journal(folder)), "dgo:journal", "folder");
    assertRefused(
        () -> GL.minimize(problem, options.journal(folder.resolve("no/run.jsonl"))),
        "dgo:journal",
        "no such");
  }

  @Test
  void aJournalThatALiveRunHoldsIsRefused() {
    try (Search live = GL.search(BOX, options)) {
      live.tell(new double[] {BOWL.value(live.ask()[0])});

      assertRefused(() -> callsOfARun(GL, options), "dgo:journal", "live run");
    }
    assertEquals(59, callsOfARun(GL, options));
  }

  @Test
  void equalitiesComeBackFromLinesOfManyVariables() {
    int[] calls = {0};
    Problem problem =
        Problem.of(BOWL, Bounds.cube(300, -1, 2))
            .withConstraints(
                1,
                2,
                (x, g, h) -> {
                  calls[0]++;
                  g[0] = -x[0];
                  h[0] = x[1] / 3;
                  h[1] = x[2] - 1;
                });
    Solver solver = Solver.named("DIRECT_L1");
    Result first = solver.minimize(problem, options);

    Result again = solver.minimize(problem, options);

    assertEquals(60, calls[0]);
    assertArrayEquals(first.h(), again.h());
    Problem fewer = problem.withConstraints(1, 1, (x, g, h) -> {});
    DgoException refusal = assertThrows(DgoException.class, () -> solver.minimize(fewer, options));
    assertTrue(refusal.getMessage().contains("number of constraints"), refusal.getMessage());
  }
}
