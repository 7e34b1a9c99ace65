package jdgo.ranking;

import jdgo.store.Arena;
import jdgo.store.IndexedList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * For each group, a list of some of its regions in the order in which they were added. A region
 * that leaves keeps its position until {@link #settle}: the reference toolbox reads positions as
 * they were when the iteration began.
 */
final class GroupLists {

  private final PerGroup<IndexedList> lists;

  /** Each region's id in the list to which it was last added. */
  private final Table ids;

  /** Pairs of a group and an id. */
  private final IntList leaving = new IntList();

  GroupLists(Arena arena) {
    this.lists = new PerGroup<>(group -> new IndexedList(arena));
    this.ids = new Table(arena, 1);
  }

  IndexedList of(int group) {

    return lists.get(group);
  }

  void add(int region, int group) {
    while (ids.rows() <= region) {
      ids.addRow();
    }
    ids.setBits(region, 0, of(group).add(region));
  }

  int position(int region, int group) {
    return of(group).position(id(region));
  }

  void leave(int region, int group) {
    leaving.add(group);
    leaving.add(id(region));
  }

  /** Removes the regions that have left. */
  void settle() {
    while (!leaving.isEmpty()) {
      int id = leaving.pop();
      of(leaving.pop()).remove(id);
    }
  }

  private int id(int region) {
    return (int) ids.bits(region, 0);
  }
}
