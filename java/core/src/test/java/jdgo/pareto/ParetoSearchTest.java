package jdgo.pareto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Front;
import jdgo.model.ObjectiveKind;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.model.VectorFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParetoSearchTest {
  private static final Bounds CUBE = Bounds.cube(3, 0, 1);

  private static Front solve(Problem problem, Options options) {
    return Solver.named("DIRECT_auto").minimize(problem, options).front().get();
  }

  private static Options budget(int evaluations) {
    return Options.defaults().maxEvals(evaluations);
  }

  /** The front is f2 = 1 - f1^2, whose hypervolume is 0.21 + 1 / 3. */
  private static void concave(double[] x, double[] f) {
    double g = 1 + 4 * ((x[1] - 0.3) * (x[1] - 0.3) + (x[2] - 0.8) * (x[2] - 0.8));
    f[0] = x[0];
    f[1] = g - x[0] * x[0] / g;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e9, 1e-200, -1})
  void findsAConcaveFrontAtAnyScaleAndInEitherSign(double scale) {
    VectorFunction scaled =
        (x, f) -> {
          concave(x, f);
          f[0] *= Math.signum(scale);
          f[1] *= scale;
        };
    Front front =
        solve(Problem.ofObjectives(scaled, 2, CUBE), budget(300).with("maximize", scale < 0));
    assertEquals(0.21 + 1.0 / 3, front.hypervolume() / Math.abs(scale), 0.015);
    assertEquals(1.1, front.reference()[1] / scale, 0.02);
    // A concave front has no bulge, so the knee is where both objectives are equal.
    assertEquals(0.618, front.points()[front.knee()][0], 0.03);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void returnsExactlyTheFeasiblePointsThatNoneDominates(int m) {
    List<double[]> feasible = new ArrayList<>();
    VectorFunction model =
        (x, out) -> {
          Arrays.setAll(out, k -> StrictMath.cos(3 * x[k % 3] + k) + x[(k + 1) % 3]);
          out[m] = 0.7 - x[0] - x[1] * x[2];
          out[m - 1] += x[2] > 0.8 ? Double.NaN : 0;
          if (out[m] <= 0 && x[2] <= 0.8) {
            feasible.add(Arrays.copyOf(out, m));
          }
        };
    Problem problem = Problem.ofVectorModel(model, ObjectiveKind.OBJECTIVES, m, 1, 0, CUBE);
    double[][] front = solve(problem, budget(500).with("ept", 0)).objectives();
    long undominated =
        feasible.stream()
            .filter(
                f ->
                    feasible.stream()
                        .noneMatch(
                            other ->
                                NondominatedSetTest.isAtMost(other, f) && !Arrays.equals(other, f)))
            .map(Arrays::toString)
            .distinct()
            .peek(text -> assertTrue(Arrays.deepToString(front).contains(text), text))
            .count();
    assertEquals(undominated, front.length);
  }

  @Test
  void followsAnEquality() {
    Problem problem =
        Problem.ofObjectives((x, f) -> Arrays.setAll(f, k -> x[k]), 2, CUBE)
            .withConstraints(
                0, 1, (x, g, h) -> h[0] = x[0] * x[0] + x[1] * x[1] + x[2] * x[2] / 4 - 1);
    Front front = solve(problem, budget(400));
    assertTrue(front.size() > 20, front.size() + " points");
    assertEquals(0.75 * (1.21 - Math.PI / 4), front.hypervolume(), 0.03);
  }

  @Test
  void dependsOnMaxpendingButNotOnWorkersOrAnInterruption(@TempDir Path folder) {
    Problem problem = Problem.ofObjectives(ParetoSearchTest::concave, 2, CUBE);
    Options options = budget(300).with("maxpending", 16);
    Front alone = solve(problem, options);
    assertEquals(0.21 + 1.0 / 3, alone.hypervolume(), 0.03);
    assertArrayEquals(alone.points(), solve(problem, options.with("parallel", 3)).points());
    Options journaled = options.journal(folder.resolve("run.jsonl"));
    solve(problem, journaled.maxEvals(130));
    assertArrayEquals(alone.points(), solve(problem, journaled).points());
  }

  @Test
  void objectivesThatAgreeHaveOnePoint() {
    Front front = solve(Problem.ofObjectives((x, f) -> Arrays.fill(f, x[0]), 2, CUBE), budget(200));
    assertArrayEquals(new double[][] {{0, 0}}, front.objectives());
  }

  @Test
  void endsWhenAllIntegerPointsAreKnown() {
    Problem problem =
        Problem.ofObjectives(
            (x, f) -> Arrays.setAll(f, k -> k == 0 ? x[0] + x[1] : 3 - x[0]),
            2,
            Bounds.cube(2, 0, 3));
    Result result = Solver.named("DIRECT_auto").minimize(problem, budget(1000).integers(0, 1));
    assertEquals(Stop.EXHAUSTED, result.stop());
    assertArrayEquals(
        new double[][] {{0, 0}, {1, 0}, {2, 0}, {3, 0}}, result.front().get().points());
  }

  @Test
  void refusesWhatAFrontCannotHave() {
    Problem problem = Problem.ofObjectives(ParetoSearchTest::concave, 2, CUBE);
    assertThrows(DgoException.class, () -> solve(problem, budget(9).with("polish", true)));
    assertThrows(DgoException.class, () -> solve(problem, budget(9).with("objectives", 3)));
    assertThrows(
        DgoException.class,
        () -> solve(Problem.ofObjectives(ParetoSearchTest::concave, 5, CUBE), budget(9)));
    assertFalse(
        Solver.named("DIRECT_auto")
            .minimize(Problem.of(x -> x[0], CUBE), budget(9))
            .front()
            .isPresent());
  }
}
