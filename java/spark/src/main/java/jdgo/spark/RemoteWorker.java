package jdgo.spark;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import jdgo.app.BackendFactory;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.StopSignal;
import jdgo.model.DgoException;
import jdgo.model.Stop;
import org.apache.spark.api.java.JavaSparkContext;

/** A core of the cluster, as the driver sees it: one job at a time. */
final class RemoteWorker implements Backend {
  private final JavaSparkContext context;
  private final BackendFactory blueprint;
  private volatile Future<List<Reply>> running;
  private volatile boolean cancelled;

  RemoteWorker(JavaSparkContext context, BackendFactory blueprint) {
    this.context = context;
    this.blueprint = blueprint;
  }

  @Override
  public void answer(RawBatch query, CompletionListener receipt) {
    for (int next = 0; next < query.size(); ) {
      int end = next + run(new Job(blueprint, query, next)).store(query, next);
      for (; next < end; next++) {
        receipt.answered(next);
      }
    }
  }

  private Reply run(Job job) {
    try {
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
