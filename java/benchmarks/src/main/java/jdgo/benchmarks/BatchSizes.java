package jdgo.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.QueueBackend;
import jdgo.library.Library;
import jdgo.model.Options;
import jdgo.model.Problem;

/**
 * The gain that the batches of real runs allow, as a Markdown table. With points of equal cost and
 * no overhead, w workers take ceil(b / w) rounds for a batch of b.
 */
public final class BatchSizes {
  private static final String[] ALGORITHMS = {
    "Aggressive_DIRECT", "DIRECT_GL", "DIRECT", "BIRECT", "DIRECTl", "BIRMIN", "PLOR"
  };
  private static final String[] PROBLEMS = {"Ackley", "Rastrigin", "Rosenbrock", "Schwefel"};
  private static final int[] DIMENSIONS = {2, 10, 30};
  private static final int[] WORKERS = {2, 4, 16, 64, 256, 1000};
  private static final int EVALUATIONS_PER_VARIABLE = 2000;

  private BatchSizes() {}

  public static void main(String[] arguments) {
    StringBuilder head = new StringBuilder("| algorithm | n | mean batch |");
    StringBuilder rule = new StringBuilder("|---|--:|--:|");
    for (int workers : WORKERS) {
      head.append(String.format(Locale.ROOT, " %,d |", workers));
      rule.append("--:|");
    }
    System.out.println(head + "\n" + rule);
    for (String algorithm : ALGORITHMS) {
      for (int n : DIMENSIONS) {
        System.out.println("| `" + algorithm + "` | " + n + " |" + cells(batches(algorithm, n)));
      }
    }
  }

  private static List<Integer> batches(String algorithm, int n) {
    List<Integer> sizes = new ArrayList<>();
    for (String name : PROBLEMS) {
      Problem problem = Library.named(name).at(n).shifted(1).problem();
      Backend caller = new JavaBackend(problem, false);
      Backend counter =
          new QueueBackend() {
            @Override
            protected void answerQueued(CompletionListener listener) {
              sizes.add(queued());
              for (int k = 0; k < queued(); k++) {
                caller.submit(batch(), index(k));
              }
              caller.await(i -> {});
              report(queued(), listener);
            }
          };
      Options options = Options.defaults().maxEvals((long) EVALUATIONS_PER_VARIABLE * n);
      new Driver(Catalog.named(algorithm), ProblemSpec.of(problem), options, counter).run();
    }
    return sizes;
  }

  private static String cells(List<Integer> sizes) {
    double points = sizes.stream().mapToInt(size -> size).sum();
    StringBuilder cells = new StringBuilder(cell(points / sizes.size()));
    for (int workers : WORKERS) {
      cells.append(cell(points / sizes.stream().mapToInt(b -> (b + workers - 1) / workers).sum()));
    }
    return cells.toString();
  }

  private static String cell(double value) {
    return String.format(Locale.ROOT, value < 100 ? " %.1f |" : " %,.0f |", value);
  }
}
