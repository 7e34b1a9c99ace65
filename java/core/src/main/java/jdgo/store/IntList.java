package jdgo.store;

import java.util.Arrays;

/** A growable list of ints, for temporary and per-group values. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  /** The number of items. */
  public int size() {
    return size;
  }

  /** Whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The item at an index. */
  public int get(int index) {
    return items[index];
  }

  /** Replaces the item at an index. */
  public void set(int index, int item) {
    items[index] = item;
  }

  /** Appends an item. */
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Puts an item before the one at an index. */
  public void insert(int index, int item) {
    add(item);
    System.arraycopy(items, index, items, index + 1, size - 1 - index);
    items[index] = item;
  }

  /** Removes the item at an index, and keeps the order of the others. */
  public void remove(int index) {
    System.arraycopy(items, index + 1, items, index, --size - index);
  }

  /** The last item. */
  public int last() {
    return items[size - 1];
  }

  /** Removes the last item and returns it. */
  public int pop() {
    return items[--size];
  }

  /** Keeps the first {@code count} items. */
  public void truncate(int count) {
    size = count;
  }

  /** Drops all items. */
  public void clear() {
    size = 0;
  }

  /** Appends {@code filler} until {@code index} exists. */
  public void reach(int index, int filler) {
    while (size <= index) {
      add(filler);
    }
  }

  /** Sorts the items in ascending order. */
  public void sort() {
    Arrays.sort(items, 0, size);
  }

  /**
   * The index of an item in a sorted list; negative if it is absent, as in {@link
   * Arrays#binarySearch(int[], int)}.
   */
  public int search(int item) {
    return Arrays.binarySearch(items, 0, size, item);
  }

  /** Whether a sorted list has this item. */
  public boolean containsSorted(int item) {
    return search(item) >= 0;
  }

  /** Reverses the order of the items. */
  public void reverse() {
    for (int k = 0; k < size / 2; k++) {
      int item = items[k];
      items[k] = items[size - 1 - k];
      items[size - 1 - k] = item;
    }
  }

  /** A copy of the items. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
