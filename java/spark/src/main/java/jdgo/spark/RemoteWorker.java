package jdgo.spark;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import jdgo.app.BackendFactory;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.StopSignal;
import jdgo.model.DgoException;
import jdgo.model.Stop;
import org.apache.spark.api.java.JavaSparkContext;

/** A core of the cluster, as the driver sees it: one job at a time. */
final class RemoteWorker extends QueueBackend {
  private final JavaSparkContext context;
  private final BackendFactory factory;
  private volatile Future<List<Reply>> running;
  private volatile boolean cancelled;

  RemoteWorker(JavaSparkContext context, BackendFactory factory) {
    this.context = context;
    this.factory = factory;
  }

  @Override
  protected void answerQueued(CompletionListener listener) {
    report(run(new Job(factory, this)).store(this), listener);
  }

  private Reply run(Job job) {
    try {
      // Without this, a cancelled task would run on in its executor. It holds for this thread.
      context.setInterruptOnCancel(true);
      running = context.parallelize(Collections.singletonList(job), 1).map(Job::run).collectAsync();
      if (cancelled) {
        cancel();
      }
      return running.get().get(0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StopSignal(Stop.UNFINISHED);
    } catch (ExecutionException | IllegalStateException e) {
      if (cancelled) {
        throw new StopSignal(Stop.UNFINISHED);
      }
      throw new DgoException(
          "spark",
          "Spark gave up on "
              + job
              + " ("
              + gist(e)
              + "). With --journal a rerun goes on from here.",
          e);
    }
  }

  /** The first line of the message, without the stack trace that Spark appends. */
  static String gist(Exception e) {
    return String.valueOf(e.getMessage()).split("\n", 2)[0];
  }

  @Override
  public void cancel() {
    cancelled = true;
    Future<List<Reply>> job = running;
    if (job != null) {
      job.cancel(true);
    }
  }
}
