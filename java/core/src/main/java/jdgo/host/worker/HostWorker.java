package jdgo.host.worker;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.StopSignal;
import jdgo.host.protocol.ChunkSizer;
import jdgo.host.protocol.HostError;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ReplyCodec;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Stop;
import jdgo.parallel.WorkerPool;
import jdgo.text.Formatting;

/**
 * A host's functions in a worker. A job holds the request, whether the worker must time each point,
 * and the points. Its reply holds the seconds taken, the length of the answers, the answers as
 * {@link ReplyCodec} reads them, and any errors as a {@link ValueCodec} value.
 */
public final class HostWorker extends QueueBackend {
  /** A job and its reply cost an interpreter about a millisecond. */
  private static final long GRAIN = 20_000_000;

  /** A worker may die by chance. If this many die at one point, the point is the cause. */
  private static final int DEATHS = 3;

  private static final int HEADER = 2;

  private final WorkerChannel channel;
  private final boolean vectorized;
  private final boolean skipsErrors;
  private final ChunkSizer chunkSizer = new ChunkSizer();
  private volatile boolean cancelled;

  public HostWorker(WorkerChannel channel, Options options) {
    this.channel = channel;
    this.vectorized = options.get(Option.VECTORIZED);
    this.skipsErrors = options.get(Option.ONERROR).equals("skip");
  }

  /** The time slice of a {@link WorkerPool} of such workers. */
  public static long grain(Options options) {
    return options.get(Option.VECTORIZED) ? WorkerPool.EQUAL_SHARES : GRAIN;
  }

  @Override
  protected void answerQueued(CompletionListener listener) {
    boolean singly = false;
    int deaths = 0;
    while (queued() > 0) {
      int open = singly ? 1 : queued();
      double[] job = firstPoints(vectorized ? open : chunkSizer.hand(open), HEADER);
      job[0] = ReplyCodec.code(requested());
      job[1] = chunkSizer.timesEachPoint() ? 1 : 0;
      int done;
      try {
        double[] reply = channel.call(job);
        done = take(reply);
        chunkSizer.answered(done, (long) (reply[0] * 1e9));
      } catch (IOException e) {
        if (cancelled) {
          throw new StopSignal(Stop.UNFINISHED);
        }
        // Only a point that was sent alone can be blamed.
        singly = true;
        deaths += job.length == HEADER + batch().dimension() ? 1 : 0;
        if (deaths < DEATHS) {
          continue;
        }
        giveUp(batch(), index(0), e);
        done = 1;
      }
      deaths = 0;
      report(done, listener);
    }
  }

  private int take(double[] reply) {
    int end = HEADER + (int) reply[1];
    double[] told = Arrays.copyOfRange(reply, HEADER, end);
    if (end == reply.length) {
      return ReplyCodec.store(told, this);
    }
    Map<?, ?> errors = (Map<?, ?>) ValueCodec.unpack(Arrays.copyOfRange(reply, end, reply.length));
    for (Object skipped : (List<?>) errors.get("skipped")) {
      List<?> pair = (List<?>) skipped;
      int index = (int) ((Matrix) pair.get(0)).cells[0];
      batch().fail(index(index - 1), pair.get(1) == null ? "" : pair.get(1).toString());
    }
    int count = ReplyCodec.store(told, this);
    if (errors.get("fatal") != null) {
      throw new HostError((Map<?, ?>) errors.get("fatal"));
    }
    return count;
  }

  private void giveUp(RawBatch batch, int i, IOException last) {
    String what = DEATHS + " workers in a row died at x = " + Formatting.vector(batch.point(i));
    if (!skipsErrors) {
      throw new DgoException(
          "parallel",
          what
              + " ("
              + last.getMessage()
              + "). Mend the function there, or set OPTS.onerror to 'skip' to go on without a"
              + " value at such points.",
          last);
    }
    batch.fail(i, what + ".");
  }

  @Override
  public void cancel() {
    cancelled = true;
    channel.cut();
  }

  @Override
  public void close() {
    channel.close();
  }
}
