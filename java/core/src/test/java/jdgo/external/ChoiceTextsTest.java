package jdgo.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ChoiceTextsTest {
  private static final Bounds BOX = Bounds.cube(1, 1, 2);
  private static final String ODD = "a'b\" $(c) {x1} %s; *";

  @TempDir Path folder;

  private ExternalSpec command(String... words) {
    return ExternalSpec.command(folder.toString(), Arrays.asList(words))
        .with("choices", Arrays.asList("x1=steel", "x1=" + ODD));
  }

  @Test
  void aTextArrivesAsItIsInAnArgumentAndInATemplate() throws IOException {
    Files.write(folder.resolve("deck.in"), "{x1}\n".getBytes(StandardCharsets.UTF_8));
    Objective f =
        command(
                "sh",
                "-c",
                "test \"$0\" = \"$(cat deck.in)\" && echo $((100 * $1 + ${#0}))",
                "{x1}",
                "{x}")
            .with("files", "deck.in")
            .problem(BOX)
            .objective();
    assertEquals(105, f.value(new double[] {1}));
    assertEquals(200 + ODD.length(), f.value(new double[] {2}));
  }

  @Test
  void aTextWithSyntaxIsRefusedInAShellLine() {
    DgoException error =
        assertThrows(DgoException.class, () -> command("sh", "-c", "echo {x1}").problem(BOX));
    assertTrue(error.getMessage().contains("could run as code"), error::getMessage);
  }

  @Test
  void aVariableThatCouldLackATextIsRefusedBeforeAnyEvaluation() {
    Solver solver = Solver.named("DIRECT_auto");
    Options options = Options.defaults().maxEvals(1);
    Problem problem = command("echo", "{x1}").problem(BOX);
    assertTrue(
        assertThrows(DgoException.class, () -> solver.minimize(problem, options))
            .getMessage()
            .contains("cannot be continuous"));
    Problem wide = problem.withBounds(Bounds.cube(1, 1, 3));
    assertTrue(
        assertThrows(DgoException.class, () -> solver.minimize(wide, options.categories(0)))
            .getMessage()
            .contains("cannot be 3"));
  }
}
