package jdgo.ranking;

import java.util.ArrayList;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.IndexedList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * Marks that are meant to say "infeasible", and drift as they do in the reference toolbox, whose
 * published counts depend on it. Each group has a list of marks beside its list of regions. A child
 * appends its true mark, and a parent the one that stood at its old position; but for each region
 * that left a group in an iteration, the group drops its <i>last</i> mark.
 */
public final class ToolboxInfeasibleFlags implements PartitionObserver {
  private final SizeGroups groups;
  private final Arena arena;
  private final GroupLists rosters;
  private final List<Table> marks = new ArrayList<>();
  private final IntList picked = new IntList();

  private int child = Partition.NONE;
  private long childMark;
  private long parentMark;

  private ToolboxInfeasibleFlags(Partition partition, Arena arena) {
    this.groups = partition.groups();
    this.arena = arena;
    this.rosters = new GroupLists(arena);
  }

  /** The marks of a partition that has no region yet. */
  public static ToolboxInfeasibleFlags of(Partition partition, Arena arena) {
    ToolboxInfeasibleFlags marks = new ToolboxInfeasibleFlags(partition, arena);
    partition.observe(marks);
    return marks;
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    child = region;
    childMark = batch.violation(sample) == 0 ? 0 : 1;
  }

  @Override
  public void arrive(int region, int group) {
    while (marks.size() <= group) {
      marks.add(new Table(arena, 1));
    }
    Table list = marks.get(group);
    list.setBits(list.addRow(), 0, region == child ? childMark : parentMark);
    child = Partition.NONE;
    rosters.add(region, group);
  }

  @Override
  public void leave(int region, int group) {
    parentMark = marks.get(group).bits(rosters.position(region, group), 0);
    rosters.leave(region, group);
  }

  /** Closes the gaps of the regions that have left. Call it between rounds of dividing. */
  public void settle() {
    rosters.settle();
    for (int group = 0; group < marks.size(); group++) {
      marks.get(group).truncate(rosters.of(group).size());
    }
  }

  /** Adds the marked regions to the picks, and orders all by falling size and then by arrival. */
  public void join(IntList picks) {
    picked.clear();
    while (!picks.isEmpty()) {
      picked.add(picks.pop());
    }
    picked.sort();
    for (int place = 0; place < groups.count(); place++) {
      int group = groups.at(place);
      IndexedList roster = rosters.of(group);
      for (int position = 0; position < roster.size(); position++) {
        int region = roster.get(position);
        if (marks.get(group).bits(position, 0) != 0 || picked.containsSorted(region)) {
          picks.add(region);
        }
      }
    }
  }
}
