package jdgo.driver;

import jdgo.evaluation.PointException;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.StopSignal;
import jdgo.model.Monitor;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Stop;
import jdgo.search.Strategy;

/** Writes the history's rows, and decides between iterations whether the run ends. */
final class StoppingCriteria {
  private final RunContext run;
  private final Strategy strategy;
  private final ConvergenceCriteria convergence;
  private final Monitor monitor;
  private final double maxIts;
  private final double maxDeep;

  /** The count at or above which the budget ends the run. */
  private final double spent;

  /** The search may spend {@code budget} evaluations, counted from the run's first. */
  StoppingCriteria(RunContext run, Strategy strategy, double budget) {
    this.run = run;
    this.strategy = strategy;
    this.convergence = new ConvergenceCriteria(run, strategy);
    Options options = run.options();
    this.monitor = options.get(Option.OUTPUTFCN);
    this.maxIts = options.get(Option.MAXITS);
    this.maxDeep = options.get(Option.MAXDEEP);
    if (options.get(Option.FINISHITERATION)) {
      this.spent = budget + 1;
    } else {
      this.spent = budget;
      run.evaluator().cap((long) budget);
    }
  }

  /** Why the run ends after its start-up samples, or null. */
  Stop afterStart(boolean isIteration) {
    if (isIteration) {
      return afterRound(true);
    }
    return run.isOnTarget() ? Stop.TARGET : null;
  }

  /** Why the run ends after this round of dividing, or null. */
  Stop afterRound(boolean isIteration) {
    if (isIteration) {
      run.writeRow();
    }
    boolean asked = monitorStops();
    if (run.isOnTarget()) {
      return Stop.TARGET;
    }
    if (asked) {
      return Stop.OUTPUTFCN;
    }
    if (strategy.exhausted()) {
      return Stop.EXHAUSTED;
    }
    if (run.iterations() >= maxIts) {
      return Stop.MAXITS;
    }
    if (run.evaluations() >= spent) {
      return Stop.MAXEVALS;
    }
    if (strategy.depth() + 1 >= maxDeep) {
      return Stop.MAXDEEP;
    }
    return isIteration ? convergence.afterIteration() : null;
  }

  private boolean monitorStops() {
    try {
      return monitor != null && monitor.stop(run);
    } catch (StopSignal e) {
      throw e;
    } catch (RuntimeException e) {
      throw new PointException(new double[0], e);
    }
  }
}
