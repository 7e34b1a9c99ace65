package jdgo.partition;

import java.util.Arrays;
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

  /**
   * The end of a box's entries in {@link #containedCentres}. They begin where those of the previous
   * box end.
   */
  private static final int END = 2;

  private static final double NO_VALUE = Double.POSITIVE_INFINITY;

  private final ValueAggregation aggregation;
  private final Table summaries;

  /** For each box in turn, the regions whose centres it contains, including itself. */
  private final Table containedCentres;

  /** The proposed divisions. The k-th has samples 2k and 2k + 1 of the batch. */
  private final IntList parents = new IntList();

  private final IntList axes = new IntList();
  private final DoubleList offsets = new DoubleList();

  /** The newest of the regions with the least value at their centre. */
  private int best;

  /** The partition of a run, before its first box. */
  public HalrectBoxes(RunContext run, ValueAggregation aggregation) {
    super(run, false);
    this.aggregation = aggregation;
    this.summaries = new Table(run.arena(), END + 1);
    this.containedCentres = new Table(run.arena(), 1);
  }

  @Override
  public boolean proposeFirst(Batch batch) {
    Arrays.fill(box.centre, 0.5);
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
      addBox(keys.key(batch, 0), 0);
    }
    for (int k = 0; k < parents.size(); k++) {
      divide(parents.get(k), axes.get(k), keys.key(batch, 2 * k), keys.key(batch, 2 * k + 1));
    }
    parents.clear();
    axes.clear();
  }

  private void divide(int parent, int axis, double lowKey, double highKey) {
    read(parent, box);
    beginDivision(parent);
    double own = box.centre[axis];
    double step = step();
    box.cut(axis);
    int first = end(parent - 1);
    offsets.clear();
    // A loop without branches lets the processor overlap the cache misses on the ancestors' rows.
    for (int entry = first, end = end(parent); entry < end; entry++) {
      offsets.add(coordinate((int) containedCentres.bits(entry, 0), axis) - own);
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int k = 0; k < offsets.size(); k++) {
        if (direction * offsets.get(k) >= 0) {
          containedCentres.setBits(
              containedCentres.addRow(), 0, containedCentres.bits(first + k, 0));
        }
      }
      box.centre[axis] = own + direction * step;
      addBox(direction < 0 ? lowKey : highKey, axis);
    }
  }

  private int end(int region) {
    return region < 0 ? 0 : (int) summaries.bits(region, END);
  }

  /**
   * Adds the box being worked on, whose ancestors are the last entries of {@link
   * #containedCentres}.
   */
  private void addBox(double key, int axis) {
    int region = add(key, axis);
    containedCentres.setBits(containedCentres.addRow(), 0, region);
    summaries.setBits(summaries.addRow(), END, containedCentres.rows());
    computeScore(region);
    best = key <= key(best) ? region : best;
    enter(region);
  }

  @Override
  double size(int group) {
    return DiagonalRule.BISECTED.size(group, n);
  }

  private void computeScore(int region) {
    double least = NO_VALUE;
    double mean = 0;
    int count = 0;
    for (int entry = end(region - 1); entry < end(region); entry++) {
      double value = key((int) containedCentres.bits(entry, 0));
      if (value < NO_VALUE) {
        least = Math.min(least, value);
        count++;
        // A sum could overflow.
        mean += value / count - mean / count;
      }
    }
    summaries.set(region, LEAST, least);
    summaries.set(region, SCORE, aggregation.of(key(region), least, count == 0 ? NO_VALUE : mean));
  }

  /** Whether a box contains a sample with the best value so far, and that value is finite. */
  public boolean containsBestSample(int region) {
    return key(best) < NO_VALUE && summaries.get(region, LEAST) == key(best);
  }

  @Override
  public double value(int region) {
    return summaries.get(region, SCORE);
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
