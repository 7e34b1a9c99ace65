package jdgo.direct;

import java.util.Optional;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.local.LocalSearch;

/**
 * Runs the local searches of a hybrid algorithm with the solver that the options name, never twice
 * from the same point. Their points do not enter the partition, so this class tracks the best
 * partition sample and the best local result separately. Without a solver it tracks nothing and
 * starts no search.
 */
final class HybridLocalSearch {
  /** The value of a search that did not run, or that found no feasible point. */
  static final double NO_RESULT = Double.POSITIVE_INFINITY;

  private final Evaluator evaluator;
  private final Optional<LocalSearch> solver;
  private Sample bestSample;
  private double sampled = NO_RESULT;
  private double found = NO_RESULT;
  private boolean searching;

  /** Build it before the first evaluation. */
  HybridLocalSearch(RunContext run) {
    evaluator = run.evaluator();
    solver = LocalSearch.of(run);
    if (solver.isPresent()) {
      evaluator.listen(this::note);
    }
  }

  private void note(Batch batch, int i) {
    if (!searching && batch.value(i) < sampled && batch.violation(i) == 0) {
      bestSample = evaluator.sample(batch, i);
      sampled = bestSample.value();
    }
  }

  /** Whether there is a solver. */
  boolean isOn() {
    return solver.isPresent();
  }

  /** The least value of the partition's feasible samples. */
  double sampled() {
    return sampled;
  }

  /** The least result of all searches. */
  double found() {
    return found;
  }

  /** Searches from the earliest of the partition's best feasible samples. */
  double searchFromBest() {
    return bestSample == null ? NO_RESULT : searchFrom(bestSample);
  }

  /** Searches from a sample that has a value, and returns the least feasible value reached. */
  double searchFrom(Sample start) {
    if (!isOn() || start.value() == NO_RESULT || !solver.get().isNewStart(start.x())) {
      return NO_RESULT;
    }
    searching = true;
    Sample end = solver.get().from(start);
    searching = false;
    double result = end.isFeasible() ? end.value() : NO_RESULT;
    found = Math.min(found, result);
    return result;
  }
}
