package jdgo.partition;

import java.util.Arrays;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.space.Axis;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * Boxes that are sampled at their centres and cut into thirds along their longest sides. The middle
 * third keeps the parent's number and sample. Centres are accumulated step by step, as in the
 * reference toolbox, because their rounding decides ties.
 */
public final class Trisection extends CentredBoxes {
  private final TrisectionRule rule;
  private final SymmetryFilter symmetry;
  private final boolean hasDiscreteAxes;
  private final long[] cutsOfAxis;

  /** The proposed divisions: each box, and where its samples end in the batch. */
  private final IntList parents = new IntList();

  private final IntList ends = new IntList();

  /**
   * For each proposed sample: the axis along which it differs from the centre, its coordinate
   * there, and its key.
   */
  private final IntList axes = new IntList();

  private final DoubleList coordinates = new DoubleList();
  private final DoubleList keys = new DoubleList();

  private final double[] x;
  private final IntegerRange range = new IntegerRange();
  private final int[] cutOrder;
  private final double[] cutKeys;

  /** The partition of a run, before its first box. */
  public Trisection(RunContext run, TrisectionRule rule) {
    super(run, rule.size == BoxSize.LONGEST_SIDE);
    this.rule = rule;
    this.hasDiscreteAxes = space.hasDiscreteAxes();
    // Integer ranges are not cut into exact thirds, so the symmetry test does not apply.
    this.symmetry = hasDiscreteAxes ? SymmetryFilter.NOT_NEEDED : rule.symmetry;
    this.x = space.newPoint();
    this.cutsOfAxis = new long[n];
    this.cutOrder = new int[n];
    this.cutKeys = new double[n];
  }

  @Override
  public boolean proposeFirst(Batch batch) {
    for (int axis = 0; axis < n; axis++) {
      box.centre[axis] = space.axis(axis).isDiscrete() ? IntegerRange.start(space.axis(axis)) : 0.5;
    }
    batch.addUnit(box.centre);
    return false;
  }

  @Override
  public boolean propose(int region, Batch batch) {
    int first = batch.size();
    if (load(region) && sampleSides(batch)) {
      parents.add(region);
      ends.add(batch.size());
      return true;
    }
    batch.truncate(first);
    axes.truncate(first);
    coordinates.truncate(first);
    retire(region);
    return false;
  }

  /**
   * Reads a box, and counts the long sides that span a single integer as cut. Returns false if the
   * box is a single point.
   */
  private boolean load(int region) {
    read(region, box);
    boolean open = !hasDiscreteAxes;
    for (int round = 0; round < 2 && !open; round++) {
      int leastCuts = box.leastCuts();
      for (int axis = 0; axis < n && box.leastCuts() == leastCuts; axis++) {
        if (box.isLong(axis) && space.axis(axis).isDiscrete() && range(axis).isSingle()) {
          box.cut(axis);
        } else {
          open |= box.isLong(axis);
        }
      }
    }
    return open;
  }

  private IntegerRange range(int axis) {
    return range.locate(space.axis(axis), box.centre[axis], box.cuts(axis));
  }

  /** Returns false if a sample would repeat the centre, at the precision of doubles. */
  private boolean sampleSides(Batch batch) {
    space.toUser(box.centre, x);
    double step = rule.thirds.get(box.leastCuts() + 1);
    int direction = rule.firstDirection();
    int only = rule.sides == TrisectionRule.Sides.ALL ? NONE : chooseSide();
    for (int axis = 0; axis < n; axis++) {
      boolean chosen = only == NONE ? box.isLong(axis) : axis == only;
      if (chosen
          && !(sample(axis, direction, step, batch) && sample(axis, -direction, step, batch))) {
        return false;
      }
    }
    return true;
  }

