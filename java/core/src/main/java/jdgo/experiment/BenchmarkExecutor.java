package jdgo.experiment;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiConsumer;
import jdgo.driver.Driver;
import jdgo.model.DgoException;
import jdgo.model.Stop;

/** The threads that make a benchmark's runs, each run on one thread. */
final class BenchmarkExecutor {
  private final BiConsumer<BenchmarkCase, RunMetrics> recorder;
  private final Queue<BenchmarkCase> waiting = new ConcurrentLinkedQueue<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final Set<Driver> running = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private volatile boolean cancelled;

  BenchmarkExecutor(BiConsumer<BenchmarkCase, RunMetrics> recorder) {
    this.recorder = recorder;
  }

  void start(List<BenchmarkCase> cases, int size) {
    waiting.addAll(cases);
    int count = Math.min(size, cases.size());
    for (int i = 0; i < count; i++) {
      Thread thread = new Thread(() -> work(count > 1), "jdgo-benchmark-" + i);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((ended, cause) -> fail(cause));
      threads.add(thread);
      thread.start();
    }
  }

  private void work(boolean concurrent) {
    for (BenchmarkCase next = waiting.poll(); next != null && !cancelled; next = waiting.poll()) {
      RunMetrics metrics = attempt(next, heap.readLock());
      if (concurrent && metrics.stop.equals(Stop.MEMORY.word())) {
        // Another run may have filled the heap. Repeat this one alone, so that the result does not
        // depend on the number of threads.
        metrics = attempt(next, heap.writeLock());
      }
      if (!metrics.stop.equals(Stop.UNFINISHED.word())) {
        recorder.accept(next, metrics);
      }
    }
  }

  private RunMetrics attempt(BenchmarkCase benchmarkCase, Lock heapLock) {
    heapLock.lock();
    try {
      Driver driver = benchmarkCase.driver();
      running.add(driver);
      if (cancelled) {
        driver.cancel();
      }
      RunMetrics metrics = RunMetrics.of(driver);
      running.remove(driver);
      return metrics;
    } catch (DgoException e) {
      return RunMetrics.refusal(e);
    } finally {
      heapLock.unlock();
    }
  }

  /** Keeps the first error. Errors after a cancellation, such as a closed file, are ignored. */
  private void fail(Throwable cause) {
    if (!cancelled) {
      failure.compareAndSet(null, cause);
      cancel();
    }
  }

  void cancel() {
    cancelled = true;
    running.forEach(Driver::cancel);
  }

  /** Returns whether all threads ended in time. Throws a thread's error, once. */
  boolean await(long millis) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        if (thread.isAlive()) {
          return false;
        }
      }
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      throw new DgoException("interrupted", "The benchmark was interrupted.", e);
    }
    Throwable cause = failure.getAndSet(null);
    if (cause instanceof DgoException) {
      throw (DgoException) cause;
    }
    if (cause != null) {
      throw new IllegalStateException("A thread of the benchmark failed: " + cause, cause);
    }
    return true;
  }
}
