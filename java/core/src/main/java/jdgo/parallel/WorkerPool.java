package jdgo.parallel;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.StopSignal;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Stop;

/**
 * Spreads each query over sources that work at the same time: threads, processes or a cluster.
 *
 * <p>Only the search's thread hands out points and takes answers, so no point starts once the
 * receipt has thrown. Points go out in the query's order, one at a time unless they are so cheap
 * that several fit the <i>grain</i>. A query ends when all that was started has come back. After a
 * failure the points before it are still tried, so the failure that is thrown is the first in the
 * query's order, as in a serial run.
 */
public final class WorkerPool implements Backend {
  /** The grain for functions that take many points at once: each worker gets one equal share. */
  public static final long EQUAL_SHARES = Long.MAX_VALUE;

  /** The grain for threads, whose hand-off takes some tens of microseconds. */
  public static final long THREAD_GRAIN = 2_000_000;

  /** A whole query that takes less than this part of the grain is not worth a hand-off. */
  private static final double TRIFLE = 0.05;

  /** A dear point is remembered for some pieces, because cheap ones may be mere failures. */
  private static final double MEMORY = 0.75;

  private final IntSupplier limit;
  private final long grain;
  private final Supplier<? extends Backend> hire;
  private final List<Worker> all = new CopyOnWriteArrayList<>();
  private final Deque<Worker> idle = new ArrayDeque<>();
  private final BlockingQueue<Worker> returned = new LinkedBlockingQueue<>();
  private final BitSet open = new BitSet();
  private volatile boolean cancelled;

  /** Nanoseconds for a point; at first too many for two to share a piece. */
  private double cost;

  /** No point from here on is started. */
  private int end;

  private Throwable failure;
  private Throwable refusal;

  /**
   * Workers that are hired when there is first a point for them.
   *
   * @param limit the most that work at once, which on a cluster may change
   * @param grain nanoseconds of work that outweigh a hand-off, and that may wait to be made safe
   * @param hire makes a worker's source, which must answer in order and is used by one thread at a
   *     time
   */
  public WorkerPool(IntSupplier limit, long grain, Supplier<? extends Backend> hire) {
    this.limit = limit;
    this.grain = grain;
    this.hire = hire;
    this.cost = (double) grain;
  }

  /** How many workers the options ask for on this machine; 0 for a serial run. */
  public static int wanted(Options options) {
    double count = options.get(Option.PARALLEL);
    return Double.isInfinite(count) ? Runtime.getRuntime().availableProcessors() : (int) count;
  }

  @Override
  public void answer(RawBatch query, CompletionListener receipt) {
    open.clear();
    open.set(0, query.size());
    end = query.size();
    failure = null;
    refusal = null;
    int most = Math.max(1, limit.getAsInt());
    if (grain != EQUAL_SHARES && query.size() * cost < TRIFLE * grain) {
      Worker worker = idle.pop();
      load(worker, query, query.size());
      worker.work();
      collect(worker, query, receipt);
    }
    int share = (query.size() + most - 1) / most;
    for (handOut(query, most, share); idle.size() < all.size(); handOut(query, most, share)) {
      collect(awaitOne(receipt), query, receipt);
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new StopSignal(Stop.UNFINISHED);
    }
    Throwable thrown = failure != null ? failure : refusal;
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void handOut(RawBatch query, int most, int share) {
    int size = grain == EQUAL_SHARES ? share : (int) Math.max(1, Math.min(share, grain / cost));
    while (hasWork() && all.size() - idle.size() < most) {
      if (idle.isEmpty()) {
        Worker hired = new Worker(hire.get(), query.dimension(), grain, returned);
        all.add(hired);
        idle.push(hired);
      }
      // A cancellation that came before the hiring has not reached this worker.
      if (!cancelled) {
        Worker worker = idle.pop();
        load(worker, query, size);
        worker.start();
      }
    }
  }

  private boolean hasWork() {
    int first = open.nextSetBit(0);
    return first >= 0 && first < end && refusal == null && !cancelled;
  }

  private void load(Worker worker, RawBatch query, int size) {
    int first = open.nextSetBit(0);
    int count = Math.min(size, Math.min(end, open.nextClearBit(first)) - first);
    open.clear(first, first + count);
    worker.load(query, first, count);
  }

  private Worker awaitOne(CompletionListener receipt) {
    if (returned.isEmpty()) {
      try {
        receipt.pause();
      } catch (RuntimeException e) {
        refuse(e);
      }
    }
    boolean interrupted = false;
    while (true) {
      try {
        Worker worker = returned.take();
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
        return worker;
      } catch (InterruptedException e) {
        // In a serial run the user's code would have seen it.
        all.forEach(Worker::interrupt);
        refuse(new StopSignal(Stop.UNFINISHED));
        interrupted = true;
      }
    }
  }

  private void collect(Worker worker, RawBatch query, CompletionListener receipt) {
    idle.push(worker);
    RawBatch piece = worker.piece();
    int first = worker.first();
    int done = 0;
    for (; done < piece.size() && piece.isAnswered(done); done++) {
      try {
        if (piece.hasConstraints(done)) {
          query.shape().fix(piece.shape().inequalities(), piece.shape().equalities());
        }
        query.copyAnswer(first + done, piece, done);
        receipt.answered(first + done);
      } catch (RuntimeException e) {
        refuse(e);
      }
    }
    open.set(first + done, first + piece.size());
    cost = Math.max((double) worker.nanos() / Math.max(1, done), MEMORY * cost);
    if (worker.failure() != null && (failure == null || first + done < end)) {
      failure = worker.failure();
      end = first + done;
    }
  }

  private void refuse(RuntimeException reason) {
    if (refusal == null) {
      refusal = reason;
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
    all.forEach(Worker::cancel);
  }

  /** Lets all workers free their sources at the same time, and waits for their threads. */
  @Override
  public void close() {
    all.forEach(Worker::dismiss);
    all.forEach(Worker::join);
  }
}
