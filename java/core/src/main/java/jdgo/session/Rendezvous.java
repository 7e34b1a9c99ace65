package jdgo.session;

import java.util.concurrent.TimeUnit;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.StopSignal;
import jdgo.model.Monitor;
import jdgo.model.Progress;
import jdgo.model.Stop;

/**
 * Passes control between the search's thread and its caller. To the search it is a backend and a
 * monitor. Only one of the two threads runs at a time, so the caller may write its answers straight
 * into the batch.
 */
public final class Rendezvous extends QueueBackend implements Monitor {
  /**
   * Waking a thread takes tens of microseconds, so a thread that expects control back this soon
   * spins instead.
   */
  private static final long SPIN_NANOS = 1_000_000;

  private volatile SearchState turn = SearchState.BUSY;
  private boolean cancelled;
  private int told;
  private boolean stops;

  /** How long the search waited for its last turn. */
  private long waited = SPIN_NANOS;

  @Override
  protected void answerQueued(CompletionListener listener) {
    told = 0;
    yieldTurn(SearchState.POINTS);
    report(told, listener);
    listener.pause();
  }

  @Override
  public boolean stop(Progress state) {
    yieldTurn(SearchState.ITERATION);
    return stops;
  }

  private void yieldTurn(SearchState wish) {
    long start = System.nanoTime();
    offer(wish);
    spinWhile(wish, waited < SPIN_NANOS ? SPIN_NANOS : 0);
    sleepWhile(wish);
    waited = System.nanoTime() - start;
  }

  private synchronized void offer(SearchState wish) {
    if (!cancelled) {
      turn = wish;
      notifyAll();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Java 8 has no other way to spin politely.
  private void spinWhile(SearchState state, long nanos) {
    long start = System.nanoTime();
    while (turn == state && System.nanoTime() - start < nanos) {
      Thread.yield();
    }
  }

  private synchronized void sleepWhile(SearchState wish) {
    try {
      while (turn == wish) {
        wait();
      }
    } catch (InterruptedException e) {
      cancel();
    }
    if (cancelled) {
      throw new StopSignal(Stop.UNFINISHED);
    }
  }

  @Override
  public synchronized void cancel() {
    cancelled = true;
    resume();
  }

  /** Tells the caller that the search has ended. */
  synchronized void finish() {
    turn = SearchState.DONE;
    notifyAll();
  }

  /** Waits at most so long for the search to want something, or to end. */
  public SearchState awaitState(long nanos) {
    long start = System.nanoTime();
    spinWhile(SearchState.BUSY, Math.min(nanos, SPIN_NANOS));
    synchronized (this) {
      try {
        for (long left = nanos; turn == SearchState.BUSY && left > 0; ) {
          TimeUnit.NANOSECONDS.timedWait(this, left);
          left = nanos - (System.nanoTime() - start);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      return turn;
    }
  }

  /** Notes that the caller has answered the first {@code count} queued points, and resumes. */
  public void tell(int count) {
    told = count;
    resume();
  }

  /** On the turn {@link SearchState#ITERATION}: says whether to stop. */
  public void decide(boolean stop) {
    stops = stop;
  }

  /** Gives the turn back to the search. */
  public synchronized void resume() {
    if (turn != SearchState.DONE) {
      turn = SearchState.BUSY;
      notifyAll();
    }
  }
}