  private int chooseSide() {
    int chosen = NONE;
    for (int axis = n - 1; axis >= 0; axis--) {
      if (box.isLong(axis) && (chosen == NONE || cutsOfAxis[axis] <= cutsOfAxis[chosen])) {
        chosen = axis;
      }
    }
    if (rule.sides == TrisectionRule.Sides.LEAST_CUT) {
      cutsOfAxis[chosen]++;
    }
    return chosen;
  }

  private boolean sample(int axis, int direction, double step, Batch batch) {
    Axis scale = space.axis(axis);
    double coordinate =
        scale.isDiscrete() ? range(axis).part(direction) : box.centre[axis] + direction * step;
    if (Double.isNaN(coordinate)) {
      return true;
    }
    int variable = space.variable(axis);
    double own = x[variable];
    x[variable] = scale.toUser(coordinate);
    boolean distinct = x[variable] != own;
    batch.add(x);
    x[variable] = own;
    axes.add(axis);
    coordinates.add(coordinate);
    return distinct;
  }

  @Override
  public void commit(Batch batch, MeritFunction sampleKeys) {
    for (int sample = 0; sample < batch.size(); sample++) {
      keys.add(sampleKeys.key(batch, sample));
    }
    if (regions() == 0) {
      addBox(batch, 0, 0);
    }
    for (int k = 0; k < parents.size(); k++) {
      divide(parents.get(k), batch, k == 0 ? 0 : ends.get(k - 1), ends.get(k));
    }
    parents.clear();
    ends.clear();
    axes.clear();
    coordinates.clear();
    keys.clear();
  }

  private void divide(int parent, Batch batch, int first, int end) {
    load(parent);
    beginDivision(parent);
    int sides = orderCuts(first, end);
    for (int k = 0; k < sides; k++) {
      int axis = axes.get(cutOrder[k]);
      double own = box.centre[axis];
      box.cut(axis);
      for (int sample = cutOrder[k]; sample < end && axes.get(sample) == axis; sample++) {
        box.centre[axis] = coordinates.get(sample);
        addBox(batch, sample, axis);
      }
      box.centre[axis] = own;
    }
    enterIfKept(parent);
  }

  /**
   * Sorts the sides by the lesser key of their samples, with ties to the lower axis. Puts each
   * side's first sample into {@link #cutOrder}, and returns the number of sides.
   */
  private int orderCuts(int first, int end) {
    int sides = 0;
    int sample = first;
    while (sample < end) {
      boolean pair = sample + 1 < end && axes.get(sample + 1) == axes.get(sample);
      double key = pair ? Math.min(keys.get(sample), keys.get(sample + 1)) : keys.get(sample);
      int place = sides++;
      for (; place > 0 && cutKeys[place - 1] > key; place--) {
        cutKeys[place] = cutKeys[place - 1];
        cutOrder[place] = cutOrder[place - 1];
      }
      cutKeys[place] = key;
      cutOrder[place] = sample;
      sample += pair ? 2 : 1;
    }
    return sides;
  }

  private void addBox(Batch batch, int sample, int axis) {
    int region = add(keys.get(sample), axis);
    groups().born(region, batch, sample);
    enterIfKept(region);
  }

  private void enterIfKept(int region) {
    if (symmetry.keeps(box, rule.thirds)) {
      enter(region);
    } else {
      noteLevel(box.level);
    }
  }

  @Override
  double size(int group) {
    return rule.size.size(group, n);
  }

  @Override
  public double value(int region) {
    return key(region);
  }

  @Override
  public double[][] corners(int region) {
    read(region, box);
    double[] low = space.newPoint();
    double[] high = Arrays.copyOf(low, low.length);
    for (int axis = 0; axis < n; axis++) {
      Axis scale = space.axis(axis);
      double half = rule.thirds.get(box.cuts(axis)) / 2;
      int j = space.variable(axis);
      low[j] = scale.isDiscrete() ? range(axis).low() : scale.toUser(box.centre[axis] - half);
      high[j] = scale.isDiscrete() ? range(axis).high() : scale.toUser(box.centre[axis] + half);
    }
    return new double[][] {low, high};
  }
}
