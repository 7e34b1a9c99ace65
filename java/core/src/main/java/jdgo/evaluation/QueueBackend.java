package jdgo.evaluation;

import jdgo.store.IntList;

/** A backend that answers its points in the order of submission. */
public abstract class QueueBackend implements Backend {
  private final IntList queue = new IntList();
  private int head;
  private RawBatch batch;

  @Override
  public final void submit(RawBatch points, int i) {
    batch = points;
    queue.add(i);
  }

  @Override
  public final boolean await(CompletionListener listener) {
    try {
      answerQueued(listener);
    } catch (RuntimeException | Error e) {
      remove(queued());
      throw e;
    }
    return queued() > 0;
  }

  /** Answers some of the first points of the queue, and removes and reports each. */
  protected abstract void answerQueued(CompletionListener listener);

  /** The batch of the queued points. */
  public final RawBatch batch() {
    return batch;
  }

  /** The number of queued points. */
  public final int queued() {
    return queue.size() - head;
  }

  /** The index in the batch of the point at place {@code k} of the queue. */
  public final int index(int k) {
    return queue.get(head + k);
  }

  /** What the first point of the queue requests. */
  public final RequestedOutputs requested() {
    return batch.requested(index(0));
  }

  /**
   * An array of {@code offset} free places, followed by the first points of the queue: at most
   * {@code most}, and only as long as they request the same outputs.
   */
  public final double[] firstPoints(int most, int offset) {
    int count = 1;
    while (count < Math.min(most, queued()) && batch.requested(index(count)) == requested()) {
      count++;
    }
    double[] points = new double[offset + count * batch.dimension()];
    for (int k = 0; k < count; k++) {
      batch.point(index(k), points, offset + k * batch.dimension());
    }
    return points;
  }

  /** Removes the first {@code count} points from the queue, and reports each. */
  protected final void report(int count, CompletionListener listener) {
    for (int k = 0; k < count; k++) {
      int i = index(0);
      remove(1);
      listener.answered(i);
    }
  }

  private void remove(int count) {
    head += count;
    if (head == queue.size()) {
      head = 0;
      queue.clear();
    }
  }

  /** Moves the point at place {@code k} of the queue forward to place {@code to}. */
  public final void moveForward(int k, int to) {
    int i = index(k);
    for (int place = k; place > to; place--) {
      queue.set(head + place, index(place - 1));
    }
    queue.set(head + to, i);
  }
}
