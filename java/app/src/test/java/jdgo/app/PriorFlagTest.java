package jdgo.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorFlagTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int jdgo(String... arguments) {
    out.getBuffer().setLength(0);
    return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
  }

  private int solveFrom(String table) throws IOException {
    Path file =
        Files.write(
            folder.resolve("old.csv"),
            table.replace("\\", "\r\n").getBytes(StandardCharsets.UTF_8));
    return jdgo(
        "solve", "--problem", "Branin", "--maxevals", "1", "--json", "--prior", file.toString());
  }

  private JsonNode result() throws IOException {
    return new ObjectMapper().readTree(out.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x1,x2,f\\-2.5,12.125,0.25\\1,1,NaN\\",
        "\ufeffOld runs\\\\Run;F [N];X_2;x(1)\\1;0,25;12,125;-2,5\\;;;\\2;#DIV/0!;1;1",
        "# x1\tx2\tf\\-2.5E+00\t12.125\t.25\\1\t1\t",
        ",width,height,cost\\0,-2.5,12.125,0.25\\1,1,1,inf",
        "f,a,b\\\"0,25\",\"-2,5\",\"12,125\"\\,1,1"
      })
  void readsATableAsPeopleSaveIt(String table) throws IOException {
    assertEquals(0, solveFrom(table), err::toString);
    assertEquals("[-2.5,12.125]", result().get("x_min").toString());
    assertEquals(0.25, result().get("f_min").asDouble());
    assertTrue(result().get("message").asText().contains("2 points (1 without a value)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x1,f\\1,2 | line 1: the header lacks x2",
        "x1,x2,x3,f\\1,2,3,4 | has x3",
        "run,a,b,cost\\1,2,3,4 | 4 columns where 3 are needed",
        "1,2,3\\4,5,6 | nor a CSV file with a header",
        "x1,x2,f\\1,2,3\\1,5,2,5,3,5 | line 3: it has more cells",
        "x1;x2;f\\1.234;2;3 | line 2: x1 is '1.234'",
        "x1,x2,f\\,2,3 | must be a finite number"
      })
  void namesWhatIsWrongWithATable(String table, String cause) throws IOException {
    assertEquals(2, solveFrom(table));
    assertTrue(err.toString().contains(cause), err::toString);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theAdviceAtABoundCanBeRun() throws IOException {
    String flags = "--lower 1 --upper 2 --journal " + folder.resolve("run.jsonl");
    for (int step = 0; step < 3; step++) {
      String line = "solve --json --algorithm DIRECT_auto --maxevals 10 " + flags + " -- echo {x1}";
      assertEquals(0, jdgo(line.split(" ", -1)), err::toString);
      flags = result().get("message").asText().replaceFirst(".*call again with ", "");
    }
    assertEquals(-2, result().get("f_min").asDouble());
    assertTrue(result().get("message").asText().contains("The prior gave 20 points"));
  }

  @Test
  void theSeedOfABenchmarkIsItsSuites() {
    assertEquals(
        0,
        jdgo(
            "bench --suite box-shifted --seed 3 --problems Branin --algorithms DIRECT"
                .split(" ", -1)),
        err::toString);
  }
}
