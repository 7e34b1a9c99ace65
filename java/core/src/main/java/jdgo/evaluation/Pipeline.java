package jdgo.evaluation;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps up to {@code maxpending} points of different batches under evaluation. Answers arrive in
 * any order, but are counted strictly in the order of the requests. The search sees only counted
 * answers, so timing decides nothing.
 */
public final class Pipeline {
  /** Hears that point {@code i} of its batch has its value. */
  public interface Client {
    /** The point has been counted, or an equal one has. */
    void answered(int i);
  }

  /** A point of some batch that waits for a slot's answer. */
  private static final class Waiter {
    final Batch batch;
    final int index;
    final Client client;

    Waiter(Batch batch, int index, Client client) {
      this.batch = batch;
      this.index = index;
      this.client = client;
    }
  }

  private final Evaluator evaluator;
  private final Archive archive;
  private final Requester requester;

  /**
   * A ring of slots. For each: its point, that point's number in the archive, and who waits for it.
   */
  private final Batch slots;

  private final int[] interned;
  private final List<List<Waiter>> waiters = new ArrayList<>();
  private int oldest;
  private int pending;

  /** A pipeline with this many slots. */
  public Pipeline(RunContext run, int capacity) {
    this.evaluator = run.evaluator();
    this.archive = evaluator.reusePoints();
    this.requester = evaluator.requester();
    this.slots = evaluator.newBatch();
    this.interned = new int[capacity];
    for (int slot = 0; slot < capacity; slot++) {
      slots.add(run.space().newPoint());
      waiters.add(new ArrayList<>());
    }
  }

  /** The number of points that have been started and not counted. */
  public int pending() {
    return pending;
  }

  /** How many more points may start now, within the slots and the budget. */
  public int free() {
    return (int) (Math.min(interned.length, evaluator.budgetLeft()) - pending);
  }

  /** The client that started the oldest pending point. */
  public Client oldestClient() {
    return waiters.get(oldest).get(0).client;
  }

  /**
   * Answers point {@code i} from the archive, or lets it wait for an equal pending point. False if
   * it is new.
   */
  public boolean reuse(Batch batch, int i, Client client) {
    int state = archive.state(archive.intern(batch.raw, i));
    if (state >= 0) {
      archive.restore(state, batch.raw, i);
      evaluator.score(batch, i);
      client.answered(i);
    } else if (state != Archive.NONE) {
      waiters.get(Archive.pendingAt(state)).add(new Waiter(batch, i, client));
    }
    return state != Archive.NONE;
  }

  /** Starts to evaluate point {@code i}. A slot must be {@link #free}. */
  public void start(Batch batch, int i, Client client) {
    int slot = (oldest + pending++) % interned.length;
    slots.raw.replace(slot, batch.raw, i);
    interned[slot] = archive.intern(batch.raw, i);
    if (archive.state(interned[slot]) == Archive.NONE) {
      archive.setState(interned[slot], Archive.pendingAt(slot));
    }
    waiters.get(slot).add(new Waiter(batch, i, client));
    requester.submit(slots.raw, slot);
  }

  /** Waits for the oldest pending point, counts it, and passes it to those who wait for it. */
  public void commitOldest() {
    requester.awaitReported(oldest);
    int slot = oldest;
    countOldest();
    for (Waiter waiter : waiters.get(slot)) {
      waiter.batch.raw.copyAnswer(waiter.index, slots.raw, slot);
      waiter.batch.setScore(waiter.index, slots.value(slot), slots.violation(slot));
      waiter.client.answered(waiter.index);
    }
    waiters.get(slot).clear();
    evaluator.afterCounting();
  }

  private void countOldest() {
    int slot = oldest;
    oldest = (oldest + 1) % interned.length;
    pending--;
    evaluator.commit(slots, slot, interned[slot]);
  }

  /**
   * Counts the pending points: all of them if it may {@code wait}, and else those that are
   * answered.
   */
  public void drain(boolean wait) {
    try {
      if (wait) {
        requester.awaitAll();
      }
    } finally {
      while (pending > 0) {
        countOldest();
      }
    }
  }
}
