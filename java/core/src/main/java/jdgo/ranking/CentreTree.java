package jdgo.ranking;

import java.util.function.IntConsumer;
import jdgo.store.Arena;
import jdgo.store.Table;

/**
 * Centres in a k-d tree, for a large group whose reference point keeps jumping.
 *
 * <p>A node splits at the highest bit in which its centres' coordinates differ, so the tree's depth
 * does not depend on the order of arrival and it is never rebuilt. Only the root is ever empty.
 */
final class CentreTree extends CentreRows {
  private static final int LEAF_ROWS = 16;
  private static final int ROOT = 0;
  private static final double FIXED_POINT = 0x1p62;

  /** Bounding a node's two children takes about as long as reading this many rows. */
  private static final int ROWS_PER_NODE = 8;

  /** The bit times n, plus the axis, at which a node splits. */
  private static final int SPLIT = 0;

  /** The first of a node's two children, or of a leaf's rows. */
  private static final int FIRST = 1;

  /** The rows that a leaf has filled. */
  private static final int COUNT = 2;

  private static final int PARENT = 3;

  /** Special values of SPLIT: the centres agree in all bits, or the node is a leaf. */
  private static final int NO_BIT = -1;

  private static final int IS_LEAF = -2;

  private final Table nodes;
  private final NodeBounds bounds;

  /** The leaf that owns each block of rows. */
  private final Table owners;

  private int size;

  CentreTree(ReferenceDistance metric, NearestQuery query, Arena arena) {
    super(metric, query, arena);
    this.nodes = new Table(arena, PARENT + 1);
    this.bounds = new NodeBounds(metric, arena);
    this.owners = new Table(arena, 1);
  }

  @Override
  int size() {
    return size;
  }

  private int cell(int node, int column) {
    return (int) nodes.bits(node, column);
  }

  private boolean isLeaf(int node) {
    return cell(node, SPLIT) == IS_LEAF;
  }

  @Override
  void add(int region) {
    if (nodes.rows() == 0) {
      makeLeaf(addNode(ROOT), addRows());
    }
    insert(ROOT, region);
    size++;
  }

  private int addNode(int parent) {
    int node = nodes.addRow();
    nodes.setBits(node, PARENT, parent);
    bounds.add();
    return node;
  }

  private int addRows() {
    for (int k = 0; k < LEAF_ROWS; k++) {
      rows.addRow();
    }
    return owners.addRow() * LEAF_ROWS;
  }

  private void makeLeaf(int node, int firstRow) {
    link(node, IS_LEAF, firstRow);
    nodes.setBits(node, COUNT, 0);
    bounds.empty(node);
  }

  /** Gives a node its children or its rows. */
  private void link(int node, int split, int first) {
    nodes.setBits(node, SPLIT, split);
    nodes.setBits(node, FIRST, first);
    if (split == IS_LEAF) {
      owners.setBits(first / LEAF_ROWS, 0, node);
    } else {
      nodes.setBits(first, PARENT, node);
      nodes.setBits(first + 1, PARENT, node);
    }
  }

  /** Puts a subtree in the place of another node. */
  private void move(int from, int to) {
    link(to, cell(from, SPLIT), cell(from, FIRST));
    nodes.setBits(to, COUNT, cell(from, COUNT));
    bounds.fit(to, from, from);
  }

  private void insert(int top, int region) {
    int node = top;
    while (!isLeaf(node) || cell(node, COUNT) == LEAF_ROWS) {
      if (isLeaf(node)) {
        split(node);
        metric.load(region);
      }
      if (!bounds.boxHoldsCentre(node)) {
        branchIfNeeded(node);
      }
      bounds.includeCentre(node);
      node = cell(node, FIRST) + side(cell(node, SPLIT), region);
    }
    bounds.includeCentre(node);
    store(cell(node, FIRST) + cell(node, COUNT), region);
    nodes.setBits(node, COUNT, cell(node, COUNT) + 1L);
  }

