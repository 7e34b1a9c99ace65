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
    occupied.insert(-1 - occupied.search(group), group);
  }

  @Override
  public void vacate(int group) {
    occupied.remove(occupied.search(group));
  }
}
