package jdgo;

import static jdgo.testing.Results.assertRefused;
import static jdgo.testing.Results.assertSameRun;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Solver GL = Solver.named("direct-gl");
  private static final Bounds BOX = Bounds.cube(2, -5, 5);
  private static final Objective F = x -> Math.abs(x[0] - 1) + (x[1] + 2) * (x[1] + 2);
  private static final Options SHORT = Options.defaults().maxEvals(150);

  private static double[] values(double[][] points) {
    return Arrays.stream(points).mapToDouble(F::value).toArray();
  }

  @Test
  void theFrontDoorTakesFiveLines() {
    Objective f = x -> Math.abs(x[0] - 1) + (x[1] + 2) * (x[1] + 2);
    Problem problem = Problem.of(f, Bounds.cube(2, -5, 5));
    Options options = Options.defaults().maxEvals(2000);
    Result result = Solver.named("DIRECT_GL").minimize(problem, options);
    assertArrayEquals(new double[] {1, -2}, result.xMin(), 1e-5);
  }

  @Test
  void anUnknownSolverGetsASuggestion() {
    assertRefused(() -> Solver.named("DIRECT_GLL"), "dgo:algorithm", "Did you mean DIRECT_GL?");
  }

  @Test
  void aNewSearchForEachBatchGivesTheUnbrokenRun(@TempDir Path folder) {
    Options journaled = SHORT.journal(folder.resolve("lab.jsonl"));
    Result result = null;
    while (result == null) {
      try (Search today = GL.search(BOX, journaled)) {
        if (today.done()) {
          result = today.result();
        } else {
          today.tell(values(today.ask()));
        }
      }
    }
    assertSameRun(GL.minimize(Problem.of(F, BOX), SHORT), result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIRECT_GLce_min", "DIRECT_GLh", "DIRECT_NAS"})
  void toldConstraintsSteerLikeComputedOnes(String name) {
    Solver solver = Solver.named(name);
    Problem model =
        Problem.ofModel(
            (x, g, h) -> {
              g[0] = 2 - x[0];
              return F.value(x);
            },
            1,
            0,
            BOX);
    try (Search search = solver.search(BOX, SHORT)) {
      while (!search.done()) {
        double[][] points = search.ask();
        double[][] g =
            Arrays.stream(points).map(x -> new double[] {2 - x[0]}).toArray(double[][]::new);
        search.tell(values(points), g, null);
      }
      assertSameRun(solver.minimize(model, SHORT), search.result());
    }
  }

  @Test
  void misuseLeavesTheSearchUsable() {
    Search search = GL.search(BOX, SHORT);
    assertRefused(() -> search.tell(new double[1]), "dgo:search", "call ask");
    double[][] points = search.ask();
    assertRefused(() -> search.tell(new double[3]), "dgo:search", "3 points", "ask gave 1");
    assertRefused(
        () -> search.tell(new double[1], new double[1][1], null), "dgo:search", "no constraints");
    assertArrayEquals(points, search.ask());

    search.tell(values(points));

    assertFalse(search.done());
    assertEquals(Stop.UNFINISHED, search.result().stop());
    search.close();
    assertRefused(search::ask, "dgo:search", "closed");
    assertEquals(F.value(points[0]), search.result().fMin());
  }

  @Test
  void closingEndsTheThread() {
    GL.search(BOX, SHORT).close();

    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(t -> t.getName().equals("jdgo-search")));
  }

  @Test
  void anObjectiveMayRunASearch() {
    Objective inner =
        x ->
            GL.minimize(
                    Problem.of(y -> F.value(new double[] {x[0], y[0]}), Bounds.cube(1, -5, 5)),
                    SHORT)
                .fMin();

    assertEquals(1, GL.minimize(Problem.of(inner, Bounds.cube(1, -5, 5)), SHORT).xMin()[0], 1e-3);
  }
}
