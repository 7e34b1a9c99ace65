package jdgo.session;

import java.util.concurrent.TimeUnit;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.StopSignal;
import jdgo.model.Monitor;
import jdgo.model.Progress;
import jdgo.model.Stop;
import jdgo.store.IntList;

/**
 * Where the search's thread and its caller take turns. To the search it is a source and a monitor.
 * Only one of the two runs at a time, so the caller may write its answers straight into the query.
 */
public final class Rendezvous implements Backend, Monitor {
  /** Being woken takes tens of microseconds, so a side that expects its turn this soon spins. */
  private static final long SPIN_NANOS = 400_000;

  private final IntList told = new IntList();
  private volatile SearchState turn = SearchState.BUSY;
  private boolean cancelled;
  private RawBatch query;
  private boolean stops;

  /** How long the search waited for its last turn. */
  private long waited = SPIN_NANOS;

  @Override
  public void answer(RawBatch asked, CompletionListener receipt) {
    query = asked;
    for (int open = asked.size(); open > 0; open -= told.size()) {
      told.clear();
      yieldTurn(SearchState.POINTS);
      for (int k = 0; k < told.size(); k++) {
        receipt.answered(told.get(k));
      }
      receipt.pause();
    }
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
    query = null;
    turn = SearchState.DONE;
    notifyAll();
  }

  /** Waits at most so long for the search to want something, or to end. */
  public SearchState await(long nanos) {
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

  /**
   * On the turn {@link SearchState#POINTS}: the query, some of whose points may be answered
   * already.
   */
  public RawBatch query() {
    return query;
  }

  /** Notes that the caller has answered point {@code i}, which was open. */
  public void tell(int i) {
    told.add(i);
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
