package jdgo.host.worker;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The channel to a parallel pool's workers. Only the host can call them, so it fetches each job and
 * delivers the reply.
 */
public final class ParallelPoolChannel implements WorkerChannel {
  private final BlockingQueue<double[]> jobs = new LinkedBlockingQueue<>();
  private final Map<Long, CompletableFuture<double[]>> awaited = new ConcurrentHashMap<>();
  private final AtomicLong tickets = new AtomicLong();
  private volatile boolean cut;

  @Override
  public double[] call(double[] job) throws IOException {
    long ticket = tickets.incrementAndGet();
    CompletableFuture<double[]> reply = new CompletableFuture<>();
    awaited.put(ticket, reply);
    double[] labelled = new double[1 + job.length];
    labelled[0] = (double) ticket;
    System.arraycopy(job, 0, labelled, 1, job.length);
    jobs.add(labelled);
    if (cut) {
      cut();
    }
    try {
      return reply.join();
    } catch (CompletionException e) {
      throw new IOException(e.getCause().getMessage(), e);
    } finally {
      awaited.remove(ticket);
    }
  }

  /** A job's ticket number followed by the job; empty if none arrives in time. */
  public double[] collect(long nanos) {
    try {
      double[] job = jobs.poll(nanos, TimeUnit.NANOSECONDS);
      return job == null ? new double[0] : job;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new double[0];
    }
  }

  public void deliver(long ticket, double[] reply) {
    awaited.get(ticket).complete(reply);
  }

  /** Fails a job because its worker crashed. */
  public void lose(long ticket, String reason) {
    awaited.get(ticket).completeExceptionally(new IOException(reason));
  }

  @Override
  public void cut() {
    cut = true;
    awaited.values().forEach(reply -> reply.completeExceptionally(new IOException("cancelled")));
  }
}
