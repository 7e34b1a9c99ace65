package jdgo.ranking;

import static jdgo.partition.Partition.NONE;

import java.util.function.DoubleBinaryOperator;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.partition.SizeTree;

/**
 * Searches the points (least value, size) of a partition's groups by branch and bound, for
 * partitions with too many groups to scan. The <i>cost</i> function of such a point must not fall
 * as the value rises, and must be monotonic in the size. Ranges of sizes are open at both ends.
 */
public final class GroupMinimumIndex implements PartitionObserver {
  private static final double EMPTY = Double.POSITIVE_INFINITY;

  /** Above the size of any region of the unit cube. */
  public static final double ANY_SIZE = Double.MAX_VALUE;

  private final SizeGroups groups;
  private final SizeTree tree;
  private final ValueRanking ranking;

  /**
   * The current search: its cost function, its range of sizes, the best group and cost so far, and
   * the score of a group without values.
   */
  private DoubleBinaryOperator cost;

  private double above;
  private double below;
  private int found;
  private double costToBeat;
  private double worst;

  /**
   * An index that observes a partition from its start. Create it after the ranking, which must be
   * updated first.
   */
  public GroupMinimumIndex(Partition partition, SizeTree tree, ValueRanking ranking) {
    this.groups = partition.groups();
    this.tree = tree;
    this.ranking = ranking;
    partition.observe(this);
  }

  @Override
  public void arrive(int region, int group) {
    update(group);
  }

  @Override
  public void leave(int region, int group) {
    update(group);
  }

  private void update(int group) {
    boolean empty = groups.population(group) == 0;
    tree.setScore(group, empty ? EMPTY : Math.min(ranking.least(group), Double.MAX_VALUE));
  }

  /** The size of the group of a rank, or of the smallest if there are fewer. */
  public double sizeOfRank(int rank) {
    return tree.size(tree.ofRank(rank));
  }

  /** What {@link ValueRanking#best} gives. */
  public int best() {
    int node = groups.count() == 0 ? NONE : tree.root();
    double least = tree.least(node);
    while (node != NONE && (tree.least(tree.larger(node)) == least || tree.score(node) > least)) {
      node = tree.least(tree.larger(node)) == least ? tree.larger(node) : tree.smaller(node);
    }
    return ranking.bestGiven(node);
  }

  /**
   * The group of least cost in a range of sizes, if that cost is below the limit; else NONE. Ties
   * go to the largest.
   */
  public int cheapest(DoubleBinaryOperator of, double limit, double from, double to) {
    begin(of, limit, from, to);
    descend(tree.root(), Math.max(0, from), to);
    return found;
  }

  /** The smallest or the largest group in a range whose cost is below a limit; or none. */
  public int outermost(
      boolean largest, DoubleBinaryOperator of, double limit, double from, double to) {
    begin(of, limit, from, to);
    return first(tree.root(), largest, Math.max(0, from), to);
  }

  private void begin(DoubleBinaryOperator of, double limit, double from, double to) {
    cost = of;
    above = from;
    below = to;
    found = NONE;
    costToBeat = limit;
    worst = ranking.finite(EMPTY);
  }

  /**
   * A lower bound on the cost of a subtree's groups with sizes between {@code low} and {@code
   * high}.
   */
  private double bound(int node, double low, double high) {
    double least = tree.least(node);
    if (least == EMPTY || low > high) {
      return EMPTY;
    }
    least = least < worst ? least : worst;
    double atLow = cost.applyAsDouble(least, low);
    double atHigh = cost.applyAsDouble(least, high);
    return atLow < atHigh ? atLow : atHigh;
  }

  private double ownCost(int group) {
    double size = tree.size(group);
    double score = tree.score(group);
    boolean counts = size > above && size < below && score != EMPTY;
    return counts ? cost.applyAsDouble(score < worst ? score : worst, size) : EMPTY;
  }

  private void descend(int node, double low, double high) {
    double size = tree.size(node);
    double own = ownCost(node);
    if (beats(own, size)) {
      costToBeat = own;
      found = node;
    }
    double split = size > low ? size : low;
    double cut = size < high ? size : high;
    double ofLarger = bound(tree.larger(node), split, high);
    double ofSmaller = bound(tree.smaller(node), low, cut);
    boolean smallerFirst = ofSmaller < ofLarger;
    if (smallerFirst && beats(ofSmaller, cut)) {
      descend(tree.smaller(node), low, cut);
    }
    if (beats(ofLarger, high)) {
      descend(tree.larger(node), split, high);
    }
    if (!smallerFirst && beats(ofSmaller, cut)) {
      descend(tree.smaller(node), low, cut);
    }
  }

  private boolean beats(double otherCost, double size) {
    return otherCost < costToBeat
        || (otherCost == costToBeat && found != NONE && size > tree.size(found));
  }

  private int first(int node, boolean largest, double low, double high) {
    if (!(bound(node, low, high) < costToBeat)) {
      return NONE;
    }
    int near = firstBeside(node, largest, largest, low, high);
    if (near != NONE) {
      return near;
    }
    return ownCost(node) < costToBeat ? node : firstBeside(node, !largest, largest, low, high);
  }

  private int firstBeside(int node, boolean larger, boolean largest, double low, double high) {
    return larger
        ? first(tree.larger(node), largest, Math.max(low, tree.size(node)), high)
        : first(tree.smaller(node), largest, low, Math.min(high, tree.size(node)));
  }
}
