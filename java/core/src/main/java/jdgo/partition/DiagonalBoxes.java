package jdgo.partition;

import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.space.Axis;
import jdgo.store.IntList;

/**
 * Boxes with two samples p and q on a diagonal, cut along the axes in turn. A division moves each
 * sample along that axis towards the other, and evaluates both new points. Without {@link
 * SharedSamples}, it does so even if a neighbour has evaluated the same point: ADC's published
 * counts include those repeats. The first child keeps the parent's number. Coordinates are
 * accumulated step by step, as in the reference toolbox, because their rounding decides ties.
 */
public final class DiagonalBoxes extends BoxPartition {
  private static final int KEY_P = FIRST_FREE_COLUMN;
  private static final int KEY_Q = KEY_P + 1;

  /** The coordinates of p and q; or, if they are shared, just their numbers. */
  private static final int POINTS = KEY_Q + 1;

  /** One of the four samples of a division. */
  private static final class End {
    /** Its place on the axis of the cut. */
    double coordinate;

    double key;

    /** Its number among the shared samples. */
    long number;
  }

  private final DiagonalRule rule;
  private final ValueAggregation aggregation;
  private final SharedSamples shared;

  /** The boxes to divide. The k-th has the requested samples 2k and 2k + 1. */
  private final IntList parents = new IntList();

  /** The box being worked on, and the axis of its next cut. */
  private final double[] p;

  private final double[] q;
  private int axis;

  private final End oldP = new End();
  private final End oldQ = new End();
  private final End newP = new End();
  private final End newQ = new End();

  /** For {@link #centre}, which observers call while p and q are in use. */
  private final double[] otherQ;

  /** The partition of a run, before its first box. */
  public DiagonalBoxes(RunContext run, DiagonalRule rule) {
    this(
        run,
        rule,
        rule == DiagonalRule.TRISECTED ? ValueAggregation.MEAN : ValueAggregation.LEAST,
        null);
  }

  /** Scored by the least or the mean of a box's samples; {@code shared} may be null. */
  public DiagonalBoxes(
      RunContext run, DiagonalRule rule, ValueAggregation aggregation, SharedSamples shared) {
    super(run, POINTS + 2 * (shared == null ? run.space().dimension() : 1), false);
    this.aggregation = aggregation;
    this.shared = shared;
    this.rule = rule;
    this.p = new double[n];
    this.q = new double[n];
    this.otherQ = new double[n];
  }

  @Override
  public boolean proposeFirst(Batch batch) {
    double[] last = space.newPoint();
    for (int j = 0; j < n; j++) {
      p[j] = rule.near();
      q[j] = rule.far();
      // The map of the cube can fall short of the upper bound by rounding.
      last[space.variable(j)] = q[j] == 1 ? space.axis(j).upper() : space.axis(j).toUser(q[j]);
    }
    newP.coordinate = rule.near();
    newQ.coordinate = rule.far();
    sample(p, batch);
    if (shared == null) {
      batch.add(last);
    } else {
      shared.ask(q, batch);
    }
    return false;
  }

  private void sample(double[] unit, Batch batch) {
    if (shared == null) {
      batch.addUnit(unit);
    } else {
      shared.ask(unit, batch);
    }
  }

  @Override
  public boolean propose(int region, Batch batch) {
    load(region);
    if (!cutIsVisible()) {
      retire(region);
      return false;
    }
    p[axis] = newP.coordinate;
    q[axis] = newQ.coordinate;
    sample(p, batch);
    sample(q, batch);
    parents.add(region);
    return true;
  }

  private void read(int region, double[] intoP, double[] intoQ) {
    if (shared == null) {
      rows.read(region, POINTS, intoP);
      rows.read(region, POINTS + n, intoQ);
    } else {
      shared.point((int) rows.bits(region, POINTS), intoP);
      shared.point((int) rows.bits(region, POINTS + 1), intoQ);
    }
  }

