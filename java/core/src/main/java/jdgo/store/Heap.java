package jdgo.store;

import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A priority queue of (key, item) pairs, least key first. Among equal keys the highest item, which
 * is the newest region, comes first. Keys must not be NaN.
 *
 * <p>Most regions are never popped, so this is a quickheap (Navarro and Paredes), which sorts only
 * as far as pops require. The top is in the last slot. Some other slots hold <i>pivots</i>: no
 * entry in a lower slot precedes a pivot. The slots between two pivots are a <i>segment</i>, in no
 * order. A push appends to the last segment, and a pop partitions that segment until it is short.
 */
public final class Heap {
  private static final int KEY = 0;
  private static final int ITEM = 1;

  /** A segment of up to this many slots is scanned, not partitioned. */
  private static final int SHORT = 12;

  /** A new pivot is the first of this many entries, so about a quarter of a segment precedes it. */
  private static final int SAMPLES = 3;

  private final Table entries;

  /** The pivots' slots, rising. The first is -1, which stands for a pivot after all entries. */
  private final IntList pivots = new IntList();

  private double topKey;
  private int top;

  /** An empty heap. */
  public Heap(Arena arena) {
    entries = new Table(arena, 2);
    pivots.add(-1);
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
    pivots.truncate(1);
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
    return topKey;
  }

  /** The item of the least key. */
  public int top() {
    return top;
  }

  /** Adds an entry. */
  public void push(double key, int item) {
    int slot = entries.addRow();
    if (slot == 0 || key < topKey || (key == topKey && item > top)) {
      topKey = key;
      top = item;
    } else {
      put(slot - 1, key, item);
    }
    put(slot, topKey, top);
  }

  /** Removes the top entry. */
  public void pop() {
    entries.truncate(size() - 1);
    findTop();
  }

  /**
   * Pops all entries with a key up to a bound, and appends their items in no order. Returns false,
   * and pops none, if there are more than {@code most}.
   */
  public boolean popUpTo(double bound, long most, IntList items) {
    int first = firstSlotFor(key -> key <= bound);
    long count = 0;
    for (int slot = first; size() - first > most && slot < size(); slot++) {
      if (key(slot) <= bound && ++count > most) {
        return false;
      }
    }
    while (pivots.last() > first || (pivots.last() == first && key(first) <= bound)) {
      pivots.pop();
    }
    int kept = first;
    for (int slot = first; slot < size(); slot++) {
      if (key(slot) <= bound) {
        items.add(item(slot));
      } else {
        put(kept++, key(slot), item(slot));
      }
    }
    entries.truncate(kept);
    findTop();
    return true;
  }

  /** Gives every item a new key, in linear time. */
  public void rekey(IntToDoubleFunction keys) {
    for (int slot = 0; slot < size(); slot++) {
      entries.set(slot, KEY, keys.applyAsDouble(item(slot)));
    }
    pivots.truncate(1);
    findTop();
  }

  /**
   * A slot from which on lie all the entries whose keys pass a test, and the least key that fails
   * it. On average, the others there are at most a few times as many. The test must pass all keys
   * up to some bound, and no others.
   */
  public int firstSlotFor(DoublePredicate isLow) {
    int index = pivots.size() - 1;
    while (true) {
      int pivot = pivots.get(index);
      int end = index + 1 < pivots.size() ? pivots.get(index + 1) : size() - 1;
      int sample = end - pivot > SHORT ? sample(pivot, end) : -1;
      if (sample >= 0 && !isLow.test(key(sample))) {
        index = split(index, sample, end);
      } else if (pivot >= 0 && isLow.test(key(pivot))) {
        index--;
      } else {
        return Math.max(pivot, 0);
      }
    }
  }

  private void findTop() {
    int end = size();
    if (end == 0) {
      return;
    }
    while (end - pivots.last() > SHORT) {
      split(pivots.size() - 1, sample(pivots.last(), end), end);
    }
    int first = Math.max(pivots.last(), 0);
    int slotOfTop = end - 1;
    topKey = key(slotOfTop);
    top = item(slotOfTop);
    for (int slot = end - 2; slot >= first; slot--) {
      if (precedes(slot, topKey, top)) {
        slotOfTop = slot;
        topKey = key(slot);
        top = item(slot);
      }
    }
    if (slotOfTop == pivots.last()) {
      pivots.pop();
    }
    swap(slotOfTop, end - 1);
  }

  /** The slot of the first of a few entries, taken evenly from between two slots. */
  private int sample(int pivot, int end) {
    int stride = (end - pivot) / (SAMPLES + 1);
    int chosen = pivot + stride;
    for (int k = 2; k <= SAMPLES; k++) {
      int slot = pivot + k * stride;
      if (precedes(slot, key(chosen), item(chosen))) {
        chosen = slot;
      }
    }
    return chosen;
  }

  /**
   * Partitions the segment after the pivot with this index: around the sampled entry, which becomes
   * a pivot, or around the old pivot if that comes first. Returns the index of the one used.
   */
  private int split(int index, int sample, int end) {
    int pivot = pivots.get(index);
    if (pivot >= 0 && !precedes(sample, key(pivot), item(pivot))) {
      pivots.set(index, partition(pivot, end));
      return index;
    }
    swap(sample, pivot + 1);
    pivots.insert(index + 1, partition(pivot + 1, end));
    return index + 1;
  }

  /** Hoare's partition of the slots up to {@code end} around the first. Returns its new slot. */
  private int partition(int first, int end) {
    double key = key(first);
    int item = item(first);
    int low = first;
    int high = end;
    while (true) {
      do {
        low++;
      } while (low < high && follows(low, key, item));
      do {
        high--;
      } while (precedes(high, key, item));
      if (low >= high) {
        swap(first, high);
        return high;
      }
      swap(low, high);
    }
  }

  private boolean precedes(int slot, double key, int item) {
    double own = key(slot);
    return own < key || (own == key && item(slot) > item);
  }

  private boolean follows(int slot, double key, int item) {
    double own = key(slot);
    return own > key || (own == key && item(slot) < item);
  }

  private void swap(int one, int other) {
    double key = key(one);
    int item = item(one);
    put(one, key(other), item(other));
    put(other, key, item);
  }

  private void put(int slot, double key, int item) {
    entries.set(slot, KEY, key);
    entries.setBits(slot, ITEM, item);
  }
}
