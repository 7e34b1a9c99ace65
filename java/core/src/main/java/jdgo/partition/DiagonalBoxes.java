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
  private static final int POINTS = KEY_Q + 1;

  private final DiagonalRule rule;
  private final ValueAggregation aggregation;
  private final SharedSamples shared;

  /** The boxes to divide. The k-th has the requested samples 2k and 2k + 1. */
  private final IntList parents = new IntList();

  /** The box being worked on, the axis of its next cut, and the new samples' places on it. */
  private final double[] p;

  private final double[] q;
  private int axis;
  private double movedP;
  private double movedQ;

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
    super(run, POINTS + 2 * run.space().dimension(), false);
    this.aggregation = aggregation;
    this.shared = shared;
    this.rule = rule;
    this.p = new double[n];
    this.q = new double[n];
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
    p[axis] = movedP;
    q[axis] = movedQ;
    sample(p, batch);
    sample(q, batch);
    parents.add(region);
    return true;
  }

  private void load(int region) {
    rows.read(region, POINTS, p);
    rows.read(region, POINTS + n, q);
    int level = level(region);
    axis = level % n;
    int cuts = level / n;
    int direction = p[axis] < q[axis] ? 1 : -1;
    movedP = p[axis] + direction * rule.step(cuts);
    movedQ = q[axis] - direction * rule.farStep(cuts);
    if (shared != null) {
      movedP = rule.snap(movedP, cuts + 1);
      movedQ = rule.snap(movedQ, cuts + 1);
    }
  }

  /** Whether, in the user's units, the new samples differ from the old ones and from each other. */
  private boolean cutIsVisible() {
    Axis scale = space.axis(axis);
    double oldP = scale.toUser(p[axis]);
    double oldQ = scale.toUser(q[axis]);
    double newP = scale.toUser(movedP);
    double newQ = scale.toUser(movedQ);
    return newP != newQ && newP != oldP && newP != oldQ && newQ != oldP && newQ != oldQ;
  }

  @Override
  public void commit(Batch batch, MeritFunction keys) {
    if (shared != null) {
      shared.read(batch, keys);
    }
    if (regions() == 0) {
      enter(rows.addRow(), 0, key(batch, keys, 0), key(batch, keys, 1));
    }
    for (int k = 0; k < parents.size(); k++) {
      divide(parents.get(k), key(batch, keys, 2 * k), key(batch, keys, 2 * k + 1));
    }
    parents.clear();
    if (shared != null) {
      shared.clear();
    }
  }

  private double key(Batch batch, MeritFunction keys, int asked) {
    return shared == null ? keys.key(batch, asked) : shared.key(asked);
  }

  private void divide(int parent, double newKeyP, double newKeyQ) {
    load(parent);
    int level = level(parent);
    leave(parent);
    double oldP = p[axis];
    double oldQ = q[axis];
    double oldKeyP = rows.get(parent, KEY_P);
    double oldKeyQ = rows.get(parent, KEY_Q);
    if (rule != DiagonalRule.TRISECTED) {
      enterChild(parent, level, oldP, oldKeyP, movedQ, newKeyQ);
      enterChild(rows.addRow(), level, movedP, newKeyP, oldQ, oldKeyQ);
    } else {
      enterChild(parent, level, movedP, newKeyP, movedQ, newKeyQ);
      enterChild(rows.addRow(), level, movedP, newKeyP, oldQ, oldKeyQ);
      enterChild(rows.addRow(), level, oldP, oldKeyP, movedQ, newKeyQ);
    }
  }

  private void enterChild(
      int region, int parentLevel, double atP, double keyP, double atQ, double keyQ) {
    p[axis] = atP;
    q[axis] = atQ;
    enter(region, parentLevel + 1, keyP, keyQ);
  }

  private void enter(int region, int level, double keyP, double keyQ) {
    rows.set(region, KEY_P, keyP);
    rows.set(region, KEY_Q, keyQ);
    rows.write(region, POINTS, p);
    rows.write(region, POINTS + n, q);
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
    for (int j = 0; j < n; j++) {
      unit[j] = rule.centre(rows.get(region, POINTS + j), rows.get(region, POINTS + n + j));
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
