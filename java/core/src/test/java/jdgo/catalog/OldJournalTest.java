package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OldJournalTest {
  @TempDir Path folder;

  /** Release 1.0 rounded vertices outwards, and let its polish step outside. */
  @Test
  void aLinearSearchOfTheFirstReleaseResumesWithoutAnEvaluation() throws IOException {
    Path file =
        Files.copy(
            Paths.get("src/test/resources/release-1.0/linear.jsonl"), folder.resolve("old.jsonl"));
    Recorder f = new Recorder(x -> x[0]);
    Problem problem =
        Problem.of(f, Bounds.cube(2, 0, 1))
            .withLinearInequalities(new double[][] {{-3, -3}, {1, -7}}, new double[] {-3.7, 0});
    Options options = Options.defaults().maxEvals(30).journal(file).with("polish", true);

    assertEquals(0.7 / 3, Solver.named("Lc_DISIMPL_V").minimize(problem, options).fMin(), 1e-8);
    assertEquals(0, f.calls());
  }
}
