package jdgo.evaluation;

/**
 * What computes the outputs of points: Java functions, a host, workers, or a journal in front of
 * those. No result depends on which backend answered, or in what order.
 */
public interface Backend extends AutoCloseable {
  /**
   * Queues point {@code i}, for the outputs that it requests, and returns at once. All unanswered
   * points belong to one batch.
   */
  void submit(RawBatch batch, int i);

  /**
   * Waits until some queued points are answered, and reports each. If this throws, also from the
   * listener, the queue is dropped and no point is still being evaluated.
   *
   * @return whether unanswered points remain
   * @throws PointException if the user's code threw, and such points are not to be skipped
   */
  boolean await(CompletionListener listener);

  /** Submits all points of a batch, and waits for all. */
  default void answer(RawBatch batch, RequestedOutputs wanted, CompletionListener listener) {
    for (int i = 0; i < batch.size(); i++) {
      batch.request(i, wanted);
      submit(batch, i);
    }
    boolean open = batch.size() > 0;
    while (open) {
      open = await(listener);
    }
  }

  /** Interrupts {@link #await}. Any thread may call this; it never blocks. */
  default void cancel() {}

  /** Frees what the backend holds. The run calls this once, however it ends. */
  @Override
  default void close() {}
}
