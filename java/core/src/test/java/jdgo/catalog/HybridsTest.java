package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jdgo.direct.IterationHook;
import jdgo.direct.LocalSearchOnStall;
import jdgo.driver.Driver;
import jdgo.driver.RunResult;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.Suites;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Stop;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class HybridsTest {
  /** The medians are those of the DGO paper's Table 3. */
  @ParameterizedTest
  @CsvSource({"DIRMIN, 366", "DIRECT_rev, 597", "BIRMIN, 338"})
  void solvesHalfOfTheBoxSuiteWithinThePapersMedian(String name, int median) {
    List<Instance> suite = Suites.named("box");
    int solved = 0;
    for (Instance instance : suite) {
      Options options = Options.defaults().maxEvals(median).target(instance.target(), 0.01);
      RunResult outcome = Driver.minimize(Catalog.named(name), instance.problem(), options);
      solved += outcome.stop() == Stop.TARGET ? 1 : 0;
    }
    assertTrue(2 * solved > suite.size(), solved + " solved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIRMIN", "DIRECT_rev", "BIRMIN"})
  void everySolverReachesDigitsThatSamplingAloneDoesNot(String name) {
    Instance hartman = Library.named("Hartman3").at(3);
    for (String solver : Arrays.asList("sqp", "neldermead", "bobyqa", "none")) {
      Options options = Options.defaults().maxEvals(1000).with(Option.LOCALSEARCH, solver);
      double error =
          Driver.minimize(Catalog.named(name), hartman.problem(), options).fMin() - hartman.fMin();
      assertEquals(solver.equals("none"), error > 1e-8, solver + " missed by " + error);
    }
  }

  /**
   * A repeated search would ask for all of its points again. Only corners of the box recur: the
   * long steps of different searches are clipped to the same corner.
   */
  @ParameterizedTest
  @CsvSource({"DIRMIN, 14", "DIRECT_rev, 0", "BIRMIN, 0"})
  void repeatsNoSearchAndReportsItsBestPoint(String name, int repeatedCorners) {
    Problem shekel = Library.named("Shekel10").at(4).problem();
    Set<String> points = new HashSet<>();
    double[] least = {Double.POSITIVE_INFINITY};
    Objective recorder =
        x -> {
          boolean isCorner = Arrays.stream(x).allMatch(v -> v == 0 || v == 10);
          assertTrue(
              points.add(Arrays.toString(x)) || isCorner, () -> Arrays.toString(x) + " again");
          double value = shekel.objective().value(x);
          least[0] = Math.min(least[0], value);
          return value;
        };
    Problem recorded = Problem.of(recorder, shekel.bounds());
    RunResult outcome =
        Driver.minimize(Catalog.named(name), recorded, Options.defaults().maxEvals(10_000));

    assertEquals(points.size() + repeatedCorners, outcome.evaluations());
    assertEquals(least[0], outcome.fMin());
    assertEquals(least[0], shekel.objective().value(outcome.xMin()));
  }

  @ParameterizedTest
  @CsvSource({"1e-6, false", "1, true"})
  void onlyAnAbsoluteGainStartsASearchOfDirectRev(double scale, boolean searches) {
    Problem problem = Problem.of(x -> 1000 + scale * RecordedRun.bowl(x), Bounds.cube(2, -1, 1));
    Options options = Options.defaults().maxEvals(60);
    Algorithm algorithm = Catalog.named("DIRECT_rev");
    double[] sampled =
        Driver.minimize(algorithm, problem, options.with(Option.LOCALSEARCH, "none")).xMin();
    assertEquals(
        searches, !Arrays.equals(sampled, Driver.minimize(algorithm, problem, options).xMin()));
  }

  @Test
  void aStallStartsASearchOnlyOnceTheIncumbentHasLeftTheLastResult() {
    RecordedRun trial =
        new RecordedRun(Problem.of(x -> 1 + RecordedRun.bowl(x), Bounds.cube(1, 0, 1)));
    IterationHook hook = new LocalSearchOnStall(trial.run);
    trial.evaluate(1);
    hook.afterStart();
    hook.afterDividing();
    trial.evaluate(0.6);
    hook.afterDividing();
    assertEquals(2, trial.samples.size(), "a stall at the first value, and then a gain");

    hook.afterDividing();
    assertEquals(1, trial.run.fMin(), 1e-9);

    int searched = trial.samples.size();
    trial.evaluate(0.4);
    hook.afterDividing();
    hook.afterDividing();
    assertEquals(
        searched + 1, trial.samples.size(), "a stall with the incumbent at the last result");
  }

  @Test
  void aSearchAtOnceFollowsTheFirstPoints() {
    RecordedRun trial = new RecordedRun(Problem.of(RecordedRun::bowl, Bounds.cube(1, 0, 1)));
    IterationHook hook = new LocalSearchOnStall(trial.run).atOnce();
    hook.afterStart();
    trial.evaluate(1);
    hook.afterDividing();
    assertEquals(0, trial.run.fMin(), 1e-9);
  }
}
