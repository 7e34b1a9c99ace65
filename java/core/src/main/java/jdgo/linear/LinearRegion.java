package jdgo.linear;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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

/**
 * The polytope that linear inequalities cut out of the box. Gives its triangulation, or a map from
 * the cube onto it.
 */
public final class LinearRegion {
  /** A bound on the rounding error of a sample's residual, as a fraction of the row's magnitude. */
  private static final double NOISE = 64 * Math.ulp(1.0);

  /**
   * The most that a region is shrunk. One that needs more is thinner than the rounding error of its
   * rows.
   */
  private static final double MAX_SHRINKAGE = 0.5;

  private final RunContext run;
  private final LinearInequalities rows;

  /** The rows that some point of the box could violate. */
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

  /**
   * The triangulation of the region. It is computed when the search starts, because that may call
   * the user's constraints; faults that are already known are refused now.
   */
  public static Supplier<Triangulation> triangulation(
      RunContext run, InitialSimplices.StartUp startUp) {
    if (!run.spec().isConstrained()) {
      return InitialSimplices.ofBox(run, startUp);
    }
    refuseEarly(run);
    return () -> new LinearRegion(run).triangulation(startUp);
  }

  /**
   * A map of the cube onto the region. Like the triangulation, it is computed when the search
   * starts.
   */
  public static Supplier<DomainMap> domainMap(RunContext run) {
    if (!run.spec().isConstrained()) {
      return () -> DomainMap.of(run.space());
    }
    refuseEarly(run);
    return () -> new LinearRegion(run).domainMap();
  }

  private DomainMap domainMap() {
    if (binding.isEmpty()) {
      return DomainMap.of(run.space());
    }
    double[][] vertices = fromVertices((found, work) -> found);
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
    LinearInequalities.refuseEqualities(run.spec());
    for (int axis = 0; axis < run.space().dimension(); axis++) {
      if (run.space().axis(axis).isLogarithmic()) {
        throw LinearInequalities.refusal(
            "OPTS.logscale would bend the linear constraints. Leave it out,");
      }
    }
  }

  private Triangulation triangulation(InitialSimplices.StartUp startUp) {
    if (binding.isEmpty()) {
      return InitialSimplices.ofBox(run, startUp).get();
    }
    PolytopeTriangulation triangulation =
        fromVertices((found, work) -> new PolytopeTriangulation(run.space(), found, work));
    if (!triangulation.isFlat()) {
      triangulation.shrink(shrinkage(triangulation.corners()));
    }
    if (triangulation.isFlat()) {
      throw flatRegion();
    }
    InitialSimplices.checkBudget(
        run, startUp.points(triangulation.vertices(), triangulation.simplices()));
    return triangulation;
  }

  private static DgoException flatRegion() {
    return LinearInequalities.refusal(
        "The feasible region is flat: the inequalities and D leave it no volume, as when two"
            + " rows make an equality. Eliminate a variable,");
  }

  private List<HalfSpace> cuts() {
    return Arrays.stream(binding.toArray()).mapToObj(rows::get).collect(Collectors.toList());
  }

  /** Finds the vertices and passes them to {@code builder}. Both steps share one work limit. */
  private <T> T fromVertices(BiFunction<double[][], WorkLimit, T> builder) {
    WorkLimit work = new WorkLimit(run.deadline()::check);
    try {
      double[][] vertices = Vertices.of(cuts(), rows.box(), work);
      if (vertices.length == 0) {
        throw new DgoException(
            "constraint",
            "The feasible region is empty: no point of D meets all the inequalities. Check their"
                + " signs (g <= 0, A*x <= b), or use DIRECT_GLce to find the least violating"
                + " point.");
      }
      return builder.apply(vertices, work);
    } catch (WorkLimit.Exceeded e) {
      throw LinearInequalities.refusal(
          "The feasible region is too intricate to divide: the attempt was given up at "
              + e.getMessage()
              + ". Use fewer variables or constraints,");
    }
  }

  private double tolerance(int row) {
    return run.evaluator().constraints().tolerance(row);
  }

  /** The greatest residual at which the evaluator is still sure to call a point feasible. */
  private double allowed(int row, BoundingBox within) {
    return tolerance(row) - NOISE * rows.magnitude(row, within);
  }

  /**
   * The fraction by which the region must shrink for all samples to be feasible; usually 0.
   * Shrinking keeps its shape, whereas tightening one row would split each degenerate vertex.
   */
  private double shrinkage(double[][] vertices) {
    BoundingBox extent = BoundingBox.around(vertices);
    double fraction = 0;
    for (int row : binding.toArray()) {
      DoubleSummaryStatistics residuals =
          Arrays.stream(vertices).mapToDouble(rows.get(row)::residual).summaryStatistics();
      double excess = residuals.getMax() - allowed(row, extent);
      double depth = residuals.getMax() - residuals.getAverage();
      if (excess > 0 && depth > 0) {
        fraction = Math.max(fraction, Math.min(MAX_SHRINKAGE, excess / depth));
      }
    }
    return fraction;
  }
}
