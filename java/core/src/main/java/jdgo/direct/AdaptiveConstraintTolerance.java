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
 * The band of violations that rank as feasible: it widens while it is empty, narrows and closes
 * when it is crowded, and opens again for a larger crowd once the search has stalled without it.
 * The anchor is the region of least score, which may be infeasible.
 */
public final class AdaptiveConstraintTolerance implements IterationHook, ReferencePoint {
  private static final double FIRST_WIDTH = 1;
  private static final double WIDEST = 10;
  private static final double NARROWEST = 1e-4;
  private static final double STEP = 3;
  private static final int PATIENCE = 10;

  private final Partition partition;
  private final Space space;
  private final CentreValues samples;
  private final AuxiliaryRanking ranking;

  /** The number of regions that crowd the band rises tenfold with each stall, up to ten of this. */
  private final double lastCrowd;

  private final double[] centre;
  private final double[] x;
  private final double[] previous;

  private double width = FIRST_WIDTH;
  private double crowd;
  private double stallRadius = 1e-6;
  private int stalled;
  private int anchor;

  /** Moves the band of a ranking that was made with {@link #widths}. */
  public AdaptiveConstraintTolerance(
      SearchBuilder boxes, CentreValues samples, AuxiliaryRanking ranking) {
    this.samples = samples;
    this.partition = boxes.partition;
    this.space = boxes.run.space();
    this.ranking = ranking;
    double n = space.dimension();
    this.crowd = 10 * n * n * n;
    this.lastCrowd = 100 * crowd;
    this.centre = new double[space.dimension()];
    Arrays.fill(centre, 0.5);
    this.x = space.newPoint();
    this.previous = space.toUser(centre);
  }

  /** Every width but 0, rising. Steps up and down round, so some powers of 3 come in two forms. */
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

  /** Whether the anchor is a region of the band, and not a feasible one. */
  public boolean leads() {
    return !samples.isFeasible(anchor);
  }

  @Override
  public void locate(double[] unit) {
    partition.centre(anchor, unit);
  }

  @Override
  public void afterStart() {
    if (partition.regions() > 1) {
      afterDividing();
    }
  }

  @Override
  public void afterDividing() {
    // The next selection has the band as it is now; the new width waits for one iteration.
    adapt(ranking.setBand(width));
    anchor = ranking.best();
    locate(centre);
    space.toUser(centre, x);
    if (width == 0) {
      stalled = Geometry.distance(x, previous) < stallRadius ? stalled + 1 : 0;
    }
    System.arraycopy(x, 0, previous, 0, x.length);
  }

  private void adapt(int inBand) {
    if (stalled == PATIENCE && crowd <= lastCrowd) {
      stalled = 0;
      width = FIRST_WIDTH;
      crowd *= 10;
      stallRadius /= 100;
    } else if (inBand == 0 && width * STEP <= WIDEST) {
      width *= STEP;
    } else if (inBand > crowd) {
      width = width / STEP >= NARROWEST ? width / STEP : 0;
    }
  }
}
