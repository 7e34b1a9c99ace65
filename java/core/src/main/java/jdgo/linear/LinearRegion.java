package jdgo.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.partition.DomainMap;
import jdgo.partition.PolytopeTriangulation;
import jdgo.partition.Triangulation;
import jdgo.polytope.BoundingBox;
import jdgo.polytope.HalfSpace;
import jdgo.polytope.Vertices;
import jdgo.polytope.WorkLimit;
import jdgo.store.IntList;

/** The region that linear inequalities leave of the box: its first simplices, or a map onto it. */
public final class LinearRegion {
  /** The share of a row's magnitude that the rounding of a sample and of its residual can reach. */
  private static final double NOISE = 64 * Math.ulp(1.0);

  /** A region that needs more is thinner than its rows' rounding, and no share would do. */
  private static final double MAX_SHARE = 0.5;

  private final RunContext run;
  private final LinearInequalities rows;

  /** The rows that some point of the box could fail. */
  private final IntList binding = new IntList();

  private LinearRegion(RunContext run) {
    this.run = run;
    this.rows = new LinearInequalities(run);
    for (int row = 0; row < rows.count(); row++) {
      double greatest = rows.get(row).greatestResidual(rows.box());
      boolean holds =
          rows.get(row).isConstant()
              ? greatest <= tolerance(row)
              : greatest <= Math.min(0, allowed(row, rows.box()));
      if (!holds) {
        binding.add(row);
      }
    }
  }

  /** Refuses now what it can. The rest waits for the start, when constraints may be called. */
  public static Supplier<Triangulation> cover(RunContext run, InitialSimplices.StartUp startUp) {
    if (!run.task().isConstrained()) {
      return InitialSimplices.ofBox(run, startUp);
    }
    refuseEarly(run);
    return () -> new LinearRegion(run).cover(startUp);
  }

  /** A map of the cube onto the region, which waits for the start like a cover. */
  public static Supplier<DomainMap> chart(RunContext run) {
    if (!run.task().isConstrained()) {
      return () -> DomainMap.of(run.space());
    }
    refuseEarly(run);
    return () -> new LinearRegion(run).chart();
  }

  private DomainMap chart() {
    if (binding.isEmpty()) {
      return DomainMap.of(run.space());
    }
    double[][] vertices = fromVertices((found, effort) -> found);
    BoundingBox extent = BoundingBox.around(vertices);
    double[] middle = new double[extent.dimension()];
    boolean flat = false;
    for (int j = 0; j < middle.length; j++) {
      for (double[] vertex : vertices) {
        middle[j] += vertex[j] / vertices.length;
      }
      flat |= !(extent.lower(j) < middle[j] && middle[j] < extent.upper(j));
    }
    HalfSpace[] cuts = cuts().toArray(new HalfSpace[0]);
    double[] slacks = new double[cuts.length];
    for (int k = 0; k < cuts.length; k++) {
      slacks[k] = Math.min(0, allowed(binding.get(k), extent)) - cuts[k].residual(middle);
      flat |= slacks[k] <= NOISE * rows.magnitude(binding.get(k), extent);
    }
    if (flat) {
      throw flatRegion();
    }
    return new RadialMap(run.space(), extent, middle, cuts, slacks);
  }

  private static void refuseEarly(RunContext run) {
    LinearInequalities.refuseEqualities(run.task());
    for (int axis = 0; axis < run.space().dimension(); axis++) {
      if (run.space().axis(axis).isLogarithmic()) {
        throw LinearInequalities.refusal(
            "OPTS.logscale would bend the linear constraints. Leave it out,");
      }
    }
  }

  private Triangulation cover(InitialSimplices.StartUp startUp) {
    if (binding.isEmpty()) {
      return InitialSimplices.ofBox(run, startUp).get();
    }
    PolytopeTriangulation cover =
        fromVertices((found, effort) -> new PolytopeTriangulation(run.space(), found, effort));
    if (!cover.isFlat()) {
      cover.drawIn(safeShare(cover.corners()));
    }
    if (cover.isFlat()) {
      throw flatRegion();
    }
    InitialSimplices.checkBudget(run, startUp.points(cover.vertices(), cover.simplices()));
    return cover;
  }

  private static DgoException flatRegion() {
    return LinearInequalities.refusal(
        "The feasible region is flat: the inequalities and D leave it no volume, as when two"
            + " rows make an equality. Eliminate a variable,");
  }

  private List<HalfSpace> cuts() {
    List<HalfSpace> cuts = new ArrayList<>();
    Arrays.stream(binding.toArray()).forEach(row -> cuts.add(rows.get(row)));
    return cuts;
  }

  /** Finds the vertices and builds on them, within one limit of effort. */
  private <T> T fromVertices(BiFunction<double[][], WorkLimit, T> builder) {
    WorkLimit effort = new WorkLimit(run.clock()::check);
    try {
      double[][] vertices = Vertices.of(cuts(), rows.box(), effort);
      if (vertices.length == 0) {
        throw new DgoException(
            "constraint",
            "The feasible region is empty: no point of D meets all the inequalities. Check their"
                + " signs (g <= 0, A*x <= b), or use DIRECT_GLce to find the least violating"
                + " point.");
      }
      return builder.apply(vertices, effort);
    } catch (WorkLimit.Exceeded e) {
      throw LinearInequalities.refusal(
          "The feasible region is too intricate to divide: the attempt was given up at "
              + e.getMessage()
              + ". Use fewer variables or constraints,");
    }
  }

  private double tolerance(int row) {
    return run.evaluator().feasibility().tolerance(row);
  }

  /** The greatest residual at which the evaluator is still sure to call a point feasible. */
  private double allowed(int row, BoundingBox within) {
    return tolerance(row) - NOISE * rows.magnitude(row, within);
  }

  /**
   * How far the region must shrink for all samples to pass; as a rule, not at all. Shrinking the
   * whole keeps its shape, where tightening one row would split each vertex that many rows share.
   */
  private double safeShare(double[][] vertices) {
    BoundingBox extent = BoundingBox.around(vertices);
    double share = 0;
    for (int row : binding.toArray()) {
      DoubleSummaryStatistics residuals =
          Arrays.stream(vertices).mapToDouble(rows.get(row)::residual).summaryStatistics();
      double excess = residuals.getMax() - allowed(row, extent);
      double depth = residuals.getMax() - residuals.getAverage();
      if (excess > 0 && depth > 0) {
        share = Math.max(share, Math.min(MAX_SHARE, excess / depth));
      }
    }
    return share;
  }
}
