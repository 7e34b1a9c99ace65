package jdgo.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static jdgo.experiment.Plans.BUDGET;
import static jdgo.experiment.Plans.counts;
import static jdgo.experiment.Plans.finish;
import static jdgo.experiment.Plans.problem;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunsFileTest {
  private final BenchmarkPlan plan = Plans.stored(BUDGET);
  private Path file;
  private String original;

  /** The resource is a file of release 1.0. It must never be edited: add another beside it. */
  @BeforeEach
  void copyTheStoredFile(@TempDir Path folder) throws IOException {
    file = folder.resolve("runs.csv");
    try (InputStream stored = getClass().getResourceAsStream("runs-1.0.csv")) {
      Files.copy(stored, file);
    }
    original = text().replace("\r", "");
  }

  private String text() throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private List<RunRecord> read(BenchmarkPlan asked) {
    try (Benchmark benchmark = new Benchmark(asked, file)) {
      return benchmark.trials();
    }
  }

  private void assertRefused(BenchmarkPlan asked, String words) throws IOException {
    byte[] before = Files.readAllBytes(file);
    DgoException refusal = assertThrows(DgoException.class, () -> read(asked));
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void opensAFileOfTheFirstRelease() {
    List<RunRecord> runs = read(plan);

    assertEquals(8, runs.size());
    assertEquals("[DIRECT_GL, Ackley, 2] [true, 1069.0, 986.0, 24.0, target]", counts(runs).get(4));
    assertEquals(0.047565, runs.get(4).number(Column.SECONDS));
    assertEquals(-3.3216416716779587, runs.get(7).number(Column.F_MIN));
    assertEquals(counts(runs), counts(finish(plan, null, 1).trials()));
  }

  @Test
  void truncationAtAnyByteKeepsExactlyTheCompleteRows() throws IOException {
    byte[] bytes = original.getBytes(UTF_8);
    for (int length = 0; length <= bytes.length; length++) {
      Files.write(file, Arrays.copyOf(bytes, length));
      // A row that lacks only its line end is complete.
      String seen = original.substring(0, Math.min(length + 1, bytes.length));
      int rows = Math.max(0, seen.split("\n", -1).length - 2);

      assertEquals(rows, read(plan).size(), "cut at " + length);
      if (length % 101 == 0 || seen.endsWith("\n")) {
        assertEquals(rows, finish(plan, file, 2).resumed());
        assertEquals(9, Files.readAllLines(file).size());
        assertEquals(8, read(plan).size());
        assertTrue(text().startsWith(seen.substring(0, seen.lastIndexOf('\n') + 1).trim()));
      }
    }
  }

  static Stream<Arguments> savedAgain() {
    return Stream.of(
        saved("by Notepad", UTF_8, text -> "\ufeff" + text.replace("\n", "\r\n")),
        saved("without a last line end", UTF_8, String::trim),
        saved("with old Mac line ends", UTF_8, text -> text.replace('\n', '\r')),
        saved("as Unicode text", UTF_16LE, text -> "\ufeff" + text.replace(',', '\t')),
        saved("in German", UTF_8, text -> "sep=;\n" + text.replace(',', ';').replace('.', ',')),
        saved("under a title", ISO_8859_1, text -> "R\u00e9sultats,,\n\n" + text + ",,,\n"),
        saved(
            "with a column more",
            UTF_8,
            text -> text.replaceAll("(?m)^(?=.)", "\"a\nb\",").replaceFirst("\"a\nb\"", "remark")),
        saved("with numbers formatted", UTF_8, RunsFileTest::formatted));
  }

  private static String formatted(String text) {
    return text.replace(",1069,", ",\"1,069\",")
        .replace("-6961.813875580138", "\"-6,961.814\"")
        .replace(",3000,", ",3.00E+03,")
        .replace("0.39788735772973816", "0.397887358")
        .replace(",2,1,", ",2,TRUE,");
  }

  private static Arguments saved(String how, Charset charset, UnaryOperator<String> change) {
    return arguments(how, charset, change);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedAgain")
  void fileSavedAgainReadsAlikeAndGrowsInItsOwnForm(
      String how, Charset charset, UnaryOperator<String> change) throws IOException {
    List<RunRecord> expected = read(plan);
    byte[] saved = change.apply(original).getBytes(charset);
    Files.write(file, saved);
    BenchmarkPlan more = Plans.of("PLOR", BUDGET, problem("Branin", 2));

    RunRecord added = finish(more, file, 1).trials().get(0);

    assertArrayEquals(saved, Arrays.copyOf(Files.readAllBytes(file), saved.length));
    assertEquals(counts(expected), counts(read(plan)));
    assertEquals(0.047565, read(plan).get(4).number(Column.SECONDS));
    assertEquals(added.number(Column.F_MIN), read(more).get(0).number(Column.F_MIN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE"})
  void accentedNamesAndNoBreakSpacesSurviveEveryDocumentedEncoding(String charset)
      throws IOException {
    Instance branin = Library.named("Branin").at(2);
    BenchmarkProblem accented =
        BenchmarkProblem.of(branin.problem().named("Tr\u00e4ger"), "box", branin.target());
    BenchmarkPlan own = Plans.of("DIRECT", BUDGET, accented);
    finish(own, file, 1);
    Files.write(file, text().replace(",1069,", ",1\u00a0069,").getBytes(charset));

    assertEquals(1, finish(Plans.of("DIRECT PLOR", BUDGET, accented), file, 1).resumed());
    assertEquals(2, read(Plans.of("DIRECT PLOR", BUDGET, accented)).size());
    assertEquals(1069, read(plan).get(4).number(Column.EVALUATIONS));
  }

  @Test
  void otherSettingsAreRefused() throws IOException {
    assertRefused(
        Plans.stored(BUDGET.maxEvals(3001)), "line 2: that run was made with maxevals 3000");
    assertRefused(Plans.stored(BUDGET.with("tol", 1e-8)), "has tol 1e-8");
    assertRefused(Plans.stored(BUDGET.maxTime(20)), "no maxtime");
    assertRefused(Plans.stored(BUDGET.with("ep", 0.5)), "options ep=0.5");
    Instance branin = Library.named("Branin").at(2);
    assertRefused(
        Plans.of("DIRECT", BUDGET, BenchmarkProblem.of(branin.problem(), "box", 0.5)),
        "target 0.5");
    BenchmarkProblem moved =
        BenchmarkProblem.of(
            branin.problem().withBounds(Bounds.cube(2, 0, 5)), "box", branin.target());
    assertRefused(Plans.of("DIRECT", BUDGET, moved), "bounds");
  }

  @Test
  void anotherSeedIsAnotherProblem() {
    Instance branin = Library.named("Branin").at(2);
    finish(Plans.of("DIRECT", BUDGET, BenchmarkProblem.of(branin.shifted(1))), file, 1);

    Benchmark second =
        finish(Plans.of("DIRECT", BUDGET, BenchmarkProblem.of(branin.shifted(2))), file, 1);

    assertEquals(0, second.resumed());
    assertEquals(1, second.trials().size());
    assertTrue(second.notices().get(0).contains("9 runs of other"), second.notices().get(0));
  }

  @Test
  void whatCannotBeReadIsNamedAndLeftAlone() throws IOException {
    Files.write(file, original.replace(",1069,", ",1.07E+03,").getBytes(UTF_8));
    assertRefused(plan, "line 6: evaluations is '1.07E+03'");
    Files.write(file, original.replace("first_hit", "hit").getBytes(UTF_8));
    assertRefused(plan, "first_hit");
    Files.write(file, (original + "checked on Monday").getBytes(UTF_8));
    assertRefused(plan, "line 10");
    Files.write(file, "my thesis".getBytes(UTF_8));
    assertRefused(plan, "not the CSV file of a benchmark");
  }

  @Test
  void twoBenchmarksCannotShareAFile() throws IOException {
    Path sameFile = file.getParent().resolve(".").resolve("runs.csv");
    try (Benchmark first = new Benchmark(plan, sameFile)) {
      assertEquals(8, first.resumed());
      assertRefused(plan, "Another benchmark");
    }
    assertEquals(8, read(plan).size());
  }

  @Test
  void fileThatChangesUnderABenchmarkEndsIt() throws IOException {
    try (Benchmark benchmark =
        new Benchmark(Plans.of("PLOR", BUDGET, problem("Branin", 2)), file)) {
      Files.write(file, original.replace("\n", "\r\n").getBytes(UTF_8));
      benchmark.start(1);

      assertThrows(DgoException.class, () -> benchmark.await(60_000));
    }
    assertEquals(original.replace("\n", "\r\n"), text());
  }

  @Test
  void noNameBecomesAFormula() throws IOException {
    for (String name : Arrays.asList("=1+1", "@(P, D) f(\"a\")", " +x", "-x", "\t=x\ny", "'=x")) {
      Files.delete(file);
      BenchmarkPlan own =
          new BenchmarkPlan(
              Collections.singletonList(BenchmarkSolver.inHost(name)),
              Collections.singletonList(
                  BenchmarkProblem.inHost(name, "box", Bounds.cube(1, 0, 1), 0)),
              new BenchmarkSettings(BUDGET));
      try (Benchmark benchmark = new Benchmark(own, file)) {
        benchmark.record(own.cases().get(0), new RunMetrics(1, 1, 1, 0, 0, "target", name));
      }

      List<String> cells = CsvDialect.OURS.split(Files.readAllLines(file).get(1));
      assertEquals(3, cells.stream().filter(cell -> cell.startsWith("'")).count(), name);
      assertEquals(1, read(own).size(), name);
    }
  }

  /** The stored file with semicolons and the given decimal mark, and with one cell replaced. */
  private void saveWith(char mark, String cell, String replacement) throws IOException {
    String text = original.replace(cell, "@").replace(',', ';').replace('.', mark);
    Files.write(file, text.replace("@", replacement).getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ". | -3.3216416716779587 | -10.152.349.837.276.900",
        ", | -3.3216416716779587 | -10.152.349.837.276.900",
        ", | -3.3216416716779587 | -10,152,349,837,276,900",
        ". | -3.3216416716779587 | -3,321",
        ". | 0.016258 | 1.016.258",
        ". | 3017 | 195.000",
        ", | 3017 | 195,000"
      })
  void ambiguousThousandsSeparatorsAreRefused(char mark, String cell, String saved)
      throws IOException {
    saveWith(mark, cell, saved);
    assertRefused(plan, "'" + saved + "'");
    assertRefused(plan, "thousands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {", | 3.017", ", | 3.017,00", ". | 3,017.00", ". | 3 017", ". | 3\u2019017"})
  void clearThousandsSeparatorsAreRead(char mark, String saved) throws IOException {
    saveWith(mark, "3017", saved);
    assertEquals(3017, read(plan).get(7).number(Column.EVALUATIONS));
  }
}
