package jdgo.host.worker;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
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
 * A host's functions in a worker, as a source. A job is the request, whether to be careful, and the
 * points. Its reply is the seconds taken, the length of what is {@link ReplyCodec}, that, and any
 * errors, packed.
 */
public final class HostWorker implements Backend {
  /** A job and its reply cost an interpreter about a millisecond. */
  private static final long GRAIN = 20_000_000;

  /** A worker may die by chance; a point at which so many do is the cause. */
  private static final int DEATHS = 3;

  private static final int HEADER = 2;

  private final WorkerChannel link;
  private final boolean vectorized;
  private final boolean skipsErrors;
  private final ChunkSizer pace = new ChunkSizer();
  private volatile boolean cancelled;

  public HostWorker(WorkerChannel link, Options options) {
    this.link = link;
    this.vectorized = options.get(Option.VECTORIZED);
    this.skipsErrors = options.get(Option.ONERROR).equals("skip");
  }

  /** The grain of {@link WorkerPool} for such sources. */
  public static long grain(Options options) {
    return options.get(Option.VECTORIZED) ? WorkerPool.EQUAL_SHARES : GRAIN;
  }

  @Override
  public void answer(RawBatch query, CompletionListener receipt) {
    boolean singly = false;
    int deaths = 0;
    for (int next = 0; next < query.size(); ) {
      int open = singly ? 1 : query.size() - next;
      int count = vectorized ? open : pace.hand(open);
      int done;
      try {
        double[] reply = link.call(job(query, next, count));
        done = take(reply, query, next);
        pace.answered(done, (long) (reply[0] * 1e9));
      } catch (IOException e) {
        if (cancelled) {
          throw new StopSignal(Stop.UNFINISHED);
        }
        // Only a point that was alone can be blamed.
        singly = true;
        deaths += count == 1 ? 1 : 0;
        if (deaths < DEATHS) {
          continue;
        }
        giveUp(query, next, e);
        done = 1;
      }
      deaths = 0;
      for (int end = next + done; next < end; next++) {
        receipt.answered(next);
      }
    }
  }

  private double[] job(RawBatch query, int first, int count) {
    double[] job = new double[HEADER + count * query.dimension()];
    job[0] = ReplyCodec.code(query.request());
    job[1] = pace.isCareful() ? 1 : 0;
    query.points(first, count, job, HEADER);
    return job;
  }

  private static int take(double[] reply, RawBatch query, int first) {
    int end = HEADER + (int) reply[1];
    double[] told = Arrays.copyOfRange(reply, HEADER, end);
    if (end == reply.length) {
      return ReplyCodec.store(told, query, first);
    }
    Map<?, ?> errors = (Map<?, ?>) ValueCodec.unpack(Arrays.copyOfRange(reply, end, reply.length));
    for (Object skipped : (List<?>) errors.get("skipped")) {
      List<?> pair = (List<?>) skipped;
      int index = (int) ((Matrix) pair.get(0)).cells[0];
      query.fail(first + index - 1, pair.get(1) == null ? "" : pair.get(1).toString());
    }
    int count = ReplyCodec.store(told, query, first);
    if (errors.get("fatal") != null) {
      throw new HostError((Map<?, ?>) errors.get("fatal"));
    }
    return count;
  }

  private void giveUp(RawBatch query, int i, IOException last) {
    String what = DEATHS + " workers in a row died at x = " + Formatting.vector(query.point(i));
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
    query.fail(i, what + ".");
  }

  @Override
  public void cancel() {
    cancelled = true;
    link.cut();
  }

  @Override
  public void close() {
    link.close();
  }
}
