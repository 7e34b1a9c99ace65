package jdgo.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import jdgo.evaluation.Pipeline;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.evaluation.StopSignal;
import jdgo.model.Stop;

/**
 * Keeps {@code maxpending} points pending, from many methods at once. After each counted answer it
 * fills the free slots. Urgent methods go first, then the one that found the incumbent, and the
 * others by virtual time. If all instances of a method are waiting, it starts another.
 */
final class ConcurrentScheduler extends Scheduler {
  /** The most instances of all methods together, each of which has a thread. */
  private static final int MOST_THREADS = 512;

  /**
   * The limit of {@link #mostReserved}: a number of slots, or a fraction of all if that is more. A
   * higher one reaches the target in fewer rounds, and leaves more workers idle.
   */
  private static final double LEAST_RESERVED = 16;

  private static final double RESERVED_FRACTION = 0.625;

  /** The global method may lag by so many times all slots before it goes ahead of urgent ones. */
  private static final double GLOBAL_SLACK = 100;

  private final Pipeline pipeline;
  private final List<MethodThread> threads = new ArrayList<>();

  /**
   * While the answers of an urgent batch are being counted, up to so many slots stay free. Its
   * method can then send its next batch at once, and need not wait for other methods' points.
   */
  private final int mostReserved;

  private MethodThread running;
  private MethodThread leader;

  ConcurrentScheduler(RunContext run, Supplier<Landscape> landscape) {
    super(run, landscape);
    this.pipeline = new Pipeline(run, width(run));
    this.mostReserved =
        (int) Math.min(width(run), Math.max(LEAST_RESERVED, RESERVED_FRACTION * width(run)));
  }

  @Override
  public void round() {
    evaluator.setDispatcher((batch, reuse) -> running.evaluate(batch, reuse));
    accounts.forEach(account -> account.idleAt = null);
    while (true) {
      MethodThread next = pipeline.free() > 0 && !isReserving() ? choose() : null;
      if (next != null) {
        if (serve(next) && next.account.equals(accounts.get(0))) {
          return;
        }
      } else if (pipeline.pending() > 0) {
        commit();
      } else if (pipeline.free() > 0) {
        return;
      } else {
        throw new StopSignal(Stop.MAXEVALS);
      }
    }
  }

  private boolean isReserving() {
    if (pipeline.pending() == 0 || pipeline.free() >= mostReserved) {
      return false;
    }
    MethodThread oldest = (MethodThread) pipeline.oldestClient();
    return oldest.isFinishing(width(run)) && isUrgent(oldest);
  }

  private boolean isUrgent(MethodThread thread) {
    return thread.equals(leader) || isUrgent(thread.account);
  }

  private void commit() {
    MethodThread owner = (MethodThread) pipeline.oldestClient();
    Sample before = evaluator.best();
    pipeline.commitOldest();
    if (hasMovedFrom(before)) {
      charge(owner.account, 0, true);
      leader = owner;
    }
    run.stopIfOnTarget();
  }

  /**
   * Lets a method send points, or else run until it has some. Returns whether its turn has ended.
   */
  private boolean serve(MethodThread thread) {
    Account account = thread.account;
    if (!isUrgent(thread)) {
      catchUp(account);
    }
    if (thread.isReady()) {
      running = thread;
      thread.resume();
    }
    if (thread.isBetweenTurns()) {
      account.idleAt = thread.worked ? null : evaluator.best();
      // A turn that met only known points costs one, so that time passes.
      charge(account, thread.worked ? 1 : 0, false);
      return true;
    }
    int sent = thread.ask();
    double time = account.time;
    charge(account, sent, false);
    if (isUrgent(thread)) {
      // It went out of turn, so its ordinary turns must not be put off for that.
      account.time = time;
    }
    return false;
  }

  private MethodThread choose() {
    MethodThread global = available(accounts.get(0));
    if (global != null && isGlobalOverdue(GLOBAL_SLACK * width(run))) {
      return global;
    }
    for (Account account : accounts) {
      MethodThread urgent = isUrgent(account) ? available(account) : null;
      if (urgent != null) {
        return urgent;
      }
    }
    if (leader != null && leader.canGoOn() && !leader.isBetweenTurns()) {
      return leader;
    }
    MethodThread due = earliest(true);
    // A method that would start later is better than an empty slot.
    return due != null ? due : earliest(false);
  }

  private MethodThread earliest(boolean begun) {
    MethodThread chosen = null;
    for (Account account : accounts) {
      if ((chosen == null || account.time < chosen.account.time) && hasBegun(account) == begun) {
        MethodThread thread = available(account);
        chosen = thread != null ? thread : chosen;
      }
    }
    return chosen;
  }

  /**
   * An instance of a method that can go on, which may be new; or null. One in mid-turn is
   * preferred.
   */
  private MethodThread available(Account account) {
    MethodThread idle = null;
    for (MethodThread thread : account.threads) {
      if (thread.canGoOn() && !thread.isBetweenTurns()) {
        return thread;
      }
      idle = idle == null && thread.isReady() ? thread : idle;
    }
    if (isResting(account)) {
      return null;
    }
    int instances = account.threads.size();
    if (idle == null && instances < account.mostInstances && threads.size() < MOST_THREADS) {
      idle =
          new MethodThread(
              account, instances == 0 ? account.first : account.factory.apply(instances), pipeline);
      account.threads.add(idle);
      threads.add(idle);
    }
    return idle;
  }

  @Override
  public void close(boolean wait) {
    threads.forEach(MethodThread::close);
    evaluator.setDispatcher(null);
    pipeline.drain(wait);
  }
}