  private void load(int region) {
    read(region, p, q);
    int level = level(region);
    axis = level % n;
    int cuts = level / n;
    int direction = p[axis] < q[axis] ? 1 : -1;
    oldP.coordinate = p[axis];
    oldQ.coordinate = q[axis];
    newP.coordinate = p[axis] + direction * rule.step(cuts);
    newQ.coordinate = q[axis] - direction * rule.farStep(cuts);
    if (shared != null) {
      newP.coordinate = rule.snap(newP.coordinate, cuts + 1);
      newQ.coordinate = rule.snap(newQ.coordinate, cuts + 1);
    }
  }

  /** Whether, in the user's units, the new samples differ from the old ones and from each other. */
  private boolean cutIsVisible() {
    Axis scale = space.axis(axis);
    double fromP = scale.toUser(oldP.coordinate);
    double fromQ = scale.toUser(oldQ.coordinate);
    double toP = scale.toUser(newP.coordinate);
    double toQ = scale.toUser(newQ.coordinate);
    return toP != toQ && toP != fromP && toP != fromQ && toQ != fromP && toQ != fromQ;
  }

  @Override
  public void commit(Batch batch, MeritFunction keys) {
    if (shared != null) {
      shared.read(batch, keys);
    }
    if (regions() == 0) {
      takeSamples(batch, keys, 0);
      enter(rows.addRow(), 0, newP, newQ);
    }
    for (int k = 0; k < parents.size(); k++) {
      takeSamples(batch, keys, 2 * k);
      divide(parents.get(k));
    }
    parents.clear();
    if (shared != null) {
      shared.clear();
    }
  }

  /** Gives the new p and q the requested samples from {@code first} on. */
  private void takeSamples(Batch batch, MeritFunction keys, int first) {
    if (shared == null) {
      newP.key = keys.key(batch, first);
      newQ.key = keys.key(batch, first + 1);
    } else {
      newP.key = shared.key(first);
      newQ.key = shared.key(first + 1);
      newP.number = shared.number(first);
      newQ.number = shared.number(first + 1);
    }
  }

  private void divide(int parent) {
    if (shared == null) {
      load(parent);
    } else {
      oldP.number = rows.bits(parent, POINTS);
      oldQ.number = rows.bits(parent, POINTS + 1);
    }
    int level = level(parent) + 1;
    leave(parent);
    oldP.key = rows.get(parent, KEY_P);
    oldQ.key = rows.get(parent, KEY_Q);
    if (rule != DiagonalRule.TRISECTED) {
      enter(parent, level, oldP, newQ);
      enter(rows.addRow(), level, newP, oldQ);
    } else {
      enter(parent, level, newP, newQ);
      enter(rows.addRow(), level, newP, oldQ);
      enter(rows.addRow(), level, oldP, newQ);
    }
  }

  private void enter(int region, int level, End atP, End atQ) {
    rows.set(region, KEY_P, atP.key);
    rows.set(region, KEY_Q, atQ.key);
    if (shared == null) {
      p[axis] = atP.coordinate;
      q[axis] = atQ.coordinate;
      rows.write(region, POINTS, p);
      rows.write(region, POINTS + n, q);
    } else {
      rows.setBits(region, POINTS, atP.number);
      rows.setBits(region, POINTS + 1, atQ.number);
    }
    enter(region, level);
  }

  @Override
  double size(int group) {
    return rule.size(group, n);
  }

  @Override
  public double value(int region) {
    return aggregation.ofPair(rows.get(region, KEY_P), rows.get(region, KEY_Q));
  }

  @Override
  public void centre(int region, double[] unit) {
    read(region, unit, otherQ);
    for (int j = 0; j < n; j++) {
      unit[j] = rule.centre(unit[j], otherQ[j]);
    }
  }

  @Override
  public double[][] corners(int region) {
    double[] low = new double[n];
    double[] high = new double[n];
    centre(region, low);
    int level = level(region);
    for (int j = 0; j < n; j++) {
      double half = rule.side(level / n + (j < level % n ? 1 : 0)) / 2;
      high[j] = low[j] + half;
      low[j] -= half;
    }
    return shared == null
        ? new double[][] {space.toUser(low), space.toUser(high)}
        : shared.boundingBox(low, high);
  }
}
