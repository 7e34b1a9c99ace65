package jdgo.session;

import jdgo.driver.Driver;
import jdgo.driver.RunResult;
import jdgo.model.DgoException;

/** A run on a daemon thread, which ends with the run and leaves nothing behind. */
public final class SearchThread {
  /** An objective in Java cannot be broken off, so closing waits no longer than this for it. */
  private static final long CLOSING_MILLIS = 2000;

  private final Rendezvous rendezvous;
  private final Driver execution;
  private final Thread thread;
  private volatile RunResult outcome;
  private volatile DgoException failure;

  private SearchThread(Rendezvous rendezvous, Driver execution) {
    this.rendezvous = rendezvous;
    this.execution = execution;
    this.thread = new Thread(this::run, "jdgo-search");
    thread.setDaemon(true);
  }

  /** Starts an execution whose source, or monitor, or neither, is the exchange. */
  public static SearchThread start(Rendezvous rendezvous, Driver execution) {
    SearchThread session = new SearchThread(rendezvous, execution);
    session.thread.start();
    return session;
  }

  private void run() {
    try {
      outcome = execution.run();
    } catch (DgoException e) {
      failure = e;
    } catch (RuntimeException | Error e) {
      failure = new DgoException("internal", "The search broke off: " + e, e);
    } finally {
      rendezvous.finish();
    }
  }

  /** Once the search has ended: why it failed, or null. */
  public DgoException failure() {
    return failure;
  }

  /** The result; or, unless the search is busy, what it has found so far. */
  public RunResult outcome() {
    return outcome != null ? outcome : execution.soFar();
  }

  /** Ends the search if it has not ended, and waits for its thread. */
  public void close() {
    execution.cancel();
    rendezvous.cancel();
    try {
      thread.join(CLOSING_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
