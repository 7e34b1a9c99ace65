package jdgo.ranking;

import jdgo.evaluation.Batch;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.IndexedList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * The "infeasible" flags of subDIRECT-Barrier. They get out of step with their regions as in the
 * reference toolbox, whose published counts depend on that. Each group has a list of flags beside
 * its list of regions. A new region appends its true flag, and a divided parent appends the flag at
 * its old position. But for each region that left a group in an iteration, the group drops its
 * <i>last</i> flag, not that region's.
 */
public final class ToolboxInfeasibleFlags implements PartitionObserver {
  private final SizeGroups groups;

  private final GroupLists lists;
  private final PerGroup<Table> flags;
  private final IntList picked = new IntList();

  private int child = Partition.NONE;
  private long childFlag;
  private long parentFlag;

  /** The flags of a partition that has no region yet. */
  public ToolboxInfeasibleFlags(Partition partition, Arena arena) {
    this.groups = partition.groups();
    this.flags = new PerGroup<>(group -> new Table(arena, 1));
    this.lists = new GroupLists(arena);
    partition.observe(this);
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    child = region;
    childFlag = batch.violation(sample) == 0 ? 0 : 1;
  }

  @Override
  public void arrive(int region, int group) {

    Table list = flags.get(group);
    list.setBits(list.addRow(), 0, region == child ? childFlag : parentFlag);
    child = Partition.NONE;
    lists.add(region, group);
  }

  @Override
  public void leave(int region, int group) {
    parentFlag = flags.get(group).bits(lists.position(region, group), 0);
    lists.leave(region, group);
  }

  /** Closes the gaps of the regions that have left. Call it between rounds of dividing. */
  public void settle() {
    lists.settle();
    for (int group = 0; group < flags.size(); group++) {
      flags.get(group).truncate(lists.of(group).size());
    }
  }

  /** Adds the flagged regions to the picks, and orders all by falling size and then by arrival. */
  public void join(IntList picks) {
    picked.clear();
    while (!picks.isEmpty()) {
      picked.add(picks.pop());
    }
    picked.sort();
    for (int place = 0; place < groups.count(); place++) {
      int group = groups.at(place);
      IndexedList list = lists.of(group);
      for (int position = 0; position < list.size(); position++) {
        int region = list.get(position);
        if (flags.get(group).bits(position, 0) != 0 || picked.containsSorted(region)) {
          picks.add(region);
        }
      }
    }
  }
}
