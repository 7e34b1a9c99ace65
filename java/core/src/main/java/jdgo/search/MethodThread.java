package jdgo.search;

import java.util.concurrent.Semaphore;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Pipeline;

/**
 * Lets a blocking {@link Method} be asked for points and told their values, as a coroutine. The
 * method runs on a thread of its own, but only while the scheduler's thread waits in {@link
 * #resume}. So one thread runs at a time, and the order of all steps is fixed.
 */
final class MethodThread implements Pipeline.Client {
  /** Unwinds a method when the run ends. */
  private static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Closed() {
      super(null, null, false, false);
    }
  }

  final Account account;
  private final Method method;
  private final Pipeline pipeline;
  private final Semaphore toMethod = new Semaphore(0);
  private final Semaphore toScheduler = new Semaphore(0);
  private boolean started;
  private boolean closed;
  private Throwable failure;

  /** The batch that the method waits for, or null between its turns. */
  private Batch batch;

  private boolean reuse;

  /** How many points of the batch have gone to the pipeline, and how many have their values. */
  private int asked;

  private int told;

  /** How many points of the batch had gone out when the first new value came. */
  private int sentAtOnce;

  private int toldAtStart;

  /** What the last turn returned. */
  boolean worked;

  MethodThread(Account account, Method method, Pipeline pipeline) {
    this.pipeline = pipeline;
    this.account = account;
    this.method = method;
  }

  /** Runs the method until it waits for a batch or ends its turn. */
  void resume() {
    if (!started) {
      started = true;
      Thread thread = new Thread(this::run, "jdgo-method");
      thread.setDaemon(true);
      thread.start();
    }
    toMethod.release();
    toScheduler.acquireUninterruptibly();
    if (failure instanceof Error) {
      throw (Error) failure;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  private void run() {
    try {
      toMethod.acquireUninterruptibly();
      while (!closed) {
        worked = method.turn();
        suspend();
      }
    } catch (RuntimeException | Error e) {
      failure = closed ? null : e;
    } finally {
      closed = true;
      toScheduler.release();
    }
  }

  private void suspend() {
    toScheduler.release();
    toMethod.acquireUninterruptibly();
    if (closed) {
      throw new Closed();
    }
  }

  /** On the method's thread: waits until all points of a batch have their values. */
  void evaluate(Batch points, boolean reuseKnown) {
    batch = points;
    reuse = reuseKnown;
    asked = 0;
    told = 0;
    while (hasPoints() && reuse && pipeline.reuse(batch, asked, this)) {
      asked++;
    }
    toldAtStart = told;
    if (!isReady()) {
      suspend();
    }
    batch = null;
  }

  /** Whether the method is between two turns. */
  boolean isBetweenTurns() {
    return batch == null;
  }

  /** Whether it can go on: it has all the values that it waits for. */
  boolean isReady() {
    return batch == null || told == batch.size();
  }

  /** Whether it has points to send, or is ready. */
  boolean canGoOn() {
    return hasPoints() || isReady();
  }

  /** Whether its batch has points that have not gone to the pipeline. */
  boolean hasPoints() {
    return batch != null && asked < batch.size();
  }

  /**
   * Whether the answers to the last part of its batch are being counted. A batch that did not fit
   * into the free slots goes out in parts, one for each turnover of the {@code capacity} slots.
   */
  boolean isFinishing(int capacity) {
    if (isReady() || hasPoints()) {
      return false;
    }
    int lastPart =
        batch.size() <= sentAtOnce
            ? 0
            : sentAtOnce + (batch.size() - 1 - sentAtOnce) / capacity * capacity;
    return told > lastPart;
  }

  /** Sends points of the batch while the pipeline has room. Returns how many were new. */
  int ask() {
    int started = 0;
    for (; hasPoints(); asked++) {
      if (!(reuse && pipeline.reuse(batch, asked, this))) {
        if (pipeline.free() <= 0) {
          break;
        }
        pipeline.start(batch, asked, this);
        started++;
      }
    }
    sentAtOnce = told == toldAtStart ? asked : sentAtOnce;
    return started;
  }

  @Override
  public void answered(int i) {
    told++;
  }

  /** Ends the thread. */
  void close() {
    if (started && !closed) {
      closed = true;
      resume();
    }
  }
}
