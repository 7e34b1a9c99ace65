package jdgo.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import jdgo.Solver;
import jdgo.journal.JournalFile;
import jdgo.journal.JournalReader;
import jdgo.model.Bounds;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;

/** Times DIRECT_auto with many constraints, and with a large prior. large_prior.m times a host. */
public final class ScaleBenchmark {
  private static final Solver AUTO = Solver.named("DIRECT_auto");
  private static final int N = 10;

  private ScaleBenchmark() {}

  /** The first argument is a folder for scratch files. */
  public static void main(String[] arguments) throws IOException {
    for (int rows : new int[] {2000, 20_000}) {
      contradict(rows);
    }
    for (int points : new int[] {10_000, 100_000, 200_000}) {
      startFrom(points, Paths.get(arguments[0], "prior.jsonl"));
    }
  }

  /** A curve that must pass within 0.01 of data that wiggle by 0.05. */
  private static void contradict(int rows) {
    double[] t = IntStream.range(0, rows).mapToDouble(k -> 3.0 * k / (rows - 1)).toArray();
    double[] y =
        Arrays.stream(t)
            .map(s -> 2 * StrictMath.exp(-1.5 * s) + 1 + 0.05 * StrictMath.sin(40 * s))
            .toArray();
    long[] inConstraints = {0};
    Problem problem =
        Problem.of(x -> x[0] + x[1] + x[2], Bounds.cube(3, 0, 10))
            .withConstraints(
                rows,
                0,
                (x, g, h) -> {
                  long start = cpuNanos();
                  for (int k = 0; k < rows; k++) {
                    double residual = x[0] * StrictMath.exp(-x[1] * t[k]) + x[2] - y[k];
                    g[k] = residual * residual - 1e-4;
                  }
                  inConstraints[0] += cpuNanos() - start;
                });
    long begun = cpuNanos();
    Result result = AUTO.minimize(problem, Options.defaults().maxEvals(500));
    System.out.printf(
        Locale.ROOT,
        "%,7d constraints: %d evaluations, %.2f s outside them, stop %s%n",
        rows,
        result.evaluations(),
        1e-9 * (cpuNanos() - begun - inConstraints[0]),
        result.stop().word());
  }

  private static void startFrom(int points, Path journal) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[points][];
    Arrays.setAll(x, i -> random.doubles(N, -5, 5).toArray());
    Problem problem = Runs.problem(Runs::rastrigin, N);
    Files.deleteIfExists(journal);
    Solver.named("DIRECT")
        .minimize(problem, Runs.budget(points).journal(journal).with(Option.X0, x));
    double[] f = Arrays.stream(x).mapToDouble(Runs::rastrigin).toArray();
    System.out.printf(
        Locale.ROOT,
        "%,7d prior points: arrays %.2f s, journal %.2f s (reading it %.2f s); 5,000 evaluations from them %.2f s (without %.2f s)%n",
        points,
        seconds(() -> AUTO.minimize(problem, Runs.budget(1).prior(x, f))),
        seconds(() -> AUTO.minimize(problem, Runs.budget(1).prior(journal))),
        seconds(() -> JournalReader.read(new JournalFile(journal.toString()), line -> {})),
        seconds(() -> AUTO.minimize(problem, Runs.budget(5000).prior(x, f))),
        seconds(() -> AUTO.minimize(problem, Runs.budget(5000))));
    Files.delete(journal);
  }

  /** The search runs on this thread, whose CPU time depends little on the machine's other work. */
  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** The least of three times. */
  private static double seconds(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int k = 0; k < 3; k++) {
      long start = cpuNanos();
      work.run();
      least = Math.min(least, cpuNanos() - start);
    }
    return 1e-9 * least;
  }
}
