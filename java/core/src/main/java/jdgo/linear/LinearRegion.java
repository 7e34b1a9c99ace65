package jdgo.linear;

import java.util.Arrays;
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

  private final RunContext run;
  private final LinearInequalities rows;

  /** The rows that some point of the box violates. */
  private final IntList binding = new IntList();

  private LinearRegion(RunContext run) {
    this.run = run;
    this.rows = new LinearInequalities(run);
    for (int row = 0; row < rows.count(); row++) {
      double greatest = rows.get(row).greatestResidual(rows.box());
      if (greatest > (rows.get(row).isConstant() ? rows.tolerance(row) : 0)) {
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
    double[] zero = new double[run.space().dimension()];
    double[][] vertices =
        binding.isEmpty() ? boxDiagonal() : fromVertices(zero, (found, work) -> found);
    FeasibilityCorrection correction = correction(vertices);
    if (!correction.isNeeded()) {
      return DomainMap.of(run.space());
    }
    HalfSpace[] cuts = cuts(zero).toArray(new HalfSpace[0]);
    return new RadialMap(
        run.space(), BoundingBox.around(vertices), Vertices.mean(vertices), cuts, correction);
  }

  private double[][] boxDiagonal() {
    double[][] ends = new double[2][run.space().dimension()];
    Arrays.setAll(ends[0], rows.box()::lower);
    Arrays.setAll(ends[1], rows.box()::upper);
    return ends;
  }

  /** The correction towards the vertices' mean. Refuses a region that is too thin to have one. */
  private FeasibilityCorrection correction(double[][] vertices) {
    BoundingBox extent = BoundingBox.around(vertices);
    double[] mean = Vertices.mean(vertices);
    FeasibilityCorrection correction = new FeasibilityCorrection(run, rows, extent, mean);
    boolean flat = !correction.isInterior(mean);
    for (int j = 0; j < mean.length && !binding.isEmpty(); j++) {
      flat |= !(extent.lower(j) < mean[j] && mean[j] < extent.upper(j));
    }
    if (flat) {
      throw flatRegion();
    }
    return correction;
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
      return InitialSimplices.ofBox(run, startUp)
          .get()
          .correctedBy(correction(boxDiagonal())::apply);
    }
    // Coarsely rounded vertices would leave their faces, and give overlapping simplices.
    double[] origin = rows.box().localOrigin();
    PolytopeTriangulation triangulation =
        fromVertices(
            origin, (found, work) -> new PolytopeTriangulation(run.space(), origin, found, work));

    if (triangulation.isFlat()) {
      throw flatRegion();
    }
    InitialSimplices.checkBudget(
        run, startUp.points(triangulation.vertices(), triangulation.simplices()));
    return triangulation.correctedBy(correction(triangulation.corners())::apply);
  }

  private static DgoException flatRegion() {
    return LinearInequalities.refusal(
        "The feasible region is flat: the inequalities and D leave it no volume, as when two"
            + " rows make an equality, or less than doubles can resolve. Eliminate a variable, shift"
            + " one whose range is narrow and far from 0,");
  }

  private List<HalfSpace> cuts(double[] origin) {
    return Arrays.stream(binding.toArray())
        .mapToObj(row -> rows.get(row).relativeTo(origin))
        .collect(Collectors.toList());
  }

  /**
   * Finds the vertices, measured from {@code origin}, and passes them to {@code builder}. Both
   * steps share one work limit.
   */
  private <T> T fromVertices(double[] origin, BiFunction<double[][], WorkLimit, T> builder) {
    WorkLimit work = new WorkLimit(run.deadline()::check);
    try {
      double[][] vertices = Vertices.of(cuts(origin), rows.box().relativeTo(origin), work);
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
}
