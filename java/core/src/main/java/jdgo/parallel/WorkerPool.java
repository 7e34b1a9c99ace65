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
import jdgo.store.IntList;

/**
 * Spreads points over serial backends that work at the same time: threads, processes or a cluster.
 *
 * <p>Points go out in the order of submission, and a worker gets the next as soon as it finishes.
 * Cheap points go out in chunks that fill a time slice. Only the search's thread hands out points
 * and takes answers, so no point starts once the listener has thrown. After a failure the points
 * before it are still evaluated, so the failure that is thrown is the first, as in a serial run.
 */
public final class WorkerPool implements Backend {
  /** The slice for vectorized functions: each worker gets an equal part of the queue at once. */
  public static final long EQUAL_SHARES = Long.MAX_VALUE;

  /** The slice for threads, whose hand-off takes some tens of microseconds. */
  public static final long THREAD_SLICE = 2_000_000;

  /** A queue that takes less than this fraction of a slice is evaluated without a hand-off. */
  private static final double NEGLIGIBLE = 0.05;

  /** The cost estimate decays slowly, because a fast evaluation may only be an early failure. */
  private static final double DECAY = 0.75;

  private final IntSupplier limit;
  private final long slice;
  private final Supplier<? extends Backend> factory;
  private final List<Worker> all = new CopyOnWriteArrayList<>();
  private final Deque<Worker> idle = new ArrayDeque<>();
  private final BlockingQueue<Worker> finished = new LinkedBlockingQueue<>();
  private volatile boolean cancelled;

  /** The indices of the submitted points in their batch. A point's place in this is its order. */
  private final IntList queue = new IntList();

  private RawBatch batch;

  /** The places of the points that wait for a worker. None lies before {@link #head}. */
  private final BitSet waiting = new BitSet();

  private int head;

  /** The most workers and the largest chunk, as of the last submission; 0 until they are needed. */
  private int most;

  private int largestChunk;

  /** Nanoseconds for a point. It starts so high that the first chunks have one point each. */
  private double cost;

  /** The earliest failure of the user's code, and its place. No later point is started. */
  private Throwable failure;

  private int failedAt;

  /** What the listener threw. */
  private RuntimeException abort;

  /**
   * A pool that starts each worker when there is first a point for it.
   *
   * @param limit the most workers at once, which on a cluster may change
   * @param slice nanoseconds of work that outweigh a hand-off, and that may pass before a save
   * @param factory makes a worker's backend, which must answer in order
   */
  public WorkerPool(IntSupplier limit, long slice, Supplier<? extends Backend> factory) {
    this.limit = limit;
    this.slice = slice;
    this.factory = factory;
    this.cost = (double) slice;
  }

  /** How many workers the options ask for on this machine; 0 for a serial run. */
  public static int wanted(Options options) {
    double count = options.get(Option.PARALLEL);
    return Double.isInfinite(count) ? Runtime.getRuntime().availableProcessors() : (int) count;
  }

  @Override
  public void submit(RawBatch points, int i) {
    batch = points;
    waiting.set(queue.size());
    queue.add(i);
    most = 0;
  }

  @Override
  public boolean await(CompletionListener listener) {
    if (most == 0) {
      most = Math.max(1, limit.getAsInt());
      largestChunk = (queue.size() - head + most - 1) / most;
    }
    if (!isBusy() && slice != EQUAL_SHARES && (queue.size() - head) * cost < NEGLIGIBLE * slice) {
      Worker worker = load(queue.size());
      worker.work();
      collect(worker, listener);
    } else {
      do {
        dispatch();
        if (isBusy()) {
          collect(awaitOne(listener), listener);
        }
      } while (isEnding() && (isBusy() || hasWork()));
    }
    if (isBusy() || hasWork()) {
      // The freed worker must not wait while the caller takes the answers.
      dispatch();
      return true;
    }
    queue.clear();
    waiting.clear();
    head = 0;
    throwWhatEndedIt();
    return false;
  }

  private boolean isBusy() {
    return idle.size() < all.size();
  }

  private boolean isEnding() {
    return failure != null || abort != null || cancelled;
  }

  private void throwWhatEndedIt() {
    Throwable thrown = failure != null ? failure : abort;
    failure = null;
    abort = null;
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new StopSignal(Stop.UNFINISHED);
    }
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void dispatch() {
    int size = slice == EQUAL_SHARES ? largestChunk : (int) Math.min(largestChunk, slice / cost);
    while (hasWork() && all.size() - idle.size() < most) {
      if (idle.isEmpty()) {
        Worker added = new Worker(factory.get(), batch.dimension(), slice, finished);
        all.add(added);
        idle.push(added);
      }
      // A cancellation that came before this worker existed has not reached it.
      if (!cancelled) {
        load(size).start();
      }
    }
  }

  private boolean hasWork() {
    int first = waiting.nextSetBit(head);
    return first >= 0 && (failure == null || first < failedAt) && abort == null && !cancelled;
  }

  /** Gives an idle worker the first waiting point, and up to {@code size} in all. */
  private Worker load(int size) {
    Worker worker = idle.pop();
    head = waiting.nextSetBit(head);
    worker.first = head;
    worker.wanted = batch.requested(queue.get(head));
    worker.chunk.truncate(0);
    do {
      waiting.clear(head);
      worker.chunk.addFrom(batch, queue.get(head++));
    } while (worker.chunk.size() < size
        && waiting.get(head)
        && (failure == null || head < failedAt)
        && batch.requested(queue.get(head)) == worker.wanted);
    return worker;
  }

  private Worker awaitOne(CompletionListener listener) {
    if (finished.isEmpty()) {
      guarded(listener::pause);
    }
    boolean interrupted = false;
    while (true) {
      try {
        Worker worker = finished.take();
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
        return worker;
      } catch (InterruptedException e) {
        // In a serial run the user's code would have seen the interrupt.
        all.forEach(Worker::interrupt);
        abort = abort != null ? abort : new StopSignal(Stop.UNFINISHED);
        interrupted = true;
      }
    }
  }

  private void collect(Worker worker, CompletionListener listener) {
    idle.push(worker);
    RawBatch chunk = worker.chunk;
    int done = 0;
    for (; done < chunk.size() && chunk.isAnswered(done); done++) {
      int k = done;
      int i = queue.get(worker.first + k);
      guarded(
          () -> {
            batch.copyAnswer(i, chunk, k);
            listener.answered(i);
          });
    }
    if (done < chunk.size()) {
      waiting.set(worker.first + done, worker.first + chunk.size());
      head = Math.min(head, worker.first + done);
    }
    cost = Math.max((double) worker.nanos / Math.max(1, done), DECAY * cost);
    if (worker.failure != null && (failure == null || worker.first + done < failedAt)) {
      failure = worker.failure;
      failedAt = worker.first + done;
    }
  }

  /** Keeps what a step throws until the running workers have returned. */
  private void guarded(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      abort = abort != null ? abort : e;
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
    all.forEach(Worker::cancel);
  }

  /** Lets all workers close their backends at the same time, and waits for their threads. */
  @Override
  public void close() {
    all.forEach(Worker::stop);
    all.forEach(Worker::join);
  }
}
