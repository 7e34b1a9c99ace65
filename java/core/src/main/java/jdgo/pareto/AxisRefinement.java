package jdgo.pareto;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * Line searches from one member of the front, along the axes on which the members nearly agree.
 * Such a variable usually has one best value for all compromises, and often at a kink, which no
 * smooth model finds. The other methods then carry that value along the front.
 */
final class AxisRefinement extends FrontMethod {
  /** The most evaluations on one line. */
  private static final int STEPS = 6;

  /** A line is left when it promises less than this fraction of the spacing of the front. */
  private static final double LEAST_GAIN = 1e-2;

  /** The longest first step on a line, in the unit cube. */
  private static final double FIRST_STEP = 0.1;

  /** The points of the present line, by their coordinate: the sum of their scaled objectives. */
  private final TreeMap<Double, Double> line = new TreeMap<>();

  private Scaling scaling;
  private Design best;

  AxisRefinement(RunContext run, Designs designs, SuccessRate success, SplitMix64 random) {
    super(run, designs, success, random);
  }

  @Override
  public boolean turn() {
    if (designs.front.size() == 0) {
      return false;
    }
    boolean[] narrow = designs.narrowAxes(random);
    scaling = designs.scaling();
    // At an end, an objective may not depend on these variables at all.
    best = designs.member(random);
    for (int left = 2; left > 0; left--) {
      Design other = designs.member(random);
      best = worst(other) < worst(best) ? other : best;
    }
    for (int a = 0; a < n; a++) {
      if (narrow[a] && !run.space().axis(a).isDiscrete()) {
        search(a, random.scale(FIRST_STEP / 5, FIRST_STEP));
      }
    }
    idle();
    return true;
  }

  private double worst(Design design) {
    return Arrays.stream(scaling.scaled(design.f)).max().getAsDouble();
  }

  private double merit(Design design) {
    return design.violation > 0 || design.f == null
        ? Double.POSITIVE_INFINITY
        : Arrays.stream(scaling.scaled(design.f)).sum();
  }

  private void search(int a, double firstStep) {
    line.clear();
    line.put(best.unit[a], merit(best));
    int failures = 0;
    double start = merit(best);
    for (int step = 0; step < STEPS && failures < 2; step++) {
      double at = best.unit[a];
      boolean bracketed = line.lowerKey(at) != null && line.higherKey(at) != null;
      double[] unit = best.unit.clone();
      unit[a] = bracketed ? within(at, failures == 0) : beyond(at, firstStep);
      if (step > 2 && line.get(at) > start - LEAST_GAIN * designs.spacing() && failures > 0) {
        return;
      }
      if (Double.isNaN(unit[a]) || line.containsKey(unit[a])) {
        return;
      }
      Design tried = evaluate(Collections.singletonList(toUser(unit, best))).get(0);
      line.put(tried.unit[a], merit(tried));
      failures = merit(tried) < merit(best) || !bracketed ? 0 : failures + 1;
      best = merit(tried) < merit(best) ? tried : best;
    }
  }

  /** A step to a side that has no point yet. It doubles while the values fall. */
  private double beyond(double at, double firstStep) {
    double length = Math.max(firstStep, line.size() > 2 ? line.lastKey() - line.firstKey() : 0);
    boolean up = line.higherKey(at) == null && at < 1;
    return Vectors.clamp(up ? at + length : line.lowerKey(at) == null ? at - length : at, 0, 1);
  }

  /**
   * The lowest point of a V, or of a parabola, through the bracket. NaN if it promises too little.
   */
  private double within(double at, boolean kinked) {
    Map.Entry<Double, Double> left = line.lowerEntry(at);
    Map.Entry<Double, Double> right = line.higherEntry(at);
    double below = at - left.getKey();
    double above = right.getKey() - at;
    double fall = (left.getValue() - line.get(at)) / below;
    double rise = (right.getValue() - line.get(at)) / above;
    if (Double.isInfinite(fall + rise)) {
      return at + (Double.isInfinite(rise) ? above : -below) / 2;
    }
    double slope = Math.max(fall, rise);
    double toVertex =
        fall > rise ? above * (1 - rise / slope) / 2 : -below * (1 - fall / slope) / 2;
    if (!(slope * Math.abs(toVertex) > LEAST_GAIN * designs.spacing())) {
      return Double.NaN;
    }
    return at + (kinked ? toVertex : (fall * above - rise * below) / (2 * (fall + rise)));
  }
}
