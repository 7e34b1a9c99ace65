package jdgo.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import jdgo.Solver;
import jdgo.model.Options;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.text.Formatting;
import jdgo.text.TextTable;

/** Compares DIRECT_auto with SciPy's least_squares on a set of fits, for tools/study. */
public final class FitStudy {
  /** As in tools/fit-peer. A run that misses its target counts as twice the budget. */
  private static final long BUDGET_OVER_N = 1000;

  private FitStudy() {}

  /** Takes the name of a set, and the file that tools/fit-peer wrote for it. */
  public static void main(String[] args) throws IOException {
    List<FitCase> fits = FitCase.of(args[0]);
    List<String> peer = Files.readAllLines(Paths.get(args[1]));
    double[][] theirs =
        peer.stream()
            .map(
                line ->
                    Arrays.stream(line.split(" ", 0)).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    double[][] ours = new double[fits.size()][theirs[0].length];
    TextTable table = new TextTable("llll");
    table.add("fit", "DIRECT_auto, by seed", "least_squares", "with autostop");
    for (int k = 0; k < fits.size(); k++) {
      FitCase fit = fits.get(k);
      Arrays.setAll(ours[k], seed -> evaluations(fit, seed));
      table.add(
          fit.problem.name(),
          Formatting.vector(ours[k]),
          Formatting.vector(theirs[k]),
          fit.stderr.length > 0 ? byItself(fit) : "");
    }
    table.lines().forEach(System.out::println);
    System.out.println("DIRECT_auto:   " + summary(fits, ours));
    System.out.println("least_squares: " + summary(fits, theirs));
  }

  private static Options options(FitCase fit) {
    boolean[] logarithmic = new boolean[fit.problem.bounds().dimension()];
    Arrays.stream(fit.logarithmic).forEach(j -> logarithmic[j] = true);
    return Options.defaults().with("logscale", logarithmic);
  }

  private static double evaluations(FitCase fit, int seed) {
    Options options =
        options(fit)
            .maxEvals(BUDGET_OVER_N * fit.problem.bounds().dimension())
            .with("seed", seed)
            .with("testflag", true)
            .with("globalmin", fit.target)
            .with("tol", 0);
    Result result = Solver.named("DIRECT_auto").minimize(fit.problem, options);
    return result.stop() == Stop.TARGET ? (double) result.evaluations() : Double.POSITIVE_INFINITY;
  }

  /** How a run ends that is not told the minimum. Sorting the errors allows for swapped terms. */
  private static String byItself(FitCase fit) {
    Result result =
        Solver.named("DIRECT_auto").minimize(fit.problem, options(fit).with("autostop", true));
    double[] found = Arrays.stream(result.fit().get().stderr()).sorted().toArray();
    double[] certified = Arrays.stream(fit.stderr).sorted().toArray();
    double worst =
        IntStream.range(0, found.length)
            .mapToDouble(j -> Math.abs(found[j] / certified[j] - 1))
            .max()
            .getAsDouble();
    return String.format(
        Locale.ROOT,
        "%s in %dn, errors within %.4f %%",
        result.fMin() <= fit.target ? "solved" : "MISSED",
        result.evaluations() / found.length,
        100 * worst);
  }

  private static String summary(List<FitCase> fits, double[][] counts) {
    double[] all = Arrays.stream(counts).flatMapToDouble(Arrays::stream).toArray();
    return String.format(
        Locale.ROOT,
        "geometric mean %.1f (seed 0 alone %.1f); of %d runs, %d solved, %d within 50 evaluations",
        mean(fits, counts, counts[0].length),
        mean(fits, counts, 1),
        all.length,
        Arrays.stream(all).filter(Double::isFinite).count(),
        Arrays.stream(all).filter(count -> count <= 50).count());
  }

  private static double mean(List<FitCase> fits, double[][] counts, int seeds) {
    double sum = 0;
    for (int k = 0; k < counts.length; k++) {
      double missed = 2.0 * BUDGET_OVER_N * fits.get(k).problem.bounds().dimension();
      sum +=
          Arrays.stream(counts[k], 0, seeds)
              .map(count -> StrictMath.log(Math.min(count, missed)))
              .sum();
    }
    return StrictMath.exp(sum / seeds / counts.length);
  }
}
