package jdgo.experiment;

import static jdgo.experiment.Plans.BUDGET;
import static jdgo.experiment.Plans.finish;
import static jdgo.experiment.Plans.problem;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.Solver;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
  private static RunRecord only(String algorithm, Options options, BenchmarkProblem problem) {
    return finish(Plans.of(algorithm, options, problem), null, 1).trials().get(0);
  }

  @Test
  void countsAtTheIterationsEndAsThePaperDoes() {
    // The median of DIRECT-GL in the paper's Table 3.
    RunRecord run = only("DIRECT_GL", Options.defaults(), problem("Zakharov", 5));
    assertTrue(run.solved());
    assertEquals(7737, run.number(Column.EVALUATIONS));
  }

  @Test
  void firstHitIsTheFirstCallWithinTheTolerance() {
    Instance branin = Library.named("Branin").at(2);
    List<Double> values = new ArrayList<>();
    Objective recorder =
        x -> {
          values.add(branin.problem().objective().value(x));
          return values.get(values.size() - 1);
        };
    Solver.named("DIRECT").minimize(Problem.of(recorder, branin.problem().bounds()), BUDGET);
    int calls = 1;
    while (values.get(calls - 1) > 1.0001 * branin.fMin()) {
      calls++;
    }

    assertEquals(
        calls, only("DIRECT", BUDGET, BenchmarkProblem.of(branin)).number(Column.FIRST_HIT));
  }

  @Test
  void hitBeyondTheBudgetIsNoSuccess() {
    BenchmarkProblem branin = problem("Branin", 2);
    long hit = (long) only("DIRECT_GL", BUDGET, branin).number(Column.FIRST_HIT);

    assertTrue(only("DIRECT_GL", BUDGET.maxEvals(hit), branin).solved());
    RunRecord late = only("DIRECT_GL", BUDGET.maxEvals(hit - 1), branin);
    assertFalse(late.solved());
    assertEquals("maxevals", late.text(Column.STOP));
  }

  @Test
  void threadsChangeNoCount() {
    assertEquals(
        Plans.counts(finish(Plans.stored(BUDGET), null, 1).trials()),
        Plans.counts(finish(Plans.stored(BUDGET), null, 5).trials()));
  }

  @Test
  void refusalAndTimeAreMarkedFailures() {
    Options brief = Options.defaults().maxEvals(100_000_000).maxTime(0.02);
    BenchmarkPlan plan = Plans.of("DIRECT", brief, problem("G06", 2), problem("Rastrigin", 40));
    List<RunRecord> runs = finish(plan, null, 2).trials();

    assertEquals("refused", runs.get(0).text(Column.STOP));
    assertTrue(runs.get(0).text(Column.NOTE).contains("DIRECT_GLce"));
    assertEquals("maxtime", runs.get(1).text(Column.STOP));
    assertEquals(2, SummaryRow.table(runs).get(0).figures()[1]);
  }

  @Test
  void errorAndMemoryGiveAScore() {
    Objective hungry =
        x -> {
          throw new OutOfMemoryError();
        };
    assertEquals("memory", metrics(hungry).stop);
    assertEquals("error", metrics(x -> x[2]).stop);
  }

  private static RunMetrics metrics(Objective objective) {
    Problem problem = Problem.of(objective, Bounds.cube(2, 0, 1));
    return RunMetrics.of(Driver.of(Catalog.named("DIRECT"), problem, BUDGET));
  }

  @Test
  void cancelledRunLeavesNoRowAndNoThread() {
    BenchmarkPlan plan =
        Plans.of("DIRECT PLOR", BUDGET.maxEvals(100_000_000), problem("Rastrigin", 40));
    Benchmark benchmark = new Benchmark(plan, null);
    benchmark.start(1);
    assertFalse(benchmark.await(20));

    benchmark.close();

    assertTrue(benchmark.await(60_000));
    assertTrue(benchmark.trials().isEmpty());
  }

  @Test
  void refusesWhatWouldMakeTheTableWrong() {
    BenchmarkProblem branin = problem("Branin", 2);
    assertThrows(DgoException.class, () -> Plans.of("DIRECT direct", BUDGET, branin));
    assertThrows(DgoException.class, () -> new BenchmarkSettings(BUDGET.with("maxevals", "Inf")));
    assertThrows(DgoException.class, () -> new BenchmarkSettings(BUDGET.with("globalmin", 3)));
    assertThrows(DgoException.class, () -> problem("Michalewicz", 30));
  }

  /** Two solvers on three problems of 2, 4 and 5 variables, with a budget of 3000. */
  private static List<RunRecord> invented() {
    double none = Double.NaN;
    double[] evaluations = {100, 400, 3020, 200, 100, 3010};
    double[] hits = {80, 400, none, 160, 40, 2500};
    List<BenchmarkCase> cases =
        Plans.of(
                "DIRECT PLOR",
                BUDGET,
                problem("Ackley", 2),
                problem("Ackley", 4),
                problem("Ackley", 5))
            .cases();
    List<RunRecord> runs = new ArrayList<>();
    for (int i = 0; i < hits.length; i++) {
      runs.add(
          cases.get(i).toRecord(new RunMetrics(evaluations[i], hits[i], i, 0, i * i, "any", "")));
    }
    return runs;
  }

  @Test
  void tableCountsAFailureAsTheBudget() {
    List<SummaryRow> table = SummaryRow.table(invented());

    assertEquals(6, table.size());
    assertArrayEquals(
        new double[] {3, 1, 3500 / 3.0, 400, 1, 1, 5 / 3.0, 1}, table.get(0).figures(), 1e-9);
    assertEquals(Arrays.asList("PLOR", "n <= 4"), names(table.get(3)));
    assertArrayEquals(new double[] {2, 0, 150, 150, 3.5, 3.5, 12.5, 12.5}, table.get(3).figures());
  }

  private static List<String> names(SummaryRow summary) {
    return Arrays.asList(summary.algorithm, summary.group);
  }

  @Test
  void profilesFollowTheirDefinitions() {
    List<Profile> performance = Profile.performance(invented());
    assertArrayEquals(new double[] {1, 4}, performance.get(0).steps());
    assertArrayEquals(new double[] {1 / 3.0, 2 / 3.0}, performance.get(0).fractions());
    assertArrayEquals(new double[] {1, 2}, performance.get(1).steps());
    assertArrayEquals(new double[] {2 / 3.0, 1}, performance.get(1).fractions());

    List<Profile> data = Profile.data(invented());
    assertArrayEquals(new double[] {40, 100}, data.get(0).steps());
    assertArrayEquals(new double[] {10, 80, 500}, data.get(1).steps());
  }
}
