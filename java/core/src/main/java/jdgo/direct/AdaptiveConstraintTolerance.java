package jdgo.direct;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import jdgo.partition.Geometry;
import jdgo.partition.Partition;
import jdgo.ranking.AuxiliaryRanking;
import jdgo.ranking.CentreValues;
import jdgo.ranking.ReferencePoint;
import jdgo.space.Space;

/**
 * DIRECT-GLce's constraint tolerance: the band of violations that are ranked as feasible. It widens
 * while no region is in it. It narrows, finally to 0, while too many are. If the search then
 * stalls, it is reset and admits more regions. The reference point is the centre of the region of
 * least score, which may be infeasible.
 */
public final class AdaptiveConstraintTolerance implements IterationHook, ReferencePoint {
  private static final double FIRST_WIDTH = 1;
  private static final double WIDEST = 10;
  private static final double NARROWEST = 1e-4;
  private static final double STEP = 3;
  private static final int STALL_ITERATIONS = 10;

  private final Partition partition;
  private final Space space;
  private final CentreValues samples;
  private final AuxiliaryRanking ranking;

  /**
   * The limit on the regions in the band rises tenfold with each stall, as long as it is at most
   * this.
   */
  private final double lastMaxInBand;

  private final double[] centre;
  private final double[] x;
  private final double[] previous;

  private double width = FIRST_WIDTH;
  private double maxInBand;
  private double stallRadius = 1e-6;
  private int stalled;
  private int bestRegion;

  /** Controls the band of a ranking that was made with {@link #widths}. */
  public AdaptiveConstraintTolerance(
      SearchBuilder boxes, CentreValues samples, AuxiliaryRanking ranking) {
    this.samples = samples;
    this.partition = boxes.partition;
    this.space = boxes.run.space();
    this.ranking = ranking;
    double n = space.dimension();
    this.maxInBand = 10 * n * n * n;
    this.lastMaxInBand = 100 * maxInBand;
    this.centre = new double[space.dimension()];
    Arrays.fill(centre, 0.5);
    this.x = space.newPoint();
    this.previous = space.toUser(centre);
  }

  /**
   * All widths other than 0, ascending. Multiplying and dividing by 3 rounds, so some powers of 3
   * occur in two versions.
   */
  public static double[] widths() {
    Set<Double> widths = new TreeSet<>();
    collect(FIRST_WIDTH, widths);
    return widths.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static void collect(double width, Set<Double> widths) {
    if (width >= NARROWEST && width <= WIDEST && widths.add(width)) {
      collect(width * STEP, widths);
      collect(width / STEP, widths);
    }
  }

  /** Whether the region of least score is an infeasible one in the band. */
  public boolean bestIsInfeasible() {
    return !samples.isFeasible(bestRegion);
  }

  @Override
  public void locate(double[] unit) {
    partition.centre(bestRegion, unit);
  }

  @Override
  public void afterStart() {
    if (partition.regions() > 1) {
      afterDividing();
    }
  }

  @Override
  public void afterDividing() {
    // The next selection uses the current width. The new width takes effect one iteration later.
    adapt(ranking.setBand(width));
    bestRegion = ranking.best();
    locate(centre);
    space.toUser(centre, x);
    if (width == 0) {
      stalled = Geometry.distance(x, previous) < stallRadius ? stalled + 1 : 0;
    }
    System.arraycopy(x, 0, previous, 0, x.length);
  }

  private void adapt(int inBand) {
    if (stalled == STALL_ITERATIONS && maxInBand <= lastMaxInBand) {
      stalled = 0;
      width = FIRST_WIDTH;
      maxInBand *= 10;
      stallRadius /= 100;
    } else if (inBand == 0 && width * STEP <= WIDEST) {
      width *= STEP;
    } else if (inBand > maxInBand) {
      width = width / STEP >= NARROWEST ? width / STEP : 0;
    }
  }
}
