package jdgo.partition;

import jdgo.store.IntList;

/**
 * The order of groups that are created from largest to smallest, so that a group's number is its
 * rank.
 */
final class LevelOrder implements GroupOrder {
  private final IntList occupied = new IntList();

  @Override
  public int count() {
    return occupied.size();
  }

  @Override
  public int at(int position) {
    return occupied.get(position);
  }

  @Override
  public int rank(int group) {
    return group;
  }

  @Override
  public void occupy(int group) {
    occupied.insert(position(group), group);
  }

  @Override
  public void vacate(int group) {
    occupied.remove(position(group));
  }

  /** The position that a group has, or would have. */
  private int position(int group) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (at(middle) < group) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
