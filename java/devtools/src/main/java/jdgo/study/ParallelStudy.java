package jdgo.study;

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

/** Counts the rounds that ideal workers need for the fresh problems, for tools/study. */
public final class ParallelStudy {
  private static final double TOL = 0.01;

  private ParallelStudy() {}

  /**
   * The rounds to the target, in each of which every worker evaluates one point; +Inf if none is
   * enough.
   */
  static double rounds(String solver, FreshProblem fresh, int workers, long most) {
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
