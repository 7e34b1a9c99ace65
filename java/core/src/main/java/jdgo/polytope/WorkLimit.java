package jdgo.polytope;

/**
 * A limit on the work and the memory of one computation, since both can grow exponentially with the
 * dimension. It counts steps and not time, so every machine gives up on the same input.
 */
public final class WorkLimit {
  /** Counted in steps of inner loops. This many take a second or two. */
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

  /** {@code interruption} is called often, and may throw to cancel the computation. */
  public WorkLimit(Runnable interruption) {
    this.interruption = interruption;
  }

  /**
   * Adds to the count of steps, and gives up if there are too many steps or too many things found.
   */
  void spend(double more, int found, int mostFound, String things) {
    interruption.run();
    steps += more;
    if (steps > MAX_STEPS || found > mostFound) {
      throw new Exceeded(found + " " + things);
    }
  }
}
