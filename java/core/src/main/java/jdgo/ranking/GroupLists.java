package jdgo.ranking;

import java.util.ArrayList;
import java.util.List;
import jdgo.store.Arena;
import jdgo.store.IndexedList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * For each group, a list of some of its regions in the order in which they were added. A region
 * that leaves holds its position until {@link #settle}: the reference toolbox reads positions as
 * they were when the iteration began.
 */
final class GroupLists {
  private final Arena arena;
  private final List<IndexedList> rosters = new ArrayList<>();

  /** Each region's ticket in the list to which it was last added. */
  private final Table tickets;

  /** Pairs of a group and a ticket. */
  private final IntList leaving = new IntList();

  GroupLists(Arena arena) {
    this.arena = arena;
    this.tickets = new Table(arena, 1);
  }

  IndexedList of(int group) {
    while (rosters.size() <= group) {
      rosters.add(new IndexedList(arena));
    }
    return rosters.get(group);
  }

  void add(int region, int group) {
    while (tickets.rows() <= region) {
      tickets.addRow();
    }
    tickets.setBits(region, 0, of(group).add(region));
  }

  int position(int region, int group) {
    return of(group).position(ticket(region));
  }

  void leave(int region, int group) {
    leaving.add(group);
    leaving.add(ticket(region));
  }

  /** Removes the regions that have left. */
  void settle() {
    while (!leaving.isEmpty()) {
      int ticket = leaving.pop();
      of(leaving.pop()).remove(ticket);
    }
  }

  private int ticket(int region) {
    return (int) tickets.bits(region, 0);
  }
}
