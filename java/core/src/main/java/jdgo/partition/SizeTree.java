package jdgo.partition;

import static jdgo.partition.Partition.NONE;

import jdgo.store.Arena;
import jdgo.store.PointSet;
import jdgo.store.Table;

/**
 * The order of groups that are created in any order of size. Simplices create a group every few
 * evaluations, so no operation costs more than O(log groups).
 *
 * <p>It is a treap whose nodes are the groups. For its subtree, each node stores the number of
 * groups, the number of non-empty groups, and the least <i>score</i>. One ranking may set the
 * scores.
 */
public final class SizeTree implements GroupOrder {
  private static final int SIZE = 0;
  private static final int SCORE = 1;
  private static final int LEAST = 2;
  private static final int LARGER = 3;
  private static final int SMALLER = 4;
  private static final int PARENT = 5;

  /**
   * Two counts for the subtree, packed so that one addition updates both: all groups (high 32 bits)
   * and non-empty groups (low 32 bits).
   */
  private static final int COUNTS = 6;

  /** The same two counts for the node alone. */
  private static final int OWN = 7;

  private static final long ONE_GROUP = 1L << Integer.SIZE;

  private final Table nodes;

  /** The sizes, numbered like the groups. A hash lookup is faster than searching the tree. */
  private final PointSet known;

  private final double[] sought = new double[1];
  private int root = NONE;

  SizeTree(Arena arena) {
    nodes = new Table(arena, OWN + 1);
    known = new PointSet(arena, 1);
  }

  /** The top node, or {@link Partition#NONE}. */
  public int root() {
    return root;
  }

  /** The subtree of a node's larger groups, or {@link Partition#NONE}. */
  public int larger(int node) {
    return link(node, LARGER);
  }

  /** The subtree of its smaller groups. */
  public int smaller(int node) {
    return link(node, SMALLER);
  }

  /** The size of a group. */
  public double size(int group) {
    return nodes.get(group, SIZE);
  }

  /** The score of a group; +Inf until it is set. */
  public double score(int group) {
    return nodes.get(group, SCORE);
  }

  /** The least score in a subtree; +Inf in none. */
  public double least(int node) {
    return node == NONE ? Double.POSITIVE_INFINITY : nodes.get(node, LEAST);
  }

  /** Sets the score of a group. */
  public void setScore(int group, double score) {
    nodes.set(group, SCORE, score);
    for (int node = group; node != NONE && leastBelow(node) != least(node); ) {
      nodes.set(node, LEAST, leastBelow(node));
      node = link(node, PARENT);
    }
  }

  /** The group of a rank, or the smallest if there are fewer. */
  public int ofRank(int rank) {
    return find(Math.min(rank, nodes.rows() - 1), Integer.SIZE);
  }

  @Override
  public int count() {
    return (int) counts(root);
  }

  @Override
  public int at(int position) {
    return find(position, 0);
  }

  /**
   * The group that has {@code index} larger ones. A shift of 32 counts all groups, and 0 the
   * non-empty ones.
   */
  private int find(int index, int shift) {
    int node = root;
    int rest = index;
    while (true) {
      int before = (int) (counts(larger(node)) >> shift);
      int through = before + (int) (nodes.bits(node, OWN) >> shift);
      if (rest < before) {
        node = larger(node);
      } else if (rest < through) {
        return node;
      } else {
        rest -= through;
        node = smaller(node);
      }
    }
  }

  @Override
  public int rank(int group) {
    long before = counts(larger(group));
    for (int node = group; node != root; node = link(node, PARENT)) {
      int parent = link(node, PARENT);
      before += smaller(parent) == node ? counts(parent) - counts(node) : 0;
    }
    return (int) (before >> Integer.SIZE);
  }

  @Override
  public void occupy(int group) {
    addToCounts(group, 1);
  }

  @Override
  public void vacate(int group) {
    addToCounts(group, -1);
  }

  private void addToCounts(int group, long change) {
    nodes.setBits(group, OWN, nodes.bits(group, OWN) + change);
    for (int node = group; node != NONE; node = link(node, PARENT)) {
      nodes.setBits(node, COUNTS, counts(node) + change);
    }
  }

  /** The group of exactly this size. A new size gets the next number. */
  int groupOf(double size) {
    sought[0] = size;
    int group = known.add(sought);
    if (group == nodes.rows()) {
      insert(nodes.addRow(), size);
    }
    return group;
  }

  private void insert(int group, double size) {
    nodes.set(group, SIZE, size);
    nodes.set(group, SCORE, Double.POSITIVE_INFINITY);
    nodes.set(group, LEAST, Double.POSITIVE_INFINITY);
    nodes.setBits(group, LARGER, NONE);
    nodes.setBits(group, SMALLER, NONE);
    int parent = NONE;
    for (int node = root; node != NONE; node = link(node, sideFor(node, group))) {
      parent = node;
    }
    attach(group, parent);
    addToCounts(group, ONE_GROUP);
    while (group != root && priority(group) > priority(link(group, PARENT))) {
      rotateUp(group);
    }
  }

  private void rotateUp(int node) {
    int parent = link(node, PARENT);
    int inner = link(node, sideFor(node, parent));
    nodes.setBits(parent, sideFor(parent, node), inner);
    if (inner != NONE) {
      nodes.setBits(inner, PARENT, parent);
    }
    attach(node, link(parent, PARENT));
    attach(parent, node);
    recount(parent);
    recount(node);
  }

  private void attach(int node, int parent) {
    nodes.setBits(node, PARENT, parent);
    if (parent == NONE) {
      root = node;
    } else {
      nodes.setBits(parent, sideFor(parent, node), node);
    }
  }

  private void recount(int node) {
    long below = counts(larger(node)) + counts(smaller(node));
    nodes.setBits(node, COUNTS, below + nodes.bits(node, OWN));
    nodes.set(node, LEAST, leastBelow(node));
  }

  private double leastBelow(int node) {
    return Math.min(score(node), Math.min(least(larger(node)), least(smaller(node))));
  }

  private int sideFor(int node, int other) {
    return size(other) > size(node) ? LARGER : SMALLER;
  }

  private int link(int node, int column) {
    return (int) nodes.bits(node, column);
  }

  private long counts(int node) {
    return node == NONE ? 0 : nodes.bits(node, COUNTS);
  }

  /** A hash, so that the tree is balanced like a random one and yet the same in every run. */
  private static long priority(int group) {
    long hash = (group + 1) * 0x9E3779B97F4A7C15L;
    return (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
  }
}
