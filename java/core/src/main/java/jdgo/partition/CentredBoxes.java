package jdgo.partition;

import jdgo.evaluation.RunContext;

/** Boxes that are sampled at their centres. A row has 8n + 24 bytes, for up to 64 axes. */
abstract class CentredBoxes extends BoxPartition {
  private static final int KEY = FIRST_FREE_COLUMN;
  private static final int CENTRE = KEY + 1;

  /** The box being worked on. */
  final Box box;

  CentredBoxes(RunContext run, boolean byLongestSide) {
    this(run, new Box(run.space().dimension()), byLongestSide);
  }

  private CentredBoxes(RunContext run, Box box, boolean byLongestSide) {
    super(run, CENTRE + box.centre.length + box.shortSides.length, byLongestSide);
    this.box = box;
  }

  /** Adds a region with the centre of {@link #box}, in no group yet, and returns its number. */
  final int add(double key) {
    int region = rows.addRow();
    rows.set(region, KEY, key);
    rows.write(region, CENTRE, box.centre);
    return region;
  }

  /** Gives a region the sides of {@link #box}, and puts it in their group. */
  final void enter(int region) {
    for (int word = 0; word < box.shortSides.length; word++) {
      rows.setBits(region, CENTRE + n + word, box.shortSides[word]);
    }
    enter(region, box.level);
  }

  final void read(int region, Box into) {
    rows.read(region, CENTRE, into.centre);
    into.level = level(region);
    for (int word = 0; word < into.shortSides.length; word++) {
      into.shortSides[word] = rows.bits(region, CENTRE + n + word);
    }
  }

  final double coordinate(int region, int axis) {
    return rows.get(region, CENTRE + axis);
  }

  /** The merit of the sample at a region's centre; see {@link MeritFunction}. */
  final double key(int region) {
    return rows.get(region, KEY);
  }

  @Override
  public final void centre(int region, double[] unit) {
    rows.read(region, CENTRE, unit);
  }
}
