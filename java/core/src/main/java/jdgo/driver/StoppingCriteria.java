package jdgo.driver;

import jdgo.evaluation.Checkpoint;
import jdgo.evaluation.PointException;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.StopSignal;
import jdgo.model.Monitor;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Stop;
import jdgo.search.Strategy;

/**
 * Writes the history's rows, and decides whether the run ends: between iterations, and at
 * checkpoints within them.
 */
final class StoppingCriteria implements Checkpoint {
  /**
   * Rows within iterations come this often: in evaluations, or evaluations per variable if more.
   */
  private static final int ROW_INTERVAL = 10;

  private static final int ROW_INTERVAL_PER_VARIABLE = 2;

  /** After so many evaluations per variable, the interval grows to a hundredth of the count. */
  private static final int DENSE_ROWS = 1000;

  private final RunContext run;
  private final Strategy strategy;
  private final ConvergenceCriteria convergence;
  private final Monitor monitor;
  private final double maxIts;
  private final double maxDeep;

  /** The count at or above which the budget ends the run. */
  private final double spent;

  private final double patience;

  /**
   * The count at which the next row within an iteration is due, and whether the monitor has yet to
   * see one.
   */
  private long nextRow = Long.MAX_VALUE;

  private boolean unseenRow;

  /** Patience does not run before this count, at which no point was feasible. */
  private long infeasibleAt;

  /** The search may spend {@code budget} evaluations, counted from the run's first. */
  StoppingCriteria(RunContext run, Strategy strategy, double budget) {
    this.run = run;
    this.strategy = strategy;
    this.convergence = new ConvergenceCriteria(run, strategy);
    Options options = run.options();
    this.monitor = options.get(Option.OUTPUTFCN);
    this.maxIts = options.get(Option.MAXITS);
    this.maxDeep = options.get(Option.MAXDEEP);
    this.patience = options.get(Option.PATIENCE);
    if (strategy.hasLongIterations()) {
      scheduleRow();
      run.evaluator().listen((batch, i) -> writeRowIfDue());
    }
    if (options.get(Option.FINISHITERATION)) {
      this.spent = budget + 1;
    } else {
      this.spent = budget;
      run.evaluator().cap((long) budget);
    }
  }

  private void scheduleRow() {
    int n = run.space().dimension();
    long interval = Math.max(ROW_INTERVAL, ROW_INTERVAL_PER_VARIABLE * n);
    long count = run.evaluations();
    nextRow = count + (count <= (long) DENSE_ROWS * n ? interval : Math.max(interval, count / 100));
  }

  private void writeRowIfDue() {
    if (run.evaluations() >= nextRow) {
      run.writeRow(false);
      unseenRow = true;
      scheduleRow();
    }
  }

  @Override
  public long next() {
    long impatient =
        (long) (Math.max(infeasibleAt, run.evaluator().incumbent().evaluationsAtGain()) + patience);
    return monitor == null ? impatient : Math.min(impatient, unseenRow ? 0 : nextRow);
  }

  @Override
  public void reached() {
    if (unseenRow && monitorStops()) {
      throw new StopSignal(Stop.OUTPUTFCN);
    }
    if (run.evaluations() >= next()) {
      if (run.evaluator().best().isFeasible()) {
        throw new StopSignal(Stop.PATIENCE);
      }
      infeasibleAt = run.evaluations();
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
    int rows = run.history().rows();
    if (isIteration) {
      run.writeRow(true);
    }
    if (strategy.hasLongIterations()) {
      scheduleRow();
    }
    // The monitor sees each row once.
    boolean asked = (!isIteration || run.history().rows() > rows) && monitorStops();
    if (run.isOnTarget()) {
      return Stop.TARGET;
    }
    if (asked) {
      return Stop.OUTPUTFCN;
    }
    if (strategy.exhausted()) {
      return Stop.EXHAUSTED;
    }
    if (run.history().completed() >= maxIts) {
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
    unseenRow = false;
    try {
      return monitor != null && monitor.stop(run);
    } catch (StopSignal e) {
      throw e;
    } catch (RuntimeException e) {
      throw new PointException(new double[0], e);
    }
  }
}
