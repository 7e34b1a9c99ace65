package jdgo.auto;

import jdgo.evaluation.RunContext;
import jdgo.model.Option;
import jdgo.parallel.WorkerPool;
import jdgo.search.PartitionStrategy;
import jdgo.search.Scheduler;
import jdgo.search.Strategy;

/**
 * A search in which a {@link Scheduler} divides the evaluations among a partition and other
 * methods.
 */
public abstract class ScheduledSearch implements PartitionStrategy {
  /** From so many workers on, a run without {@code maxpending} leaves most of them idle. */
  private static final int MANY_WORKERS = 3;

  /** The method that searches on the partition. */
  protected abstract PartitionMethod boxes();

  /** The scheduler of all methods. */
  protected abstract Scheduler scheduler();

  /** Tells a user with many workers how to keep them busy. */
  protected static void adviseOnWorkers(RunContext run) {
    int workers = WorkerPool.wanted(run.options());
    if (workers >= MANY_WORKERS && !run.options().has(Option.MAXPENDING)) {
      run.notices()
          .announce(
              "To keep "
                  + workers
                  + " workers busy, set OPTS.maxpending = "
                  + Math.min(2 * workers, 4096)
                  + ". Without it, DIRECT_auto often has only one point to evaluate.");
    }
  }

  @Override
  public final boolean hasLongIterations() {
    return true;
  }

  @Override
  public final void close(boolean wait) {
    scheduler().close(wait);
  }

  @Override
  public final Strategy partitionSearch() {
    return boxes().search();
  }

  @Override
  public final boolean exhausted() {
    return boxes().isExhausted();
  }
}
