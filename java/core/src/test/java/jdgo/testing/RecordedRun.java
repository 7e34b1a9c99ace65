package jdgo.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.Notices;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.local.LocalSearch;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.store.Arena;

/** A run without an algorithm, which records its points and checks them against the bounds. */
public final class RecordedRun {
  public final RunContext run;
  public final List<Sample> samples = new ArrayList<>();

  public RecordedRun(Problem problem) {
    this(problem, Options.defaults(), false);
  }

  public RecordedRun(Problem problem, Options options, boolean hidden) {
    run =
        new RunContext(
            ProblemSpec.of(problem),
            options,
            Options.defaults(),
            new JavaBackend(problem, true),
            new Arena(),
            new Notices(),
            hidden);
    run.evaluator()
        .listen(
            (batch, i) -> {
              assertTrue(problem.bounds().contains(batch.point(i)));
              samples.add(run.evaluator().sample(batch, i));
            });
  }

  public double[] centre() {
    double[] unit = new double[run.space().dimension()];
    Arrays.fill(unit, 0.5);
    return run.space().toUser(unit);
  }

  /** Evaluates a point of the unit cube. */
  public Sample evaluate(double... unit) {
    Batch batch = run.evaluator().newBatch();
    batch.addUnit(unit);
    run.evaluator().evaluate(batch);
    return run.evaluator().sample(batch, 0);
  }

  public Sample fromCentre(String solver) {
    return LocalSearch.of(run, solver).from(centre());
  }

  /** The number of evaluations up to the first feasible one at or below a value. */
  public int countUntil(double value) {
    for (int i = 0; i < samples.size(); i++) {
      if (samples.get(i).isFeasible() && samples.get(i).value() <= value) {
        return i + 1;
      }
    }
    return Integer.MAX_VALUE;
  }

  public void assertAtMost(int evaluations) {
    assertTrue(samples.size() <= evaluations, samples.size() + " evaluations");
  }

  public static double rosenbrock(double[] x) {
    double sum = 0;
    for (int j = 0; j + 1 < x.length; j++) {
      double valley = x[j + 1] - x[j] * x[j];
      sum += 100 * valley * valley + (1 - x[j]) * (1 - x[j]);
    }
    return sum;
  }

  /** A convex quadratic with coupled variables, whose least value is 0 at (0.3, 0.3, ...). */
  public static double bowl(double[] x) {
    double sum = 0;
    double total = 0;
    for (int j = 0; j < x.length; j++) {
      sum += (1 + j % 5) * (x[j] - 0.3) * (x[j] - 0.3);
      total += x[j] - 0.3;
    }
    return sum + total * total;
  }
}
