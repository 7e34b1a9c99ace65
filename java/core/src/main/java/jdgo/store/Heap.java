package jdgo.store;

import java.util.function.IntToDoubleFunction;

/**
 * An 8-ary min-heap of (key, item) pairs. Among equal keys the highest item, which is the newest
 * region, comes first. Keys must not be NaN.
 *
 * <p>The entries have slots, the top one 0, and the children of slot s are {@code firstChild(s)}
 * and the seven after it. So a caller can read all entries below a bound without popping.
 */
public final class Heap {
  /** The number of children of a slot. */
  public static final int ARITY = 8;

  private static final int KEY = 0;
  private static final int ITEM = 1;

  private final Table entries;

  /** An empty heap. */
  public Heap(Arena arena) {
    entries = new Table(arena, 2);
  }

  /** The slot of the first child, which need not exist. */
  public static long firstChild(int slot) {
    return (long) ARITY * slot + 1;
  }

  /** The number of entries. */
  public int size() {
    return entries.rows();
  }

  /** Whether there is no entry. */
  public boolean isEmpty() {
    return entries.rows() == 0;
  }

  /** Drops all entries. */
  public void clear() {
    entries.truncate(0);
  }

  /** The key in a slot. */
  public double key(int slot) {
    return entries.get(slot, KEY);
  }

  /** The item in a slot. */
  public int item(int slot) {
    return (int) entries.bits(slot, ITEM);
  }

  /** The least key. */
  public double topKey() {
    return key(0);
  }

  /** The item of the least key. */
  public int top() {
    return item(0);
  }

  /** Adds an entry. */
  public void push(double key, int item) {
    int slot = entries.addRow();
    while (slot > 0) {
      int parent = (slot - 1) / ARITY;
      double parentKey = key(parent);
      if (key > parentKey || (key == parentKey && item <= item(parent))) {
        break;
      }
      put(slot, parentKey, item(parent));
      slot = parent;
    }
    put(slot, key, item);
  }

  /** Removes the top entry. */
  public void pop() {
    int last = size() - 1;
    double key = key(last);
    int item = item(last);
    entries.truncate(last);
    if (last > 0) {
      replaceTop(key, item);
    }
  }

  /** Replaces the top entry, which is cheaper than a pop and a push. */
  public void replaceTop(double key, int item) {
    siftDown(0, key, item);
  }

  /** Gives every item a new key, in linear time. */
  public void rekey(IntToDoubleFunction keys) {
    // A separate loop lets the processor overlap the cache misses of several items.
    for (int slot = 0; slot < size(); slot++) {
      entries.set(slot, KEY, keys.applyAsDouble(item(slot)));
    }
    for (int slot = Math.floorDiv(size() - 2, ARITY); slot >= 0; slot--) {
      siftDown(slot, key(slot), item(slot));
    }
  }

  private void siftDown(int from, double key, int item) {
    int size = size();
    int slot = from;
    while (firstChild(slot) < size) {
      int least = (int) firstChild(slot);
      double leastKey = key(least);
      int end = Math.min(least + ARITY, size);
      for (int child = least + 1; child < end; child++) {
        double childKey = key(child);
        if (childKey < leastKey || (childKey == leastKey && item(child) > item(least))) {
          least = child;
          leastKey = childKey;
        }
      }
      if (key < leastKey || (key == leastKey && item >= item(least))) {
        break;
      }
      put(slot, leastKey, item(least));
      slot = least;
    }
    put(slot, key, item);
  }

  private void put(int slot, double key, int item) {
    entries.set(slot, KEY, key);
    entries.setBits(slot, ITEM, item);
  }
}
