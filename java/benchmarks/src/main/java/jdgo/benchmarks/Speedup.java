package jdgo.benchmarks;

import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/** Times serial against parallel runs of DIRECT_GL at n = 10. speedup.m does so in Octave. */
public final class Speedup {
  private static final int N = 10;

  @SuppressWarnings("UnusedVariable") // Written so that the compiler cannot drop the work.
  private static volatile double sink;

  private Speedup() {}

  public static void main(String[] arguments) {
    long steps = stepsIn(0.02);
    compare("computes 20 ms", 2, 200, 200, x -> compute(steps) + distance(x));
    compare("waits 50 ms", 16, 60, 1500, x -> sleep() + distance(x));
    secondsPerPoint(Speedup::distance, 2, 300_000);
    compare("costs nothing", 2, 300_000, 300_000, Speedup::distance);
  }

  private static double distance(double[] x) {
    double sum = 0;
    for (int j = 0; j < N; j++) {
      sum += Math.abs(x[j] - (j + 1) / 11.0);
    }
    return sum;
  }

  /**
   * A fixed amount of work. A loop that watched the clock would show a speedup even on one core.
   */
  private static double compute(long steps) {
    double y = 2;
    for (long k = 0; k < steps; k++) {
      y = Math.sqrt(y + 1);
    }
    sink = y;
    return 0;
  }

  private static long stepsIn(double seconds) {
    long sampleSteps = 1_000_000;
    long least = Long.MAX_VALUE;
    for (int k = 0; k < 10; k++) {
      long start = System.nanoTime();
      compute(sampleSteps);
      least = Math.min(least, System.nanoTime() - start);
    }
    return (long) (sampleSteps * seconds * 1e9 / least);
  }

  private static double sleep() {
    long end = System.nanoTime() + 50_000_000;
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    return 0;
  }

  private static void compare(String what, int workers, int few, int many, Objective f) {
    double serial = secondsPerPoint(f, 0, few);
    double parallel = secondsPerPoint(f, workers, many);
    System.out.printf(
        Locale.ROOT,
        "Java    %-15s serial %8.4f ms a point, %2d workers %8.4f ms: %5.2f times as fast%n",
        what,
        1e3 * serial,
        workers,
        1e3 * parallel,
        serial / parallel);
  }

  /** The workers start during the first 2n + 1 points, which do not count. */
  private static double secondsPerPoint(Objective f, int workers, int points) {
    Options options = Options.defaults().maxEvals(points).with(Option.PARALLEL, workers);
    double[][] rows =
        Solver.named("DIRECT_GL").minimize(Problem.of(f, Bounds.cube(N, -1, 2)), options).history();
    double[] first = rows[0][1] > 2 * N ? rows[0] : rows[1];
    double[] last = rows[rows.length - 1];
    return (last[3] - first[3]) / (last[1] - first[1]);
  }
}
