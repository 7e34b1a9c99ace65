package jdgo.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import jdgo.External;
import jdgo.Solver;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.evaluation.Fingerprinted;
import jdgo.link.TempFolders;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class CommandTest {
  private static final Bounds BOX = Bounds.cube(2, 0, 1);
  private static final Options FEW = Options.defaults().maxEvals(9);
  private static final Solver DIRECT = Solver.named("DIRECT");

  @TempDir Path home;

  /** A shell script, in which $HERE is the test's folder, with arguments. */
  private ExternalSpec script(String body, String... arguments) throws IOException {
    Path file = write("simulate", "#!/bin/sh\nHERE='" + home + "'\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
    String[] words = Arrays.copyOf(new String[] {"./simulate"}, 1 + arguments.length);
    System.arraycopy(arguments, 0, words, 1, arguments.length);
    // Through the text, as a host or a worker gets it.
    return ExternalSpec.parse(ExternalSpec.command(home.toString(), Arrays.asList(words)).text());
  }

  private Path write(String name, String text) throws IOException {
    return Files.write(home.resolve(name), text.getBytes(UTF_8));
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(home.resolve(name));
  }

  private static double value(ExternalSpec spec, double... x) {
    return spec.problem(BOX).objective().value(x);
  }

  @Test
  void thePointArrivesExactlyByEveryWay() throws IOException {
    double[] x = {0.1 + 0.2, -1.0 / 3e20};
    write("deck.in", "width={x2} {other}\n");
    assertEquals(x[1], value(script("cat"), x));
    assertEquals(x[0], value(script("head -1 x.txt"), x));
    assertEquals(x[1], value(script("echo $2", "{x}"), x));
    assertEquals(x[1], value(script("echo ${1##* }", "-x={x}"), x));
    assertEquals(x[0], value(script("echo ${1#-a=}", "-a={x1}"), x));
    ExternalSpec deck =
        script("cp $1 out", "deck.in").with("files", "deck.in").with("output", "out");
    assertEquals(x[1], value(deck.with("label", "width"), x));
    String fullName = home.resolve("deck.in").toString();
    assertEquals(
        x[1], value(script("cat $1", fullName).with("files", fullName).with("label", "width"), x));
  }

  @Test
  void relativeNamesWorkInAFolderOfItsOwnThatIsThenRemoved() throws IOException {
    Files.createDirectory(home.resolve("run"));
    write("run/b", "2");
    write("a b", "1");
    String body = "pwd > $HERE/folder; [ $3 = run ] && cat \"$1\" ${2#*=} $3/b";
    assertEquals(122, value(script(body, "a b", "--in=run/b", "run"), 0, 0));
    assertFalse(Files.exists(Paths.get(lines("folder").get(0))));
    assertTrue(Files.exists(home.resolve("run/b")));
  }

  @Test
  void argumentsMeetNoShell() throws IOException {
    String[] odd = {"$(echo a); *", "", "50% + 'b'"};
    value(script("printf '%s\\n' \"$@\" > $HERE/got; echo 0", odd), 0, 0);
    assertEquals(Arrays.asList(odd), lines("got"));
  }

  @Test
  void hugeOutputNeitherBlocksNorHidesTheValue() throws IOException {
    String flood = "yes 'a line of the log' | head -n 1000000";
    assertEquals(4, value(script(flood + " >&2; " + flood + "; echo 4"), 0, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo 0; exit 3", "kill -KILL $$", "echo 0,5"})
  void aFailureFailsItsPointOnlyAndIsNotRunAgain(String fault) throws IOException {
    String body =
        "echo >> $HERE/runs; read a; case $a in 0.8*) echo why >&2; %s;; *) echo $a; esac";
    Problem problem = script(String.format(body, fault)).problem(BOX);
    Options options = Options.defaults().maxEvals(5).journal(home.resolve("journal"));

    String kept = null;
    for (int run = 0; run < 2; run++) {
      Result result = DIRECT.minimize(problem, options);
      assertEquals(1, result.failed());
      assertEquals(1.0 / 6, result.fMin(), 1e-15);
      assertEquals(5, lines("runs").size());
      kept = result.message().replaceAll(".* kept in (\\S+) .*", "$1");
      assertEquals(Arrays.asList("why"), Files.readAllLines(Paths.get(kept)));
    }
    TempFolders.remove(Paths.get(kept).getParent().getParent());
  }

  @Test
  void aFolderThatCannotMoveStaysAndIsNamed() throws IOException {
    Problem problem = script("pwd > $HERE/folder; echo why >&2; exit 1").problem(BOX);
    String message = DIRECT.minimize(problem, FEW.maxEvals(1)).message();
    Path moved = Paths.get(message.replaceAll(".* kept in (\\S+) .*", "$1")).getParent();
    // Linux locks no folder, so the move is made to fail by taking its target's name.
    int next = Integer.parseInt(moved.getFileName().toString().replace("point-", "")) + 1;
    Files.createFile(moved.resolveSibling(String.format("point-%06d", next)));

    Result result = DIRECT.minimize(problem, FEW.maxEvals(1));

    Path errors = Paths.get(lines("folder").get(0), "stderr.txt");
    assertTrue(result.message().contains(errors.toString()), result::message);
    assertEquals(Arrays.asList("why"), Files.readAllLines(errors));
    TempFolders.remove(errors.getParent());
    TempFolders.remove(moved.getParent());
  }

  @Test
  void withConstraintsItRunsOncePerPointAlsoInParallel() throws IOException {
    ExternalSpec spec =
        script("read a; read b; echo $a -$b 0")
            .with("inequalities", 1)
            .with("equalities", 1)
            .with("keep", "kept");
    Result result = Solver.named("DIRECT_GLh").minimize(spec.problem(BOX), FEW.with("parallel", 3));
    assertEquals(9, home.resolve("kept").toFile().list().length);
    assertEquals(result.xMin()[0], result.fMin());
    assertArrayEquals(new double[] {-result.xMin()[1]}, result.g());
  }

  private ExternalSpec hanging() throws IOException {
    return script("trap '' TERM; sleep 100 & echo $! $$ > $HERE/new; mv $HERE/new $HERE/ids; wait");
  }

  private void assertAllEnd() throws IOException, InterruptedException {
    for (String id : lines("ids").get(0).split(" ")) {
      // A zombie keeps its folder, but not this link.
      while (Files.exists(Paths.get("/proc", id, "exe"))) {
        Thread.sleep(10);
      }
    }
  }

  @Test
  @Timeout(30)
  void theTimeoutEndsTheProcessAndItsChildren() throws Exception {
    Result result = DIRECT.minimize(hanging().with("timeout", 1).problem(BOX), FEW.maxEvals(1));
    assertTrue(result.message().contains("timeout of 1 s"), result::message);
    assertAllEnd();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  @Timeout(30)
  void cancellingEndsThemTooAndFailsNoPoint(int workers) throws Exception {
    Driver driver =
        Driver.of(Catalog.named("DIRECT"), hanging().problem(BOX), FEW.with("parallel", workers));
    CompletableFuture<Result> result = CompletableFuture.supplyAsync(driver::run);
    while (!Files.exists(home.resolve("ids"))) {
      Thread.sleep(10);
    }
    driver.cancel();
    assertEquals(Stop.UNFINISHED, result.get().stop());
    assertEquals(0, result.get().evaluations());
    assertAllEnd();
  }

  private static void assertRefused(ExternalSpec spec, String words) {
    String message = assertThrows(DgoException.class, () -> spec.problem(BOX)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void mistakesAreRefusedBeforeAnyRun() throws IOException {
    write("plain", "");
    assertRefused(ExternalSpec.command(home.toString(), Arrays.asList("./absent")), "absent");
    assertRefused(ExternalSpec.command(home.toString(), Arrays.asList("echo 1")), "No shell");
    assertRefused(ExternalSpec.command(home.toString(), Arrays.asList("./plain")), "chmod");
    assertRefused(script("echo {x1}").with("files", "simulate"), "interpreter");
    assertRefused(script("", "{x3}"), "{x1} to {x2}");
    assertRefused(script("").with("timeout", "soon"), "seconds");
    assertRefused(script("").with("inequalities", 0.5), "integer");
    assertRefused(script("").with("inequalities", 2e9), "limit of 100,000");
    assertRefused(script("").with("timeout", "0,5"), "comma");
    assertRefused(script("").with("files", "absent"), "exist");
    assertRefused(script("").with("output", "/shared"), "own folder");
    assertRefused(script("").with("keep", "plain/points"), "write");
  }

  @Test
  void javaUsersReachAProgramOnThePath() {
    assertEquals(
        7, External.command("echo", "{x2}").problem(BOX).objective().value(new double[] {1, 7}));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{X1}",
        "{ x2 }",
        "{x 1}",
        "{x_1}",
        "{x(1)}",
        "{x[1]}",
        "{x1:.3f}",
        "{X}",
        "${x1}"
      })
  void aMisspeltPlaceholderIsRefused(String typed) throws IOException {
    write("deck.in", "a = {x1}\nb = " + typed + "\n");
    assertRefused(script("").with("files", "deck.in"), "deck.in has " + typed);
    assertRefused(script("", "--b=" + typed), "has " + typed);
  }

  @Test
  void aTemplateThatCannotBeFilledIsRefused() throws IOException {
    Files.write(home.resolve("wide.in"), "a = {x1}".getBytes(StandardCharsets.UTF_16));
    assertRefused(script("").with("files", "wide.in"), "UTF-16");
    write("large.in", "a = {x1}" + String.join("", Collections.nCopies(1 << 20, " 0.5")));
    assertRefused(script("").with("files", "large.in"), "4 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo ${X1}",
        "print(f'{x[0]} {x1:.3f}')",
        "{ x[NR] = $1 }",
        "{x: 1}",
        "\0\1{x}{X}"
      })
  void aProgramsOwnBracesAndBinaryDataAreCopiedUnchanged(String text) throws IOException {
    write("data", text);
    assertEquals(7, value(script("cmp data $HERE/data && echo 7").with("files", "data"), 0, 0));
  }

  @Test
  void aFileInUtf16IsReadHoweverLong() throws IOException {
    String log = String.join("", Collections.nCopies(100_000, "a line of the log\r\n"));
    Files.write(home.resolve("log"), (log + "\u03b7 = 1.5").getBytes(StandardCharsets.UTF_16));
    assertEquals(
        1.5, value(script("cp $HERE/log out").with("output", "out").with("label", "\u03b7"), 0, 0));
  }

  @Test
  void aLibraryCannotReplaceTheConstraintsOfAModel() throws IOException {
    Problem model = script("echo 1 2").with("inequalities", 1).problem(BOX);
    External library = External.library(home.resolve("libm.so"), "g");
    assertEquals(
        "dgo:constraint", assertThrows(DgoException.class, () -> library.constrain(model)).id());
  }

  private static Map<String, String> fingerprint(ExternalSpec spec) {
    return ((Fingerprinted) spec.problem(BOX).objective()).fingerprint();
  }

  private static void assertChanged(Map<String, String> before, ExternalSpec spec, String... keys) {
    Map<String, String> after = fingerprint(spec);
    Set<String> changed = new TreeSet<>(after.keySet());
    changed.removeIf(key -> after.get(key).equals(before.get(key)));
    assertEquals(new TreeSet<>(Arrays.asList(keys)), changed);
    before.putAll(after);
  }

  @Test
  void theFingerprintNamesWhatChanged() throws IOException {
    write("deck.in", "a = {x1}");
    write("model.py", "1");
    Files.createDirectory(home.resolve("mesh"));
    List<String> files = Arrays.asList("deck.in", "mesh");
    ExternalSpec spec = script("", "model.py", "1", "/").with("files", files);
    Map<String, String> seen = fingerprint(spec);

    assertChanged(seen, spec.with("timeout", 5).with("keep", "kept"));
    write("deck.in", "b = {x1}");
    assertChanged(seen, spec, "the file deck.in");
    write("model.py", "2");
    assertChanged(seen, spec, "the file model.py");
    write("mesh/nodes", "3");
    assertChanged(seen, spec, "the folder mesh");
    spec = script("echo", "model.py", "2", "/").with("files", files);
    assertChanged(seen, spec, "the program ./simulate", "the command's arguments");
    assertChanged(seen, spec.with("label", "lift"), "the command's options");
  }
}
