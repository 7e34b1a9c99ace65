package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;

/** A method's batch, in coordinates of the unit cube. It stops the run once that is on target. */
final class UnitBatch {
  private final RunContext run;
  private final Batch batch;
  private final double[] inside;

  UnitBatch(RunContext run) {
    this.run = run;
    this.batch = run.evaluator().newBatch();
    this.inside = new double[run.space().dimension()];
  }

  /** Mirrors a coordinate at the faces of the cube until it is inside. NaN gives the middle. */
  static double folded(double u) {
    if (u >= 0 && u <= 1) {
      return u;
    }
    return Double.isFinite(u) ? Math.abs(u - 2 * Math.rint(u / 2)) : 0.5;
  }

  /** The incumbent, or the centre while there is none. */
  double[] bestPoint() {
    Sample best = run.evaluator().best();
    if (best.exists()) {
      return run.space().toUnit(best.x());
    }
    double[] centre = new double[inside.length];
    Arrays.fill(centre, 0.5);
    return centre;
  }

  void clear() {
    batch.clear();
  }

  /** Adds a point, {@link #folded} into the cube. */
  void add(double[] unit) {
    for (int j = 0; j < inside.length; j++) {
      inside[j] = folded(unit[j]);
    }
    batch.addUnit(inside);
  }

  /** Evaluates the points. */
  void evaluate() {
    run.evaluator().evaluate(batch);
    run.stopIfOnTarget();
  }

  int size() {
    return batch.size();
  }

  /** Evaluates one point alone. */
  Sample evaluate(double[] unit) {
    clear();
    add(unit);
    evaluate();
    return sample(0);
  }

  double value(int i) {
    return batch.value(i);
  }

  double violation(int i) {
    return batch.violation(i);
  }

  /** The value of a feasible point, and +Inf for any other. */
  double feasibleValue(int i) {
    return violation(i) == 0 ? value(i) : Double.POSITIVE_INFINITY;
  }

  Sample sample(int i) {
    return run.evaluator().sample(batch, i);
  }

  /** The earliest of the least violating points of least value. */
  Sample leader() {
    int leader = 0;
    for (int i = 1; i < batch.size(); i++) {
      if (Sample.isBetter(value(i), violation(i), value(leader), violation(leader))) {
        leader = i;
      }
    }
    return sample(leader);
  }
}
