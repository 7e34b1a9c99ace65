package jdgo.pareto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.search.Method;

/** A method of the Pareto search. It evaluates through this class, which notes what it gains. */
abstract class FrontMethod implements Method {
  /** So many predictions that came to nothing are remembered, and not tried again. */
  private static final int DISAPPOINTMENTS = 20;

  /** After so many evaluations per variable, a method begins to think less about each step. */
  private static final double CAREFUL = 150;

  final RunContext run;
  final Designs designs;
  final SplitMix64 random;
  final int n;
  private final SuccessRate success;
  private final Batch batch;
  private final Deque<double[]> disappointments = new ArrayDeque<>();

  FrontMethod(RunContext run, Designs designs, SuccessRate success, SplitMix64 random) {
    this.run = run;
    this.designs = designs;
    this.success = success;
    this.random = random;
    this.n = run.space().dimension();
    this.batch = run.evaluator().newBatch();
  }

  /** Evaluates points in the user's units. */
  final List<Design> evaluate(List<double[]> points) {
    batch.clear();
    points.forEach(batch::add);
    long fresh = points.stream().filter(x -> !designs.isKnown(x)).count();
    run.deadline().check();
    run.evaluator().evaluate(batch);
    List<Design> evaluated = new ArrayList<>();
    double gain = 0;
    for (int i = 0; i < batch.size(); i++) {
      Design design = designs.of(batch, i);
      gain += design.gain;
      design.gain = 0;
      evaluated.add(design);
    }
    success.add(gain, fresh);
    return evaluated;
  }

  /** Evaluates a point. Other methods meanwhile take its predicted objectives as reached. */
  final Design evaluate(double[] x, double[] predicted) {
    designs.pending.add(predicted);
    try {
      return evaluate(Collections.singletonList(x)).get(0);
    } finally {
      designs.pending.remove(predicted);
    }
  }

  /** Notes a turn that found nothing to evaluate. It counts as an evaluation without a gain. */
  final void idle() {
    success.add(0, 1);
    disappointments.poll();
  }

  /** Keeps this method from predictions like this one for a while. */
  final void avoid(double[] predicted) {
    disappointments.add(predicted);
    if (disappointments.size() > DISAPPOINTMENTS) {
      disappointments.remove();
    }
  }

  /** The objectives that a prediction has to improve on, beside the front. */
  final List<double[]> taken() {
    List<double[]> taken = new ArrayList<>(designs.pending);
    taken.addAll(disappointments);
    return taken;
  }

  /**
   * How many candidates to compare: {@code most} at first, and down to {@code least} in a long run,
   * whose objective must be cheap.
   */
  final int effort(double least, double most) {
    return (int) Math.max(least, most * Math.min(1, CAREFUL * n / (1.0 + run.evaluations())));
  }

  /** The user's point for a point of the cube. Coordinates of {@code from} keep their bits. */
  final double[] toUser(double[] unit, Design from) {
    double[] x = from.x.clone();
    for (int a = 0; a < n; a++) {
      if (unit[a] != from.unit[a]) {
        x[run.space().variable(a)] = run.space().axis(a).toUser(Vectors.clamp(unit[a], 0, 1));
      }
    }
    return x;
  }
}
