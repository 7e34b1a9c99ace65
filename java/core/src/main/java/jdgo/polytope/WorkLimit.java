package jdgo.polytope;

/**
 * A limit on the work and the memory of one computation, since both can grow exponentially with the
 * dimension. It counts steps and not time, so every machine gives up on the same input.
 */
public final class WorkLimit {
  /** Innermost steps: a second or two. */
  private static final double MAX_STEPS = 2e9;

  private final Runnable interruption;
  private double steps;

  /** The computation was given up. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exceeded(String excess) {
      super(excess);
    }
  }

  /** An effort that runs {@code interruption} often, which may throw to end it. */
  public WorkLimit(Runnable interruption) {
    this.interruption = interruption;
  }

  /** Books steps, done or due, and gives up if they or the things found so far are too many. */
  void spend(double more, int found, int mostFound, String things) {
    interruption.run();
    steps += more;
    if (steps > MAX_STEPS || found > mostFound) {
      throw new Exceeded(found + " " + things);
    }
  }
}