  private int side(int split, int region) {
    // Centres that agree in all bits go either way by a hash, which keeps their subtree shallow.
    return split == NO_BIT
        ? Long.bitCount((region + (long) nodes.rows()) * 0x9E3779B97F4A7C15L) & 1
        : (int) (fixed(metric.centre[split % n]) >>> (split / n)) & 1;
  }

  private static long fixed(double coordinate) {
    return (long) (coordinate * FIXED_POINT);
  }

  /** The highest bit in which two coordinates on an axis differ, as a split. */
  private int difference(double one, double other, int axis) {
    long bits = fixed(one) ^ fixed(other);
    return bits == 0 ? NO_BIT : (Long.SIZE - 1 - Long.numberOfLeadingZeros(bits)) * n + axis;
  }

  /**
   * If the new centre differs from a node's centres in a higher bit than its split, inserts a new
   * parent above the node.
   */
  private void branchIfNeeded(int node) {
    int split = NO_BIT;
    for (int j = 0; j < n; j++) {
      split = Math.max(split, difference(metric.centre[j], bounds.low(node, j), j));
    }
    if (split > cell(node, SPLIT)) {
      int first = addNode(node);
      int second = addNode(node);
      boolean centreIsFirst = side(split, 0) == 0;
      move(node, centreIsFirst ? second : first);
      makeLeaf(centreIsFirst ? first : second, addRows());
      link(node, split, first);
    }
  }

  private void split(int leaf) {
    int split = NO_BIT;
    for (int j = 0; j < n; j++) {
      split = Math.max(split, difference(bounds.low(leaf, j), bounds.high(leaf, j), j));
    }
    int firstRow = cell(leaf, FIRST);
    int first = addNode(leaf);
    makeLeaf(first, firstRow);
    makeLeaf(addNode(leaf), addRows());
    link(leaf, split, first);
    // The first child fills the same rows, but never ahead of what has been read.
    for (int row = firstRow; row < firstRow + LEAF_ROWS; row++) {
      insert(leaf, load(row));
    }
  }

  /**
   * Also tightens the bounds. Otherwise they would still cover the emptied area around the
   * reference point.
   */
  @Override
  void remove(int row) {
    int node = (int) owners.bits(row / LEAF_ROWS, 0);
    int firstRow = cell(node, FIRST);
    int count = cell(node, COUNT) - 1;
    store(row, load(firstRow + count));
    nodes.setBits(node, COUNT, count);
    bounds.empty(node);
    for (int kept = firstRow; kept < firstRow + count; kept++) {
      load(kept);
      bounds.includeCentre(node);
    }
    if (count == 0 && node != ROOT) {
      int parent = cell(node, PARENT);
      move(node == cell(parent, FIRST) ? node + 1 : node - 1, parent);
      node = parent;
    }
    boolean changed = true;
    while (changed && node != ROOT) {
      node = cell(node, PARENT);
      changed = bounds.fit(node, cell(node, FIRST), cell(node, FIRST) + 1);
    }
    size--;
  }

  @Override
  void drain(IntConsumer taker) {
    if (size > 0) {
      drain(ROOT, taker);
    }
    nodes.shrink();
    bounds.removeAll();
    owners.shrink();
    rows.shrink();
    size = 0;
  }

  private void drain(int node, IntConsumer taker) {
    int first = cell(node, FIRST);
    if (isLeaf(node)) {
      for (int row = first; row < first + cell(node, COUNT); row++) {
        taker.accept(load(row));
      }
    } else {
      drain(first, taker);
      drain(first + 1, taker);
    }
  }

  @Override
  void search() {
    search(ROOT, bounds.square(ROOT));
  }

  private void search(int node, double bound) {
    if (!query.mayBeWithinRadius(bound)) {
      return;
    }
    int first = cell(node, FIRST);
    if (isLeaf(node)) {
      read(first, first + cell(node, COUNT));
      return;
    }
    spend(ROWS_PER_NODE);
    double one = bounds.square(first);
    double other = bounds.square(first + 1);
    boolean inOrder = one <= other;
    search(inOrder ? first : first + 1, inOrder ? one : other);
    search(inOrder ? first + 1 : first, inOrder ? other : one);
  }
}
