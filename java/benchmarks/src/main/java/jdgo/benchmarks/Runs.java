package jdgo.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import jdgo.catalog.Algorithm;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/** The runs that the benchmarks time. Each returns its seconds per evaluation. */
final class Runs {
  private static final double HALF_WIDTH = 5.12;

  private Runs() {}

  /**
   * The function of rastrigin.c. It uses {@code Math.cos} to match C's speed; only time matters.
   */
  @SuppressWarnings("checkstyle:RegexpSinglelineJava")
  static double rastrigin(double[] x) {
    double sum = 10.0 * x.length;
    for (int j = 0; j < x.length; j++) {
      double z = x[j] - 1.2345;
      sum += z * z - 10 * Math.cos(2 * Math.PI * z);
    }
    return sum;
  }

  static Problem problem(Objective objective, int n) {
    return Problem.of(objective, Bounds.cube(n, -HALF_WIDTH, HALF_WIDTH));
  }

  static Options budget(int evaluations) {
    return Options.defaults().maxEvals(evaluations).with(Option.MAXDEEP, Double.POSITIVE_INFINITY);
  }

  static double search(Algorithm algorithm, Problem problem, int evaluations) {
    Cost cost = new Cost(algorithm, problem, evaluations, Double.POSITIVE_INFINITY);
    return cost.seconds / cost.units(false);
  }

  /** The objective alone, at random points. */
  static double bare(int n, int evaluations) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[1000][];
    for (int i = 0; i < points.length; i++) {
      points[i] = random.doubles(n, -HALF_WIDTH, HALF_WIDTH).toArray();
    }
    double sum = 0;
    long start = System.nanoTime();
    for (int i = 0; i < evaluations; i++) {
      sum += rastrigin(points[i % points.length]);
    }
    // The result depends on the sum, so that the compiler cannot drop the calls.
    return sum > 0 ? 1e-9 * (System.nanoTime() - start) / evaluations : Double.NaN;
  }

  /** One of NLopt's algorithms in C, from the folder of the compiled programs. */
  static double nlopt(String folder, String algorithm, int n, int evaluations) {
    return program(folder + "/nlopt_direct", algorithm, "" + n, "" + evaluations);
  }

  /** A program that prints its own seconds per evaluation. */
  static double program(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (BufferedReader output =
          new BufferedReader(
              new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
        return Double.parseDouble(output.readLine());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
