package jdgo.partition;

import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.space.Axis;
import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * HALRECT's boxes: sampled at their centres, and halved along the longest side on which the centre
 * is farthest from the best sample. A parent's centre then lies on its children's common face, so a
 * box is scored by its own centre and those of its ancestors that lie on its boundary. Both
 * children are new regions, the lower one first; the parent's row stays as a sample.
 */
public final class HalrectBoxes extends CentredBoxes {
  private static final int SCORE = 0;
  private static final int LEAST = 1;

  /** Where a box's entries in {@link #held} end. They begin where those of the box before end. */
  private static final int END = 2;

  private static final double NO_VALUE = Double.POSITIVE_INFINITY;

  private final ValueAggregation score;
  private final Table facts;

  /** For one box after the other, the regions whose centres it holds, itself included. */
  private final Table held;

  /** The proposed divisions. The k-th has samples 2k and 2k + 1 of the batch. */
  private final IntList parents = new IntList();

  private final IntList axes = new IntList();
  private final DoubleList offsets = new DoubleList();

  /** The newest of the regions with the least value at their centre. */
  private int best;

  /** The partition of a run, before its first box. */
  public HalrectBoxes(RunContext run, ValueAggregation score) {
    super(run, false);
    this.score = score;
    this.facts = new Table(run.arena(), END + 1);
    this.held = new Table(run.arena(), 1);
  }

  @Override
  public boolean proposeFirst(Batch batch) {
    for (int axis = 0; axis < n; axis++) {
      box.centre[axis] = 0.5;
    }
    batch.addUnit(box.centre);
    return false;
  }

  @Override
  public boolean propose(int region, Batch batch) {
    read(region, box);
    int axis = chooseSide();
    double own = box.centre[axis];
    double step = step();
    Axis scale = space.axis(axis);
    double middle = scale.toUser(own);
    if (scale.toUser(own - step) == middle || scale.toUser(own + step) == middle) {
      retire(region);
      return false;
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      box.centre[axis] = own + direction * step;
      batch.addUnit(box.centre);
    }
    parents.add(region);
    axes.add(axis);
    return true;
  }

  /** A quarter of the longest side. */
  private double step() {
    return Math.scalb(0.25, -box.leastCuts());
  }

  private int chooseSide() {
    int chosen = NONE;
    double farthest = -1;
    for (int axis = 0; axis < n; axis++) {
      double gap = Math.abs(box.centre[axis] - coordinate(best, axis));
      if (box.isLong(axis) && gap > farthest) {
        farthest = gap;
        chosen = axis;
      }
    }
    return chosen;
  }

  @Override
  public void commit(Batch batch, MeritFunction keys) {
    if (regions() == 0) {
      addBox(keys.key(batch, 0));
    }
    for (int k = 0; k < parents.size(); k++) {
      divide(parents.get(k), axes.get(k), keys.key(batch, 2 * k), keys.key(batch, 2 * k + 1));
    }
    parents.clear();
    axes.clear();
  }

  private void divide(int parent, int axis, double lowKey, double highKey) {
    read(parent, box);
    leave(parent);
    double own = box.centre[axis];
    double step = step();
    box.cut(axis);
    int first = end(parent - 1);
    offsets.clear();
    // A loop without a test lets the processor wait for all the ancestors' rows at once.
    for (int entry = first, end = end(parent); entry < end; entry++) {
      offsets.add(coordinate((int) held.bits(entry, 0), axis) - own);
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int k = 0; k < offsets.size(); k++) {
        if (direction * offsets.get(k) >= 0) {
          held.setBits(held.addRow(), 0, held.bits(first + k, 0));
        }
      }
      box.centre[axis] = own + direction * step;
      addBox(direction < 0 ? lowKey : highKey);
    }
  }

  private int end(int region) {
    return region < 0 ? 0 : (int) facts.bits(region, END);
  }

  /** Adds the box being worked on, whose ancestors are the last entries of {@link #held}. */
  private void addBox(double key) {
    int region = add(key);
    held.setBits(held.addRow(), 0, region);
    facts.setBits(facts.addRow(), END, held.rows());
    rate(region);
    best = key <= key(best) ? region : best;
    enter(region);
  }

  @Override
  double size(int group) {
    return DiagonalRule.BISECTED.size(group, n);
  }

  private void rate(int region) {
    double least = NO_VALUE;
    double mean = 0;
    int count = 0;
    for (int entry = end(region - 1); entry < end(region); entry++) {
      double value = key((int) held.bits(entry, 0));
      if (value < NO_VALUE) {
        least = Math.min(least, value);
        count++;
        // A sum could overflow.
        mean += value / count - mean / count;
      }
    }
    facts.set(region, LEAST, least);
    facts.set(region, SCORE, score.of(key(region), least, count == 0 ? NO_VALUE : mean));
  }

  /** Whether a box holds a sample that has a value and is as good as any. */
  public boolean holdsTheBest(int region) {
    return key(best) < NO_VALUE && facts.get(region, LEAST) == key(best);
  }

  @Override
  public double value(int region) {
    return facts.get(region, SCORE);
  }

  @Override
  public double[][] corners(int region) {
    read(region, box);
    double[] low = box.centre.clone();
    double[] high = box.centre.clone();
    for (int axis = 0; axis < n; axis++) {
      low[axis] -= Math.scalb(0.5, -box.cuts(axis));
      high[axis] += Math.scalb(0.5, -box.cuts(axis));
    }
    return new double[][] {space.toUser(low), space.toUser(high)};
  }
}
