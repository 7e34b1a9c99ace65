package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Geometry;
import jdgo.search.Method;
import jdgo.search.Scheduler;

/**
 * Global line searches along all axes through one base point, with one point on each line per turn.
 * It also combines the best coordinates of all lines, which solves a separable problem axis by
 * axis.
 */
public final class CoordinateSearch implements Method {
  /** A base is kept for so many turns, even if the run knows a better point. */
  private static final int LEAST_TURNS = 25;

  /**
   * While the problem looks separable, a better base would add nothing, so the base is kept this
   * long.
   */
  private static final int MOST_TURNS = 150;

  /**
   * The problem looks separable if the lines' gains predict the combined gain to within this
   * fraction.
   */
  private static final double SEPARABLE = 1e-3;

  /** A turn may take this fraction of the pending points. */
  private static final double WIDTH_FRACTION = 0.8;

  /**
   * The variables are coupled if a joint move misses the sum of the single ones by this fraction.
   */
  private static final double COUPLED = 0.1;

  /** The search then gets at most this fraction of the run's evaluations. */
  private static final double COUPLED_FRACTION = 0.08;

  private final Evaluator evaluator;
  private final UnitBatch batch;
  private final BrentStep[] lines;
  private final double[] coordinates;

  /** The points of one turn on each line: more than one only with many workers. */
  private final int perLine;

  private double[] base;
  private double baseValue = Double.POSITIVE_INFINITY;
  private boolean separable;
  private int turns;
  private boolean tested;
  private boolean coupled;
  private long spent;

  /** Searches through the run's incumbent. */
  public CoordinateSearch(RunContext run) {
    evaluator = run.evaluator();
    batch = new UnitBatch(run);
    lines = new BrentStep[run.space().dimension()];
    Arrays.setAll(lines, axis -> new BrentStep());
    coordinates = new double[lines.length];
    perLine = (int) Math.max(1, WIDTH_FRACTION * Scheduler.width(run) / lines.length);
  }

  @Override
  public boolean turn() {
    boolean outdated = evaluator.incumbentValue() < baseValue && hasLeftTheBase();
    if (outdated && (base == null || turns >= (separable ? MOST_TURNS : LEAST_TURNS))) {
      rebase();
    }
    if (base == null
        || turns >= MOST_TURNS
        || (coupled && spent > COUPLED_FRACTION * evaluator.evaluations())) {
      return false;
    }
    turns += perLine;
    double[][] tried = new double[lines.length][];
    batch.clear();
    for (int axis = 0; axis < lines.length; axis++) {
      double[] point = base.clone();
      tried[axis] = lines[axis].next(perLine);
      for (double coordinate : tried[axis]) {
        point[axis] = coordinate;
        batch.add(point);
      }
    }
    batch.evaluate();
    boolean gained = false;
    for (int i = 0; i < batch.size(); i++) {
      BrentStep line = lines[i / perLine];
      gained |= batch.feasibleValue(i) < line.least();
      line.add(tried[i / perLine][i % perLine], batch.feasibleValue(i));
    }
    spent += batch.size();
    if (!tested && lines.length > 1) {
      testCoupling(tried);
    }
    if (gained) {
      combine();
    }
    return true;
  }

  /** Moves along all axes at once, and compares the change with the sum of the lines' changes. */
  private void testCoupling(double[][] tried) {
    double sum = 0;
    double size = 0;
    for (int axis = 0; axis < lines.length; axis++) {
      double change = batch.feasibleValue(axis * perLine) - baseValue;
      coordinates[axis] = tried[axis][0];
      sum += change;
      size += Math.abs(change);
    }
    tested = true;
    coupled =
        Math.abs(batch.evaluate(coordinates).feasibleValue() - baseValue - sum) > COUPLED * size;
  }

  private boolean hasLeftTheBase() {
    return base == null || Geometry.distance(base, batch.bestPoint()) > BrentStep.RESOLUTION;
  }

  private void rebase() {
    base = batch.bestPoint();
    baseValue = evaluator.incumbentValue();
    turns = 0;
    for (int axis = 0; axis < lines.length; axis++) {
      lines[axis].reset(base[axis], baseValue);
    }
  }

  private void combine() {
    int moved = 0;
    double predicted = 0;
    double largest = 0;
    for (int axis = 0; axis < lines.length; axis++) {
      double gain = baseValue - lines[axis].least();
      coordinates[axis] = lines[axis].bestPlace();
      moved += gain > 0 ? 1 : 0;
      predicted += gain;
      largest = Math.max(largest, gain);
    }
    if (moved < 2) {
      return;
    }
    Sample joint = batch.evaluate(coordinates);
    double error = Math.abs(baseValue - joint.value() - predicted);
    separable = joint.isFeasible() && error < SEPARABLE * (predicted - largest);
  }
}
