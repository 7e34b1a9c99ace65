package jdgo.store;

/**
 * A hash set of points, numbered in the order of insertion. Coordinates are compared exactly, and
 * -0 equals 0.
 */
public final class PointSet {
  /** What {@link #find} gives for a point that is not in the set. */
  public static final int ABSENT = -1;

  private static final int HASH = 0;
  private static final int NEXT = 1;
  private static final int COORDINATES = 2;

  private final Table points;

  /** Linear hashing: each insertion splits one bucket, so the set is never rehashed all at once. */
  private final Table buckets;

  /** An empty set of points with {@code dimension} coordinates. */
  public PointSet(Arena arena, int dimension) {
    points = new Table(arena, COORDINATES + dimension);
    buckets = new Table(arena, 1);
    buckets.setBits(buckets.addRow(), 0, ABSENT);
  }

  /** The number of points. */
  public int size() {
    return points.rows();
  }

  /** Fills {@code into} with the point of a number. */
  public void read(int number, double[] into) {
    points.read(number, COORDINATES, into);
  }

  /** The number of a point, or {@link #ABSENT}. */
  public int find(double[] point) {
    return find(point, hash(point));
  }

  private int find(double[] point, long hash) {
    int number = (int) buckets.bits(bucket(hash), 0);
    while (number != ABSENT && !(points.bits(number, HASH) == hash && holds(number, point))) {
      number = (int) points.bits(number, NEXT);
    }
    return number;
  }

  /**
   * Adds a point if it is new, and returns its number. A new point's number is the previous size.
   */
  public int add(double[] point) {
    long hash = hash(point);
    int number = find(point, hash);
    if (number == ABSENT) {
      split();
      number = points.addRow();
      points.setBits(number, HASH, hash);
      points.write(number, COORDINATES, point);
      link(number);
    }
    return number;
  }

  private void link(int number) {
    int bucket = bucket(points.bits(number, HASH));
    points.setBits(number, NEXT, buckets.bits(bucket, 0));
    buckets.setBits(bucket, 0, number);
  }

  private void split() {
    int fresh = buckets.addRow();
    int old = fresh - Integer.highestOneBit(fresh);
    int number = (int) buckets.bits(old, 0);
    buckets.setBits(old, 0, ABSENT);
    buckets.setBits(fresh, 0, ABSENT);
    while (number != ABSENT) {
      int next = (int) points.bits(number, NEXT);
      link(number);
      number = next;
    }
  }

  private int bucket(long hash) {
    int half = Integer.highestOneBit(buckets.rows());
    int bucket = (int) hash & (2 * half - 1);
    return bucket < buckets.rows() ? bucket : bucket - half;
  }

  private boolean holds(int number, double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (points.get(number, COORDINATES + j) != point[j]) {
        return false;
      }
    }
    return true;
  }

  static long hash(double[] point) {
    long hash = 0;
    for (double coordinate : point) {
      hash = (hash ^ Double.doubleToRawLongBits(coordinate + 0.0)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    hash *= 0xBF58476D1CE4E5B9L;
    return hash ^ (hash >>> 32);
  }
}
