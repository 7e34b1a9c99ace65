package jdgo.partition;

import jdgo.evaluation.RunContext;
import jdgo.store.Table;

/**
 * Boxes that are sampled at their centres. A child's centre differs from its parent's on one axis,
 * so its row holds only that coordinate, and has 40 bytes for up to 64 axes. A complete centre is
 * stored only for a box that has been divided.
 */
abstract class CentredBoxes extends BoxPartition {
  private static final int KEY = FIRST_FREE_COLUMN;

  /** Packs a row of {@link #parents} (high 32 bits), and the axis on which the centre differs. */
  private static final int PARENT_AND_AXIS = KEY + 1;

  private static final int COORDINATE = PARENT_AND_AXIS + 1;
  private static final int SHORT_SIDES = COORDINATE + 1;

  /** With one or two axes, the complete centre takes the place of those two columns. */
  private static final int CENTRE = PARENT_AND_AXIS;

  /** The box being worked on. */
  final Box box;

  /** The complete centres; null if the boxes' own rows hold them. */
  private final Table parents;

  /** The row there of the box that is being divided. */
  private int parentRow;

  CentredBoxes(RunContext run, boolean byLongestSide) {
    this(run, new Box(run.space().dimension()), byLongestSide);
  }

  private CentredBoxes(RunContext run, Box box, boolean byLongestSide) {
    super(run, SHORT_SIDES + box.shortSides.length, byLongestSide);
    this.box = box;
    this.parents = n > SHORT_SIDES - CENTRE ? new Table(run.arena(), n) : null;
  }

  /** Takes a region out of its group, to add its children. It must be loaded in {@link #box}. */
  final void beginDivision(int region) {
    leave(region);
    if (parents != null) {
      int axis = ownAxis(region);
      parentRow = parentRow(region);
      if (parents.get(parentRow, axis) != box.centre[axis]) {
        addParent();
        setCentre(region, axis);
      }
    }
  }

  private void addParent() {
    parentRow = parents.addRow();
    parents.write(parentRow, 0, box.centre);
  }

  /**
   * Adds a region with the centre of {@link #box}, in no group yet, and returns its number. Unless
   * it is the first, it differs only on {@code axis} from the box that is being divided.
   */
  final int add(double key, int axis) {
    int region = rows.addRow();
    rows.set(region, KEY, key);
    if (parents == null) {
      rows.write(region, CENTRE, box.centre);
      return region;
    }
    if (region == 0) {
      addParent();
    }
    setCentre(region, axis);
    return region;
  }

  private void setCentre(int region, int axis) {
    rows.setBits(region, PARENT_AND_AXIS, ((long) parentRow << Integer.SIZE) | axis);
    rows.set(region, COORDINATE, box.centre[axis]);
  }

  private int parentRow(int region) {
    return (int) (rows.bits(region, PARENT_AND_AXIS) >>> Integer.SIZE);
  }

  private int ownAxis(int region) {
    return (int) rows.bits(region, PARENT_AND_AXIS);
  }

  /** Gives a region the sides of {@link #box}, and puts it in their group. */
  final void enter(int region) {
    for (int word = 0; word < box.shortSides.length; word++) {
      rows.setBits(region, SHORT_SIDES + word, box.shortSides[word]);
    }
    enter(region, box.level);
  }

  final void read(int region, Box into) {
    centre(region, into.centre);
    into.level = level(region);
    for (int word = 0; word < into.shortSides.length; word++) {
      into.shortSides[word] = rows.bits(region, SHORT_SIDES + word);
    }
  }

  final double coordinate(int region, int axis) {
    if (parents == null) {
      return rows.get(region, CENTRE + axis);
    }
    return axis == ownAxis(region)
        ? rows.get(region, COORDINATE)
        : parents.get(parentRow(region), axis);
  }

  /** The merit of the sample at a region's centre; see {@link MeritFunction}. */
  final double key(int region) {
    return rows.get(region, KEY);
  }

  @Override
  public final void centre(int region, double[] unit) {
    if (parents == null) {
      rows.read(region, CENTRE, unit);
      return;
    }
    parents.read(parentRow(region), 0, unit);
    unit[ownAxis(region)] = rows.get(region, COORDINATE);
  }
}
