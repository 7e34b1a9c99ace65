package jdgo.parallel;

import java.util.Queue;
import java.util.concurrent.Semaphore;
import jdgo.evaluation.Backend;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.RawBatch;

/**
 * One of {@link WorkerPool}: a source, its thread, and a query of its own. The search's thread
 * touches that piece only while the worker is idle, so neither needs a lock.
 */
final class Worker {
  private final Backend source;
  private final RawBatch piece;
  private final long grain;
  private final Semaphore orders = new Semaphore(0);
  private final Thread thread;
  private volatile boolean dismissed;
  private int first;
  private long nanos;
  private Throwable failure;

  /** A worker that joins {@code returned} whenever it has done a piece on its own thread. */
  Worker(Backend source, int dimension, long grain, Queue<Worker> returned) {
    this.source = source;
    this.piece = new RawBatch(dimension, new OutputLayout());
    this.grain = grain;
    this.thread = new Thread(() -> serve(returned), "jdgo-worker");
    thread.setDaemon(true);
    thread.start();
  }

  private void serve(Queue<Worker> returned) {
    try {
      for (orders.acquireUninterruptibly(); !dismissed; orders.acquireUninterruptibly()) {
        work();
        returned.add(this);
      }
    } finally {
      source.close();
    }
  }

  /** Makes {@code count} points of the query, from {@code start} on, its piece. */
  void load(RawBatch query, int start, int count) {
    first = start;
    piece.truncate(0);
    for (int k = 0; k < count; k++) {
      piece.addFrom(query, start + k);
    }
    piece.ask(query.request());
  }

  /** Does {@link #work} on its own thread. */
  void start() {
    orders.release();
  }

  /** Answers the first points of the piece: all of them, unless they fail or outlast the grain. */
  void work() {
    long began = System.nanoTime();
    failure = null;
    try {
      TimeSlice.answer(source, piece, grain);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    nanos = System.nanoTime() - began;
  }

  RawBatch piece() {
    return piece;
  }

  /** Where the piece begins in the whole query. */
  int first() {
    return first;
  }

  long nanos() {
    return nanos;
  }

  /** What the source threw at the first point without an answer, or null. */
  Throwable failure() {
    return failure;
  }

  void interrupt() {
    thread.interrupt();
  }

  void cancel() {
    source.cancel();
  }

  void dismiss() {
    dismissed = true;
    orders.release();
  }

  void join() {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
