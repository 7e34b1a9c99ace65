package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Geometry;
import jdgo.search.Method;

/**
 * Global searches along all axes through one base point, a place on each in every turn. It also
 * tries the best places of all lines together, which solves a separable problem axis by axis.
 */
public final class CoordinateSearch implements Method {
  /** A base is kept for so many turns, even if the run knows a better point. */
  private static final int LEAST_TURNS = 14;

  /** While the gains add up, a better base would tell nothing new, and one is kept to the end. */
  private static final int MOST_TURNS = 150;

  /** Gains add up if their sum foretells the joint gain to this share. */
  private static final double ADDITIVE = 1e-3;

  private final Evaluator evaluator;
  private final UnitBatch trials;
  private final BrentStep[] lines;
  private final double[] places;
  private double[] base;
  private double baseValue = Double.POSITIVE_INFINITY;
  private boolean additive;
  private int turns;

  /** A method that has no base yet. */
  public CoordinateSearch(RunContext run) {
    evaluator = run.evaluator();
    trials = new UnitBatch(run);
    lines = new BrentStep[run.space().dimension()];
    Arrays.setAll(lines, axis -> new BrentStep());
    places = new double[lines.length];
  }

  @Override
  public long turn() {
    boolean outdone = evaluator.incumbentValue() < baseValue && hasLeftTheBase();
    if (outdone && (base == null || turns >= (additive ? MOST_TURNS : LEAST_TURNS))) {
      rebase();
    }
    if (base == null || turns >= MOST_TURNS) {
      return 0;
    }
    turns++;
    trials.clear();
    for (int axis = 0; axis < lines.length; axis++) {
      double own = base[axis];
      places[axis] = lines[axis].next();
      base[axis] = places[axis];
      trials.add(base);
      base[axis] = own;
    }
    int points = trials.evaluate();
    boolean gained = false;
    for (int axis = 0; axis < lines.length; axis++) {
      gained |= trials.feasibleValue(axis) < lines[axis].least();
      lines[axis].add(places[axis], trials.feasibleValue(axis));
    }
    return gained ? points + combine() : points;
  }

  private boolean hasLeftTheBase() {
    return base == null || Geometry.distance(base, trials.bestPoint()) > BrentStep.RESOLUTION;
  }

  private void rebase() {
    base = trials.bestPoint();
    baseValue = evaluator.incumbentValue();
    turns = 0;
    for (int axis = 0; axis < lines.length; axis++) {
      lines[axis].reset(base[axis], baseValue);
    }
  }

  private int combine() {
    int moved = 0;
    double foretold = 0;
    double largest = 0;
    for (int axis = 0; axis < lines.length; axis++) {
      double gain = baseValue - lines[axis].least();
      places[axis] = lines[axis].bestPlace();
      moved += gain > 0 ? 1 : 0;
      foretold += gain;
      largest = Math.max(largest, gain);
    }
    if (moved < 2) {
      return 0;
    }
    Sample joint = trials.evaluate(places);
    double error = Math.abs(baseValue - joint.value() - foretold);
    additive = joint.isFeasible() && error < ADDITIVE * (foretold - largest);
    return 1;
  }
}
