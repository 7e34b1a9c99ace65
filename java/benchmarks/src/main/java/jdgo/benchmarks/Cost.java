package jdgo.benchmarks;

import jdgo.catalog.Algorithm;
import jdgo.driver.Driver;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;

/** The time and memory of one run. Memory is the size of its tables and heaps at the end. */
final class Cost {
  final double seconds;
  final double bytes;
  final boolean timedOut;
  private final double evaluations;
  private final double regions;

  /** Makes the run. */
  Cost(Algorithm algorithm, Problem problem, int budget, double maxTime) {
    long start = System.nanoTime();
    Driver driver = Driver.of(algorithm, problem, Runs.budget(budget).maxTime(maxTime));
    double[] made = new double[2];
    driver.inspect(
        partition -> {
          made[0] = partition.regions();
          made[1] = (double) driver.state().arena().bytes();
        });
    Result result = driver.run();
    seconds = 1e-9 * (double) (System.nanoTime() - start);
    regions = made[0];
    bytes = made[1];
    evaluations = (double) result.evaluations();
    timedOut = result.stop() == Stop.MAXTIME;
  }

  /** The number of regions made if {@code byRegion}, and otherwise of evaluations. */
  double units(boolean byRegion) {
    return byRegion ? regions : evaluations;
  }
}
