package jdgo.parallel;

import java.util.Queue;
import java.util.concurrent.Semaphore;
import jdgo.evaluation.Backend;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;

/**
 * One worker of a {@link WorkerPool}: a serial backend, its thread, and its current chunk of
 * points. The search's thread touches the chunk only while the worker is idle, so it needs no lock.
 */
final class Worker {
  private final Backend backend;
  private final long slice;
  private final Semaphore starts = new Semaphore(0);
  private final Thread thread;
  private volatile boolean stopped;

  final RawBatch chunk;
  RequestedOutputs wanted;

  /** The place of the chunk's first point in the pool's queue. */
  int first;

  /** How long the last chunk took. */
  long nanos;

  /** What the backend threw at the chunk's first unanswered point, or null. */
  Throwable failure;

  /** A worker that adds itself to {@code finished} after each chunk on its own thread. */
  Worker(Backend backend, int dimension, long slice, Queue<Worker> finished) {
    this.backend = backend;
    this.chunk = new RawBatch(dimension, new OutputLayout());
    this.slice = slice;
    this.thread = new Thread(() -> serve(finished), "jdgo-worker");
    thread.setDaemon(true);
    thread.start();
  }

  private void serve(Queue<Worker> finished) {
    try {
      for (starts.acquireUninterruptibly(); !stopped; starts.acquireUninterruptibly()) {
        work();
        finished.add(this);
      }
    } finally {
      backend.close();
    }
  }

  /** Does {@link #work} on the worker's own thread. */
  void start() {
    starts.release();
  }

  /** Answers the chunk's points in order, until one fails or the time slice is over. */
  void work() {
    long began = System.nanoTime();
    failure = null;
    try {
      TimeSlice.answer(backend, chunk, wanted, slice);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    nanos = System.nanoTime() - began;
  }

  void interrupt() {
    thread.interrupt();
  }

  void cancel() {
    backend.cancel();
  }

  /** Lets the thread close its backend and end. */
  void stop() {
    stopped = true;
    starts.release();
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
