package jdgo.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.StopSignal;
import jdgo.model.Options;
import jdgo.model.Stop;

/**
 * Counts the rounds that ideal workers need for the fresh problems, for tools/study. In a round,
 * each worker evaluates one point.
 */
public final class ParallelStudy {
  private static final double TOL = 0.01;

  private static final int[] WORKERS = {8, 16, 64};

  /** A problem counts if one worker solves it within so many evaluations per variable. */
  private static final double BUDGET_OVER_N = 1000;

  /** A run gets at most so many rounds. One that fails counts as no faster than one worker. */
  private static final long MOST_ROUNDS = 1000;

  private ParallelStudy() {}

  /**
   * Takes the file of one worker's attempts from {@link AutoStudy}, its seed, k to use every k-th
   * problem, and algorithms. Prints the geometric mean of how many times sooner each is on target.
   */
  public static void main(String[] args) throws IOException {
    List<Attempt> serial =
        Files.readAllLines(Paths.get(args[0])).stream()
            .map(Attempt::parse)
            .collect(Collectors.toList());
    List<FreshProblem> problems = FreshProblem.all(Long.parseLong(args[1]));
    int every = Integer.parseInt(args[2]);
    int[] chosen =
        IntStream.range(0, problems.size())
            .filter(i -> i % every == 0 && serial.get(i).cost() <= BUDGET_OVER_N)
            .toArray();
    for (String solver : Arrays.asList(args).subList(3, args.length)) {
      StringBuilder row = new StringBuilder("| " + solver + ", " + chosen.length + " problems |");
      for (int workers : WORKERS) {
        double sum = 0;
        int failed = 0;
        for (int i : chosen) {
          double evaluations = serial.get(i).cost() * problems.get(i).problem.bounds().dimension();
          double rounds =
              rounds(
                  solver, problems.get(i), workers, Math.min(MOST_ROUNDS, Math.round(evaluations)));
          sum += StrictMath.log(Math.max(1, evaluations / rounds));
          failed += Double.isInfinite(rounds) ? 1 : 0;
        }
        row.append(
            String.format(
                Locale.ROOT, " %.1f (%d failed) |", StrictMath.exp(sum / chosen.length), failed));
      }
      System.out.println(row);
    }
  }

  /** The rounds to the target; +Inf if {@code most} are not enough. */
  private static double rounds(String solver, FreshProblem fresh, int workers, long most) {
    long[] rounds = {0};
    Backend idealWorkers =
        new QueueBackend() {
          @Override
          protected void answerQueued(CompletionListener listener) {
            rounds[0]++;
            for (int k = 0; k < queued(); k++) {
              double value = fresh.problem.objective().value(batch().point(index(k)));
              batch().set(index(k), OutputKind.F, value);
              if (RunContext.isNear(value, fresh.target, TOL) || rounds[0] > most) {
                throw new StopSignal(Stop.UNFINISHED);
              }
            }
            report(queued(), listener);
          }
        };
    Options options = Options.defaults().maxEvals(most * workers).with("maxpending", workers);
    Stop stop =
        new Driver(Catalog.named(solver), ProblemSpec.of(fresh.problem), options, idealWorkers)
            .run()
            .stop();
    return stop == Stop.UNFINISHED && rounds[0] <= most
        ? (double) rounds[0]
        : Double.POSITIVE_INFINITY;
  }
}
