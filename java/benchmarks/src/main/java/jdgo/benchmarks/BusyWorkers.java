package jdgo.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import jdgo.Solver;
import jdgo.library.Library;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/** Measures how busy DIRECT_auto keeps 16 workers. busy_workers.m does so in Octave. */
public final class BusyWorkers {
  private static final int WORKERS = 16;
  private static final int EVALUATIONS = 1000;
  private static final double MEAN_NANOS = 1e8;

  private BusyWorkers() {}

  public static void main(String[] arguments) {
    for (String name : Arrays.asList("Rosenbrock", "Rastrigin")) {
      for (int n : new int[] {3, 7, 20}) {
        Problem problem = Library.named(name).at(n).shifted(1).problem();
        System.out.printf(
            Locale.ROOT,
            "Java    %-10s n = %2d: %.1f %% busy%n",
            name,
            n,
            100 * busyFraction(problem));
      }
    }
  }

  /**
   * From the start of the 17th evaluation to the start of the last. Each sleeps for 100 ms +- 25 %.
   */
  private static double busyFraction(Problem problem) {
    List<long[]> spans = Collections.synchronizedList(new ArrayList<>());
    Objective sleeping =
        x -> {
          long start = System.nanoTime();
          long end =
              start + (long) (MEAN_NANOS * ThreadLocalRandom.current().nextDouble(0.75, 1.25));
          while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
          }
          spans.add(new long[] {start, System.nanoTime()});
          return problem.objective().value(x);
        };
    Options options =
        Runs.budget(EVALUATIONS)
            .with(Option.PARALLEL, WORKERS)
            .with(Option.MAXPENDING, 2 * WORKERS);
    Solver.named("DIRECT_auto").minimize(Problem.of(sleeping, problem.bounds()), options);
    spans.sort(Comparator.comparingLong(span -> span[0]));
    long from = spans.get(WORKERS)[0];
    long to = spans.get(spans.size() - 1)[0];
    double busy =
        spans.stream()
            .mapToDouble(
                span -> (double) Math.max(0, Math.min(to, span[1]) - Math.max(from, span[0])))
            .sum();
    return busy / WORKERS / (double) (to - from);
  }
}
