package jdgo.evaluation;

/** Where answers come from. No result depends on which source gave them, or in what order. */
public interface Backend extends AutoCloseable {
  /**
   * Answers every point of the query, in any order, and tells the receipt of each as soon as it has
   * its answer. If the receipt throws, the source starts no further point and lets that pass.
   *
   * @throws PointException if the user's code threw, and such points are not to be skipped
   */
  void answer(RawBatch query, CompletionListener receipt);

  /** Breaks off whatever {@link #answer} waits for. Any thread may call this; it never blocks. */
  default void cancel() {}

  /** Frees what the source holds. The run calls this once, however it ends. */
  @Override
  default void close() {}
}
