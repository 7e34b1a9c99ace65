package jdgo.host.worker;

import java.io.IOException;

/** The way to a worker of a host, which runs {@code dgo.internal.workers.work} on each job. */
interface WorkerChannel {
  /**
   * Sends a job and waits for its reply.
   *
   * @throws IOException if the worker died; the next call goes to another one
   */
  double[] call(double[] job) throws IOException;

  /** Makes the call under way, and all later ones, fail. Any thread may do this. */
  void cut();

  /** Ends the worker. */
  default void close() {}
}
