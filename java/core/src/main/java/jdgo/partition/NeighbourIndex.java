package jdgo.partition;

import jdgo.evaluation.RunContext;
import jdgo.space.Axis;
import jdgo.space.Space;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * Finds the least value among a box's <i>neighbours</i>: the centres that were passed to {@link
 * #publish} and lie in the box enlarged to twice its sides. The centres of adjacent boxes lie
 * exactly on that boundary, so rounding decides whether they count, as in the reference toolbox.
 *
 * <p>The index is the tree of all cuts. A <i>cell</i> is one of the three parts of a cut, and a
 * leaf is a box. Each cell stores the least published value in its subtree, and the greatest result
 * among the boxes in its subtree that were passed to {@link #watch}. So a query skips the cells
 * that are too far away or cannot change a result.
 */
public final class NeighbourIndex implements PartitionObserver {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double UNWATCHED = Double.NEGATIVE_INFINITY;

  /**
   * A margin above the rounding error of the centres. It only affects pruning; the test at the
   * leaves is exact.
   */
  private static final double DRIFT = 1e-14;

  private static final int ROOT = 0;
  private static final int PARTS = 3;

  /**
   * The columns of a cell. Along its parent's axis, its enlarged boxes lie between LOW and HIGH.
   */
  private static final int LOW = 0;

  private static final int HIGH = 1;
  private static final int LEAST = 2;
  private static final int GREATEST = 3;

  /**
   * High 32 bits: the first child or, in a leaf, the bitwise complement of its box. Low 32 bits:
   * the parent.
   */
  private static final int LINKS = 4;

  /** The axis along which the cell is cut. */
  private static final int AXIS = 5;

  /** Along its parent's axis, the range of the published centres below it. */
  private static final int FIRST_CENTRE = 6;

  private static final int LAST_CENTRE = 7;

  private final Trisection partition;
  private final Space space;
  private final Table cells;
  private final Table leaves;
  private final IntList pending = new IntList();
  private final IntegerRange range = new IntegerRange();
  private final Box own;
  private final Box other;

  /** The box that is being divided, and the axis of its last cut. */
  private int parent;

  private int lastAxis;

  /** The index of a partition that has no box yet, and will discard none. */
  public NeighbourIndex(RunContext run, Trisection partition) {
    this.partition = partition;
    this.space = run.space();
    this.cells = new Table(run.arena(), LAST_CENTRE + 1);
    this.leaves = new Table(run.arena(), 1);
    this.own = new Box(space.dimension());
    this.other = new Box(space.dimension());
    partition.observe(this);
  }

  @Override
  public void leave(int region, int group) {
    parent = region;
    lastAxis = Partition.NONE;
    setFound(leaf(region), UNWATCHED);
  }

  @Override
  public void arrive(int region, int group) {
    if (region < leaves.rows()) {
      return;
    }
    leaves.addRow();
    if (region == 0) {
      setLeaf(region, addCell(Partition.NONE));
      return;
    }
    partition.read(parent, own);
    partition.read(region, other);
    int axis = 0;
    while (own.centre[axis] == other.centre[axis]) {
      axis++;
    }
    if (axis != lastAxis) {
      split(axis, other.cuts(axis));
      lastAxis = axis;
    }
    int cell = leaf(parent) + (other.centre[axis] < own.centre[axis] ? -1 : 1);
    setLeaf(region, cell);
    setExtent(cell, axis, other.centre[axis], other.cuts(axis));
  }

  /**
   * Gives the parent's leaf three children. One stays empty if an integer range has only two parts.
   */
  private void split(int axis, int cuts) {
    int cell = leaf(parent);
    int first = addCell(cell);
    int middle = addCell(cell);
    addCell(cell);
    link(cell, first, above(cell));
    cells.setBits(cell, AXIS, axis);
    setLeaf(parent, middle);
    setExtent(middle, axis, own.centre[axis], cuts);
    if (least(cell) < NONE) {
      includeCentre(middle, own.centre[axis], least(cell));
    }
  }

  private int addCell(int above) {
    int cell = cells.addRow();
    cells.set(cell, LEAST, NONE);
    cells.set(cell, GREATEST, UNWATCHED);
    cells.set(cell, FIRST_CENTRE, Double.POSITIVE_INFINITY);
    cells.set(cell, LAST_CENTRE, Double.NEGATIVE_INFINITY);
    link(cell, 0, above);
    return cell;
  }

  private void setLeaf(int region, int cell) {
    leaves.setBits(region, 0, cell);
    link(cell, ~region, above(cell));
  }

  private void setExtent(int cell, int axis, double centre, int cuts) {
    Axis scale = space.axis(axis);
    double half = PowersOfThree.NEAREST.get(cuts) / 2;
    if (scale.isDiscrete()) {
      range.locate(scale, centre, cuts);
    }
    // An integer range may be sampled at its very end.
    double overhang = (scale.isDiscrete() ? 2 * half : half) + DRIFT;
    cells.set(
        cell, LOW, (scale.isDiscrete() ? scale.toUnit(range.low()) : centre - half) - overhang);
    cells.set(
        cell, HIGH, (scale.isDiscrete() ? scale.toUnit(range.high()) : centre + half) + overhang);
  }

  /**
   * Updates a cell for a centre published in its subtree. The coordinate is along the parent's
   * axis.
   */
  private void includeCentre(int cell, double coordinate, double value) {
    if (value < least(cell)) {
      cells.set(cell, LEAST, value);
    }
    if (coordinate < cells.get(cell, FIRST_CENTRE)) {
      cells.set(cell, FIRST_CENTRE, coordinate);
    }
    if (coordinate > cells.get(cell, LAST_CENTRE)) {
      cells.set(cell, LAST_CENTRE, coordinate);
    }
  }

  /**
   * Makes a box's centre available as a neighbour, and appends to {@code lowered} the watched boxes
   * whose best neighbour it becomes. If centres are published by rising value, no box is appended
   * twice.
   */
  public void publish(int region, double value, IntList lowered) {
    partition.read(region, own);
    for (int cell = leaf(region); cell >= ROOT; cell = above(cell)) {
      includeCentre(cell, cell == ROOT ? 0 : own.centre[axis(above(cell))], value);
    }
    if (greatest(ROOT) > value) {
      pending.add(ROOT);
    }
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      int first = below(cell);
      if (first < 0) {
        partition.read(~first, other);
        if (reaches(other, own)) {
          setFound(cell, value);
          lowered.add(~first);
        }
        continue;
      }
      double coordinate = own.centre[axis(cell)];
      for (int part = first; part < first + PARTS; part++) {
        if (greatest(part) > value && mayReach(part, coordinate)) {
          pending.add(part);
        }
      }
    }
  }

  /** Finds a box's best neighbour, and keeps it up to date until the box leaves its group. */
  public void watch(int region) {
    partition.read(region, own);
    double longSide = PowersOfThree.NEAREST.get(own.leastCuts());
    double shortSide = PowersOfThree.NEAREST.get(own.leastCuts() + 1);
    double found = NONE;
    pending.add(ROOT);
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      if (least(cell) >= found) {
        continue;
      }
      int first = below(cell);
      if (first < 0) {
        partition.read(~first, other);
        found = reaches(own, other) ? least(cell) : found;
        continue;
      }
      int bottom = pending.size();
      double coordinate = own.centre[axis(cell)];
      double reach = own.isLong(axis(cell)) ? longSide : shortSide;
      for (int part = first; part < first + PARTS; part++) {
        if (least(part) < found && hasCentreNear(part, coordinate, reach)) {
          // The least goes on top, to be searched first.
          int place = pending.size();
          while (place > bottom && least(pending.get(place - 1)) < least(part)) {
            place--;
          }
          pending.insert(place, part);
        }
      }
    }
    setFound(leaf(region), found);
  }

  /** The least value among a watched box's neighbours, or +Inf if it has none. */
  public double found(int region) {
    return greatest(leaf(region));
  }

  private boolean mayReach(int cell, double coordinate) {
    return coordinate >= cells.get(cell, LOW) && coordinate <= cells.get(cell, HIGH);
  }

  /** The same arithmetic as in {@link #reaches}, so it needs no margin. */
  private boolean hasCentreNear(int cell, double coordinate, double reach) {
    return cells.get(cell, FIRST_CENTRE) - coordinate <= reach
        && coordinate - cells.get(cell, LAST_CENTRE) <= reach;
  }

  private static boolean reaches(Box box, Box neighbour) {
    double longSide = PowersOfThree.NEAREST.get(box.leastCuts());
    double shortSide = PowersOfThree.NEAREST.get(box.leastCuts() + 1);
    for (int axis = 0; axis < box.centre.length; axis++) {
      double gap = Math.abs(neighbour.centre[axis] - box.centre[axis]);
      if (gap > (box.isLong(axis) ? longSide : shortSide)) {
        return false;
      }
    }
    return true;
  }

  private void setFound(int leaf, double value) {
    int cell = leaf;
    double greatest = value;
    while (greatest != greatest(cell)) {
      cells.set(cell, GREATEST, greatest);
      cell = above(cell);
      if (cell < ROOT) {
        return;
      }
      int first = below(cell);
      greatest = Math.max(greatest(first), Math.max(greatest(first + 1), greatest(first + 2)));
    }
  }

  private void link(int cell, int below, int above) {
    cells.setBits(cell, LINKS, ((long) below << Integer.SIZE) | Integer.toUnsignedLong(above));
  }

  private int below(int cell) {
    return (int) (cells.bits(cell, LINKS) >> Integer.SIZE);
  }

  private int above(int cell) {
    return (int) cells.bits(cell, LINKS);
  }

  private int axis(int cell) {
    return (int) cells.bits(cell, AXIS);
  }

  private int leaf(int region) {
    return (int) leaves.bits(region, 0);
  }

  private double least(int cell) {
    return cells.get(cell, LEAST);
  }

  private double greatest(int cell) {
    return cells.get(cell, GREATEST);
  }
}
