package jdgo.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private static List<String> words(String line, String... more) {
    List<String> words = new ArrayList<>(Arrays.asList(line.split(" ")));
    words.addAll(Arrays.asList(more));
    return words;
  }

  private int jdgo(String line, String... more) {
    out.getBuffer().setLength(0);
    String[] arguments = words(line, more).toArray(new String[0]);
    return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
  }

  private JsonNode json(String line, String... more) throws IOException {
    assertEquals(0, jdgo(line, more), err::toString);
    return new ObjectMapper().readTree(out.toString());
  }

  @Test
  void solveFindsAKnownMinimum() throws IOException {
    JsonNode result = json("solve --problem branin --algorithm direct --tol 0.01 --json");

    assertEquals("target", result.get("stop").asText());
    assertEquals(5 / (4 * Math.PI), result.get("f_min").asDouble(), 4e-5);
    // Jones, Perttunen and Stuckman (1993) report this count.
    assertEquals("195", result.get("evaluations").toString());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void solveRunsAProgram() throws IOException {
    String solve = "solve --lower -3,0 --upper 3,1 --maxevals 5 --json";
    assertEquals(-2, json(solve + " -- echo {x1}").get("f_min").asDouble(), 1e-15);
    JsonNode labelled = json(solve + " --label f --timeout 60 -- echo --json f {x2} kg");
    assertEquals(1.0 / 6, labelled.get("f_min").asDouble(), 1e-15);
    assertEquals(2, jdgo(solve + " --problem Ackley -- echo"));
    assertEquals(2, jdgo(solve + " -- ./absent"));
    assertEquals(2, jdgo("solve -- echo"));
  }

  @Test
  void solveFindsTheFrontOfAProgram(@TempDir Path folder) throws IOException {
    Path past = Files.write(folder.resolve("past.csv"), Arrays.asList("f2,x1,f1", "7,0.25,-1"));
    String solve = "solve --lower 0 --upper 1 --objectives 2 --maxevals 3";
    JsonNode front =
        json(solve + " --json --prior", past.toString(), "--", "echo", "{x1}", "-{x1}")
            .get("front");
    assertEquals(4, front.get("x").size());
    assertEquals("[-1,7]", front.get("f").get(0).toString());
    assertEquals(0, jdgo(solve + " -- echo {x1} -{x1}"));
    assertTrue(out.toString().contains("[0.5 -0.5]"), out.toString());
    assertEquals(2, jdgo(solve + " --algorithm DIRECT -- echo {x1} -{x1}"));
  }

  @Test
  void flagsReachTheSearch() throws IOException {
    String solve = "solve --problem Ackley -n 3 --maxevals 5e1 --json";
    assertEquals(50, json(solve).get("evaluations").asInt());
    assertEquals(50, json(solve + " --finishiteration=false").get("evaluations").asInt());
    assertTrue(json(solve + " --finishiteration").get("evaluations").asInt() > 50);
    assertEquals(3, json(solve).get("x_min").size());
    assertEquals("Ackley/rotated:4", json(solve + " --rotated 4").get("problem").asText());
  }

  @Test
  void benchDrawsItsProfiles(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("profiles.svg");
    assertEquals(
        0, jdgo("bench --problems Branin --algorithms DIRECT,PLOR --svg", file.toString()));
    assertTrue(Files.readAllLines(file).stream().anyMatch(line -> line.endsWith(">PLOR</text>")));
  }

  @Test
  void noFeasiblePointHasItsOwnCodeAndValidJson() throws IOException {
    assertEquals(3, jdgo("solve --problem G06 --algorithm DIRECT_GLce --maxevals 1 --json"));
    assertTrue(new ObjectMapper().readTree(out.toString()).get("f_min").isNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve | --problem",
        "solve --problem Brnin | Did you mean Branin?",
        "solve --problem Branin -n 3 | only dimension 2",
        "solve --problem Branin --algorithm DIRCT | jdgo list algorithms",
        "solve --problem Branin --maxevals 1,000 | --maxevals is '1,000'",
        "solve --problem Branin --maxeval 5 | --maxevals",
        "solve --problem Branin --maximize --tol 1 | --globalmin",
        "bench --algorithms DIRECT | --suite",
        "bench --algorithms DIRECT --suite boxx | Did you mean box?",
        "bench --algorithms DIRECT --suite box --seed 2 | box-shifted",
        "bench --algorithms DIRECT --suite box --problems G06 | not in the suite",
        "bench --algorithms DIRECT --suite box --threads 0 | --threads",
        "bench --algorithms DIRECT --suite box --out . | folder",
        "bench --algorithms DIRECT --suite box --out no/such/runs.csv | Cannot write",
        "bench --algorithms DIRECT --suite box --svg no/such/p.svg | Cannot write",
        "bench --algorithms DIRECT --suite box --svg a --out ./a | one file",
        "list problems --tag round | scalable",
        "list suites --class box | --class",
      })
  void mistakeIsNamedWithoutAStackTrace(String line, String words) {
    assertEquals(2, jdgo(line));
    assertTrue(err.toString().contains(words), err::toString);
    assertFalse(err.toString().contains("Exception"), err::toString);
    assertEquals("", out.toString());
  }

  @Test
  void listFilters() throws IOException {
    assertEquals(Solver.names().size(), json("list algorithms --json").size());
    assertEquals(131, json("list --json").get("problems").size());
    assertEquals(35, json("list problems --class linear --json").size());
    assertEquals(0, jdgo("list problems --class box --tag scalable,multimodal"));
    assertTrue(out.toString().contains("Rastrigin"));
    assertFalse(out.toString().contains("Branin") || out.toString().contains("Zakharov"));
  }

  @Test
  void benchGivesRunsTableAndProfiles() throws IOException {
    JsonNode result =
        json(
            "bench --suite box-shifted --seed 7 --problems Booth,Ackley:2 --algorithms DIRECT,PLOR --json");

    assertEquals(4, result.get("runs").size());
    assertEquals("Ackley/shifted:7", result.at("/runs/1/problem").asText());
    assertTrue(result.at("/runs/0/solved").isBoolean());
    double sum =
        result.at("/runs/0/evaluations").asDouble() + result.at("/runs/1/evaluations").asDouble();
    assertEquals(sum / 2, result.at("/table/0/mean_evaluations").asDouble());
    assertEquals(1, result.at("/profiles/data/0/share/1").asDouble());
  }

  @Test
  void replayMakesTheSameEvaluations() throws IOException {
    JsonNode times = json("bench --problems Zakharov:5 --algorithms DIRECT_GL --replay --json");
    assertEquals(7737, times.get("evaluations").asInt());
  }

  @Test
  @Timeout(120)
  void killedBenchmarkLosesNoRunAndRepeatsNone(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("runs.csv");
    String bench =
        "bench --suite box --algorithms DIRECT,DIRECT_GL --maxevals 5000 --threads 1 --json --out";
    List<String> command = words(bench, file.toString());
    String java = Paths.get(System.getProperty("java.home"), "bin", "java").toString();
    // Interpreted, it is slow enough to be caught in the middle on any machine.
    command.addAll(
        0,
        Arrays.asList(
            java, "-Xint", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Process first = new ProcessBuilder(command).start();
    try {
      while (!Files.exists(file) || Files.readAllLines(file).size() < 4) {
        assertTrue(first.isAlive());
        Thread.sleep(10);
      }
      assertEquals(2, jdgo(bench, file.toString()));
      assertTrue(err.toString().contains("Another benchmark"), err::toString);
    } finally {
      first.destroyForcibly().waitFor();
    }
    List<String> before = Files.readAllLines(file);

    JsonNode result = json(bench, file.toString());

    List<String> after = Files.readAllLines(file);
    assertEquals(before.size() - 1, result.get("resumed").asInt());
    assertEquals(before, after.subList(0, before.size()));
    assertEquals(1 + 2 * 81, after.size());
    assertEquals(
        after.size(),
        after.stream().map(row -> Arrays.asList(row.split(",")).subList(0, 3)).distinct().count());
  }
}
