package jdgo.ranking;

import java.util.Arrays;
import java.util.function.IntFunction;

/** An object for each size group, made when it is first needed. */
final class PerGroup<T> {
  private final IntFunction<T> factory;
  private Object[] items = new Object[16];
  private int size;

  PerGroup(IntFunction<T> factory) {
    this.factory = factory;
  }

  /** One more than the highest group that has an object. */
  int size() {
    return size;
  }

  @SuppressWarnings("unchecked") // Only the factory fills the array.
  T get(int group) {
    if (group >= items.length) {
      items = Arrays.copyOf(items, 2 * group);
    }
    if (items[group] == null) {
      items[group] = factory.apply(group);
      size = Math.max(size, group + 1);
    }
    return (T) items[group];
  }
}
