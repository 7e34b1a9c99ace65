package jdgo.host.protocol;

/**
 * How much of a batch the host gets at a time, and how carefully it evaluates, by measured cost.
 *
 * <p>A careful host loops, keeps each value when a later call throws, and reports back after any
 * slow point. A quick one uses {@code cellfun}, which loses its whole piece to an error; so a quick
 * piece is only milliseconds of work.
 */
public final class ChunkSizer {
  private static final int CAREFUL_POINTS = 1000;
  private static final double SLOW_NANOS = 200_000;
  private static final double PIECE_NANOS = 40_000_000;

  /** A careful host reports back after 2 ms, so it has no use for more than about this. */
  private static final double CAREFUL_PIECE_NANOS = 8_000_000;

  private long points;
  private long nanos;
  private double lastCost = SLOW_NANOS;
  private long handedAt;

  private double cost() {
    return points == 0 ? lastCost : Math.max(lastCost, (double) nanos / points);
  }

  public boolean timesEachPoint() {
    return points < CAREFUL_POINTS || cost() > SLOW_NANOS;
  }

  /** How many of the open points to hand over now. */
  public int hand(int open) {
    handedAt = System.nanoTime();
    double fitting = (timesEachPoint() ? CAREFUL_PIECE_NANOS : PIECE_NANOS) / cost();
    return (int) Math.max(1, Math.min(open, fitting));
  }

  /** The host has answered so many of them. */
  public void answered(int count) {
    answered(count, System.nanoTime() - handedAt);
  }

  /** A worker has answered so many of them, and has timed that itself. */
  public void answered(int count, long took) {
    points += count;
    nanos += took;
    lastCost = (double) took / count;
  }
}
