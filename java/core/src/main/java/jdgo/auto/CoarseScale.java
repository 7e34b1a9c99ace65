package jdgo.auto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * What the first, widely spaced samples show of the objective. Compared with it, a local search can
 * tell ripples and noise from the objective's trend.
 */
final class CoarseScale {
  /** Nothing is known. */
  static final CoarseScale NONE = new CoarseScale(Double.NaN, Double.NaN, null);

  /** A slope is a ripple's if it is this many times steeper than any between the coarse samples. */
  private static final double RIPPLE_SLOPE = 1.4;

  /** Curvatures that differ this much show badly scaled variables, and are worth starting from. */
  private static final double BADLY_SCALED = 400;

  /** Curvatures that differ this much come from an exponential, and say nothing of the centre. */
  private static final double EXPLODING = 1e12;

  /** A fall of this fraction of the variation among the coarse samples shows a well. */
  private static final double WELL_DEPTH = 0.28;

  private final double highest;
  private final double step;
  private final double[] curvatures;

  private CoarseScale(double highest, double step, double[] curvatures) {
    this.highest = highest;
    this.step = step;
    this.curvatures = curvatures;
  }

  /** From the value at a centre, and the values a step to each side along each axis. */
  static CoarseScale ofAxes(double centre, double[] sides, double step) {
    double[] curvatures = new double[sides.length / 2];
    Arrays.setAll(curvatures, j -> (sides[2 * j] + sides[2 * j + 1] - 2 * centre) / (step * step));
    DoubleSummaryStatistics range = Arrays.stream(curvatures).summaryStatistics();
    boolean useful =
        range.getMin() > 0
            && range.getMax() > BADLY_SCALED * range.getMin()
            && range.getMax() < EXPLODING * range.getMin();
    return new CoarseScale(
        Math.max(centre, Arrays.stream(sides).max().getAsDouble()),
        step,
        useful ? curvatures : null);
  }

  /** From values at unknown distances. */
  static CoarseScale ofValues(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? NONE : new CoarseScale(sorted[sorted.length / 2], Double.NaN, null);
  }

  /** By how much the objective varies above a value; 0 if that is unknown. */
  double variation(double value) {
    return highest > value && Double.isFinite(highest) ? highest - value : 0;
  }

  /**
   * Whether a search that met this slope is on ripples: the slope is too steep for the trend, and
   * the search has not fallen far, as it would in a narrow well.
   */
  boolean isRipple(double slope, double start, double reached) {
    return slope * step > RIPPLE_SLOPE * (highest - reached)
        && start - reached < WELL_DEPTH * (highest - start);
  }

  /** The second derivatives along the axes if a local search should start from them; else null. */
  double[] curvatures() {
    return curvatures;
  }
}
