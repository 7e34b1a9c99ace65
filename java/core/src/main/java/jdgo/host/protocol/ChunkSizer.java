package jdgo.host.protocol;

/**
 * Chooses, from the measured cost per point, how many points the host gets at a time and whether it
 * times each one.
 *
 * <p>A host that times each point loops, keeps its values if a later call throws, and replies after
 * any slow point. Otherwise it uses {@code cellfun}, which loses the entire chunk on an error, so a
 * chunk is only milliseconds of work.
 */
public final class ChunkSizer {
  private static final int TIMED_POINTS = 1000;
  private static final double SLOW_NANOS = 200_000;
  private static final double CHUNK_NANOS = 40_000_000;

  /** A host that times each point replies after 2 ms, so a larger chunk would not help. */
  private static final double TIMED_CHUNK_NANOS = 8_000_000;

  private long points;
  private long nanos;
  private double lastCost = SLOW_NANOS;
  private long sentAt;

  private double cost() {
    return points == 0 ? lastCost : Math.max(lastCost, (double) nanos / points);
  }

  public boolean timesEachPoint() {
    return points < TIMED_POINTS || cost() > SLOW_NANOS;
  }

  /** How many of the unevaluated points to send now. */
  public int hand(int open) {
    sentAt = System.nanoTime();
    double fitting = (timesEachPoint() ? TIMED_CHUNK_NANOS : CHUNK_NANOS) / cost();
    return (int) Math.max(1, Math.min(open, fitting));
  }

  /** Records that the host evaluated this many points of the last chunk. */
  public void answered(int count) {
    answered(count, System.nanoTime() - sentAt);
  }

  /** Records that a worker evaluated this many points in {@code took} nanoseconds. */
  public void answered(int count, long took) {
    points += count;
    nanos += took;
    lastCost = (double) took / count;
  }
}
