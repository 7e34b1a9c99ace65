package jdgo.auto;

import java.util.Arrays;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.surrogate.QuadraticModel;

/**
 * Fits a {@link QuadraticModel} to points drawn in a window, and moves a smaller window to its
 * bottom. The fit averages ripples, steps and noise away. When the bottoms stop falling, a local
 * search starts from the lowest, and all begins again with twice the points.
 */
public final class ResponseSurfaceSearch implements Method {
  /** A fit takes n^2 operations for each point; beyond this n, more than most objectives. */
  private static final int MOST_AXES = 200;

  /** The points of one turn, for each coefficient of the simplest bowl. */
  private static final double POINTS_PER_TERM = 3.3;

  private static final int DOUBLINGS = 7;

  /** A window shrinks to twice its fit's misfit, but within these shares. */
  private static final double TIGHTEST = 0.2;

  private static final double LOOSEST = 0.6;
  private static final int MISSES = 2;
  private static final double SMALLEST_WINDOW = 1e-6;

  /** The local search's first step, as a share of the window's half width. */
  private static final double RADIUS = 0.14;

  private final UnitBatch trials;
  private final LocalSearchRunner descents;
  private final SplitMix64 draws = new SplitMix64(7);
  private final int n;
  private final double[] centre;
  private final double[] point;
  private final double[][] offsets;
  private double half;
  private int passes;
  private int misses;
  private int turnsLeft;
  private QuadraticModel bowl;
  private Sample lowest;

  /** A method that starts with the whole cube. */
  public ResponseSurfaceSearch(RunContext run, LocalSearchRunner descents) {
    this.trials = new UnitBatch(run);
    this.descents = descents;
    n = run.space().dimension();
    centre = new double[n];
    point = new double[n];
    offsets = new double[n <= MOST_AXES ? (int) (POINTS_PER_TERM * (n + 2)) : 0][n];
    openWide();
  }

  private void openWide() {
    Arrays.fill(centre, 0.5);
    half = 0.5;
    misses = 0;
    lowest = null;
  }

  @Override
  public long turn() {
    if (n > MOST_AXES) {
      return 0;
    }
    if (turnsLeft == 0) {
      turnsLeft = 1 << (passes % DOUBLINGS);
      bowl = new QuadraticModel(n, turnsLeft * offsets.length);
      Arrays.setAll(centre, j -> Math.max(half, Math.min(1 - half, centre[j])));
    }
    long points = sample();
    if (--turnsLeft > 0) {
      return points;
    }
    if (!(moveToTheBottom() && misses < MISSES && half > SMALLEST_WINDOW)) {
      points += lowest == null ? 0 : descents.from(lowest, RADIUS * half);
      passes++;
      openWide();
    }
    return points + 1;
  }

  private int sample() {
    trials.clear();
    for (double[] offset : offsets) {
      for (int j = 0; j < n; j++) {
        offset[j] = 2 * draws.uniform() - 1;
        point[j] = centre[j] + half * offset[j];
      }
      trials.add(point);
    }
    trials.evaluate();
    for (int k = 0; k < offsets.length; k++) {
      bowl.add(offsets[k], trials.feasibleValue(k));
    }
    return offsets.length;
  }

  private boolean moveToTheBottom() {
    if (!bowl.findBottom(point)) {
      return false;
    }
    Arrays.setAll(centre, j -> Math.max(0, Math.min(1, centre[j] + half * point[j])));
    Sample bottom = trials.evaluate(centre);
    if (lowest == null || lowest.losesTo(bottom.value(), bottom.violation())) {
      lowest = bottom;
    } else {
      misses++;
    }
    double share = 2 * bowl.misfit();
    half *= share < LOOSEST ? Math.max(TIGHTEST, share) : LOOSEST;
    return true;
  }
}
