package jdgo.experiment;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import jdgo.driver.Driver;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Evaluator;
import jdgo.model.Objective;

/**
 * Measures the overhead of a plan's searches over their objective calls. After each block of points
 * it calls the objective on the same points again in a plain loop. Both are timed in the CPU time
 * of one thread.
 */
public final class OverheadTimer {
  /** Large enough that reading the clock is negligible, and small enough to stay in the cache. */
  private static final int BLOCK = 1024;

  private final ThreadMXBean cpu = ManagementFactory.getThreadMXBean();
  private long evaluations;
  private long searchNanos;
  private long objectiveNanos;

  /** Makes the plan's runs on the calling thread. */
  public OverheadTimer(BenchmarkPlan plan) {
    for (BenchmarkCase benchmarkCase : plan.cases()) {
      measure(benchmarkCase, benchmarkCase.driver());
    }
  }

  private void measure(BenchmarkCase benchmarkCase, Driver driver) {
    BenchmarkProblem problem = benchmarkCase.problem;
    Block block = new Block(problem.inJava().get().objective(), problem.dimension());
    driver.state().evaluator().listen(block);
    long start = cpu.getCurrentThreadCpuTime();
    RunMetrics.of(driver);
    block.replay();
    searchNanos += cpu.getCurrentThreadCpuTime() - start - block.nanos;
    objectiveNanos += block.nanos;
    evaluations += driver.state().evaluations();
  }

  /** The evaluations of all runs. */
  public long evaluations() {
    return evaluations;
  }

  /** The seconds of the searches, with their objective calls. */
  public double searchSeconds() {
    return searchNanos * 1e-9;
  }

  /** The seconds of the objective calls alone. */
  public double objectiveSeconds() {
    return objectiveNanos * 1e-9;
  }

  private final class Block implements Evaluator.Listener {
    private final Objective objective;
    private final double[][] points;

    /** Kept, so that the compiler cannot drop the calls. */
    private final double[] values = new double[BLOCK];

    private int size;
    private long nanos;

    Block(Objective objective, int dimension) {
      this.objective = objective;
      this.points = new double[BLOCK][dimension];
    }

    @Override
    public void evaluated(Batch batch, int i) {
      batch.point(i, points[size++]);
      if (size == BLOCK) {
        replay();
      }
    }

    void replay() {
      long start = cpu.getCurrentThreadCpuTime();
      for (int i = 0; i < size; i++) {
        values[i] = objective.value(points[i]);
      }
      nanos += cpu.getCurrentThreadCpuTime() - start;
      size = 0;
    }
  }
}
