package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;

/**
 * Tells a smooth minimum from a rough one by second differences over two lengths. When the length
 * shrinks fourfold, they shrink 16-fold on a parabola, fourfold at a kink, and not at all in noise.
 */
final class SmoothnessTest {

  /** The test moves at most this far along an axis. */
  static final double REACH = 3e-4;

  private static final double[] OFFSETS = {1, -1, 0.25, -0.25};
  private static final double SMOOTH_RATIO = 10;

  /**
   * At a constraint, a smooth objective is a slope whose second difference is below this fraction
   * of its first.
   */
  private static final double STRAIGHT = 0.01;

  private final RunContext run;
  private final UnitBatch batch;
  private final SplitMix64 random;

  SmoothnessTest(RunContext run) {
    this.run = run;
    this.random = run.random(4, 0);
    this.batch = new UnitBatch(run);
  }

  /** A plateau is rough, and so is the edge of a region without values. */
  boolean isRoughAtTheBest() {
    double value = run.evaluator().best().value();
    if (!sampleAround(batch.bestPoint())) {
      return false;
    }
    double wide = Math.abs((batch.value(0) - value) + (batch.value(1) - value));
    double narrow = Math.abs((batch.value(2) - value) + (batch.value(3) - value));
    double rise = Math.abs(batch.value(0) - batch.value(1));
    double beyondRounding = Math.max(0, narrow - 2 * Math.ulp(value));
    boolean smooth = wide > SMOOTH_RATIO * beyondRounding || wide < STRAIGHT * rise;
    return !(smooth && Double.isFinite(wide));
  }

  /** Moves along the real axes that are not at a bound. False if there is none. */
  private boolean sampleAround(double[] centre) {
    double[] direction = new double[centre.length];
    boolean moves = false;
    for (int j = 0; j < centre.length; j++) {
      if (centre[j] > REACH && centre[j] < 1 - REACH && !run.space().axis(j).isDiscrete()) {
        direction[j] = REACH * (2 * random.uniform() - 1);
        moves = true;
      }
    }
    if (moves) {
      batch.clear();
      double[] point = new double[centre.length];
      for (double offset : OFFSETS) {
        Arrays.setAll(point, j -> centre[j] + offset * direction[j]);
        batch.add(point);
      }
      batch.evaluate();
    }
    return moves;
  }
}
