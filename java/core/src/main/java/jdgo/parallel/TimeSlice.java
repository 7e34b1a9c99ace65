package jdgo.parallel;

import jdgo.evaluation.Backend;
import jdgo.evaluation.RawBatch;

/** A spell of work that ends with the first point to finish late, so that its answer gets out. */
public final class TimeSlice {
  /** Unwinds the source. It has no stack trace, so it costs next to nothing. */
  private static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Over() {
      super(null, null, false, false);
    }
  }

  private TimeSlice() {}

  /** Lets the source answer points of the query until so many nanoseconds have passed. */
  public static void answer(Backend source, RawBatch query, long nanos) {
    long began = System.nanoTime();
    try {
      source.answer(
          query,
          i -> {
            if (i + 1 < query.size() && System.nanoTime() - began > nanos) {
              throw new Over();
            }
          });
    } catch (Over over) {
      // The other points stay open.
    }
  }
}
