package jdgo.parallel;

import jdgo.evaluation.Backend;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;

/** Evaluates points until a time limit passes, then returns so that the results can be saved. */
public final class TimeSlice {
  /** Unwinds the backend. It has no stack trace, so it costs next to nothing. */
  private static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeIsUp() {
      super(null, null, false, false);
    }
  }

  private TimeSlice() {}

  /**
   * Lets a serial backend answer the batch's first points, until so many nanoseconds have passed.
   */
  public static void answer(Backend backend, RawBatch batch, RequestedOutputs wanted, long nanos) {
    long began = System.nanoTime();
    try {
      backend.answer(
          batch,
          wanted,
          i -> {
            if (i + 1 < batch.size() && System.nanoTime() - began > nanos) {
              throw new TimeIsUp();
            }
          });
    } catch (TimeIsUp expected) {
      // The other points stay unanswered.
    }
  }
}
