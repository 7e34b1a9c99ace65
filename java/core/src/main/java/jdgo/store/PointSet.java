package jdgo.store;

/** Distinct points, numbered in the order of their arrival and found by their bits. -0 is 0. */
public final class PointSet {
  /** What {@link #find} gives for a point that is not in the set. */
  public static final int ABSENT = -1;

  private static final int FIRST_BITS = 4;
  private static final int MOST_BITS = 30;

  private final Arena arena;
  private final Table points;

  /**
   * Open addressing with linear probing. A slot is 0, or holds the upper half of a point's hash and
   * its number plus 1. So a search seldom reads another point, and growing reads none.
   */
  private Table slots;

  private int bits = FIRST_BITS;

  /** An empty set of points with {@code dimension} coordinates. */
  public PointSet(Arena arena, int dimension) {
    this.arena = arena;
    points = new Table(arena, dimension);
    slots = emptySlots(bits);
  }

  private Table emptySlots(int power) {
    Table table = new Table(arena, 1);
    while (table.rows() < 1 << power) {
      table.addRow();
    }
    return table;
  }

  /** The number of points. */
  public int size() {
    return points.rows();
  }

  /** Fills {@code into} with the point of a number. */
  public void read(int number, double[] into) {
    points.read(number, 0, into);
  }

  /** The number of a point, or {@link #ABSENT}. */
  public int find(double[] point) {
    return (int) slots.bits(slotOf(point, hash(point)), 0) - 1;
  }

  /** The number of a point, which is added if it is new: its number is then the old size. */
  public int add(double[] point) {
    if (4L * size() >= 3L << bits) {
      grow();
    }
    long hash = hash(point);
    int slot = slotOf(point, hash);
    if (slots.bits(slot, 0) == 0) {
      points.write(points.addRow(), 0, point);
      slots.setBits(slot, 0, (hash >>> 32 << 32) | size());
    }
    return (int) slots.bits(slot, 0) - 1;
  }

  /** The slot that holds a point, or else the empty one where it belongs. */
  private int slotOf(double[] point, long hash) {
    int slot = (int) (hash >>> (Long.SIZE - bits));
    for (long entry = slots.bits(slot, 0); entry != 0; entry = slots.bits(slot, 0)) {
      if ((entry ^ hash) >>> 32 == 0 && holds((int) entry - 1, point)) {
        break;
      }
      slot = (slot + 1) & (slots.rows() - 1);
    }
    return slot;
  }

  /** Doubles the slots. Entries keep their order, so both tables are passed through once. */
  private void grow() {
    if (bits == MOST_BITS) {
      throw new OutOfMemoryError("A set holds at most 800 million points");
    }
    Table larger = emptySlots(bits + 1);
    for (int old = 0; old < slots.rows(); old++) {
      long entry = slots.bits(old, 0);
      int slot = (int) (entry >>> (Long.SIZE - bits - 1));
      while (entry != 0 && larger.bits(slot, 0) != 0) {
        slot = (slot + 1) & (larger.rows() - 1);
      }
      if (entry != 0) {
        larger.setBits(slot, 0, entry);
      }
    }
    slots.shrink();
    slots = larger;
    bits++;
  }

  private boolean holds(int number, double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (points.get(number, j) != point[j]) {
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
