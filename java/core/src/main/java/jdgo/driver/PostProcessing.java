package jdgo.driver;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.evaluation.StopSignal;
import jdgo.fit.FitResult;
import jdgo.local.LocalSearch;
import jdgo.model.DgoException;
import jdgo.model.Fit;
import jdgo.model.Option;
import jdgo.model.Stop;

/**
 * Runs {@code polish}, {@code repeats} and the differences for a fit's errors after the search, and
 * reserves their part of the budget.
 */
final class PostProcessing {
  /** After these stops there is no post-processing. */
  static final Set<Stop> FINAL =
      EnumSet.of(Stop.MAXTIME, Stop.MEMORY, Stop.OUTPUTFCN, Stop.UNFINISHED);

  /**
   * The polish gets evaluations for about this many gradients, but at most a third of the budget.
   */
  private static final int POLISH_GRADIENTS = 150;

  private final RunContext run;
  private final Optional<LocalSearch> polish;
  private final NoiseReevaluation repeats;

  /** Whether the algorithm promises to call the objective at feasible points only. */
  private final boolean feasibleOnly;

  private final double budget;
  private final double forPolish;
  private final double forRepeats;
  private final double forErrors;
  private Fit fit;

  /**
   * Leaves the search at least one evaluation, and {@code initialPoints} for the points of {@code
   * x0}.
   */
  PostProcessing(RunContext run, int initialPoints, boolean feasibleOnly) {
    this.feasibleOnly = feasibleOnly;
    this.run = run;
    this.budget = run.options().get(Option.MAXEVALS);
    boolean polishes = run.options().get(Option.POLISH);
    this.polish = polishes ? LocalSearch.preferred(run) : Optional.empty();
    if (polishes && !polish.isPresent()) {
      throw new DgoException(
          "option", "OPTS.polish needs a local solver, but OPTS.localsearch is 'none': drop one.");
    }
    double spare = budget - Math.max(1, initialPoints);
    this.forErrors = FitResult.budget(run, spare);
    spare -= forErrors;
    this.repeats = new NoiseReevaluation(run, spare);
    this.forRepeats = repeats.budget();
    double wanted = POLISH_GRADIENTS * (run.space().dimension() + 1.0);
    this.forPolish = polishes ? Math.min(wanted, Math.floor((spare - forRepeats) / 3)) : 0;
  }

  /** What is left for the algorithm. */
  double budgetOfSearch() {
    return budget - forPolish - forRepeats - forErrors;
  }

  /** Polishes and repeats, and returns why the run ended in all. */
  Stop after(Stop stop) {
    Stop last = stop;
    if (!FINAL.contains(last) && last != Stop.TARGET && polish.isPresent()) {
      last = attempt(this::polish, forPolish, budget - forRepeats - forErrors, last);
    }
    if (!FINAL.contains(last) && forRepeats > 0) {
      last = attempt(repeats::run, forRepeats, budget - forErrors, last);
    }
    if (!FINAL.contains(last) && last != Stop.TARGET && forErrors > 0) {
      last = attempt(this::analyseFit, forErrors, budget, last);
    }
    return last;
  }

  private void polish() {
    Sample best = run.evaluator().incumbent().reported();
    if (best.exists() && run.space().dimension() > 0) {
      if (feasibleOnly && !run.isInOldJournal(best.x())) {
        run.evaluator().evaluateOnlyFeasiblePoints();
      }
      polish.get().from(best);
    }
  }

  private void analyseFit() {
    if (answer().sample.isFeasible()) {
      if (feasibleOnly) {
        run.evaluator().evaluateOnlyFeasiblePoints();
      }
      Sample at = answer().sample;
      if (!at.hasResiduals()) {
        Batch one = run.evaluator().newFitBatch();
        one.add(at.x());
        run.evaluator().evaluate(one);
        at = run.evaluator().withResiduals(one, 0);
      }
      if (at.isFeasible()) {
        fit = FitResult.measure(run, at, !repeats.winner().isPresent());
      }
    }
  }

  private Stop attempt(Runnable step, double share, double total, Stop before) {
    // With finishiteration the search overshoots, and the step still gets its reserved evaluations.
    run.evaluator().cap((long) Math.max(total, run.evaluations() + share));
    try {
      step.run();
      return before;
    } catch (StopSignal signal) {
      return signal.stop() == Stop.MAXEVALS ? before : signal.stop();
    }
  }

  /** The point to return. */
  FinalPoint answer() {

    return repeats
        .winner()
        .orElse(FinalPoint.single(run.evaluator().incumbent().reported()))
        .with(fit);
  }
}
