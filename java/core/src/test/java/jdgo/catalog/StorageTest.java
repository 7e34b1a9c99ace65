package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.testing.Recorder;
import jdgo.testing.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {
  private static final int SEEDS = 6;

  @ParameterizedTest
  @MethodSource("jdgo.catalog.ContractTest#catalog")
  void storageChangesNoResult(Algorithm algorithm) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = new Scenario(algorithm, seed);
      Problem problem = scenario.problem(new Recorder(scenario.objective));
      Driver small = Driver.of(algorithm, problem, scenario.options);
      Result expected = small.run();
      assertFalse(small.state().arena().isOffHeap());

      Driver moved = Driver.of(algorithm, problem, scenario.options);
      moved.state().arena().leaveHeapAt(200L * seed);
      Results.assertSameRun(expected, moved.run());
      assertTrue(moved.state().arena().isOffHeap() || seed > 0 || expected.evaluations() < 2);
      assertEquals(0, moved.state().arena().bytes(), "A run frees its memory");

      Options claimed = scenario.options.with("storage", "static");
      Results.assertSameRun(expected, Driver.minimize(algorithm, problem, claimed));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e9, Double.POSITIVE_INFINITY})
  void staticStorageRefusesBeforeTheFirstEvaluation(double budget) {
    Recorder f = new Recorder(x -> x[0]);
    Problem problem = Problem.of(f, Bounds.cube(2000, 0, 1));
    Options options = Options.defaults().with("maxevals", budget).with("storage", "static");

    Results.assertRefused(
        () -> Driver.minimize(Catalog.named("DIRECT"), problem, options), "dgo:memory", "static");
    assertEquals(0, f.calls());
  }
}
