package jdgo.partition;

import java.util.Arrays;
import java.util.Comparator;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.polytope.BoundingBox;
import jdgo.polytope.Delaunay;
import jdgo.polytope.WorkLimit;
import jdgo.space.Space;
import org.hipparchus.util.MathArrays;

/**
 * A Delaunay triangulation of a polytope. As in the reference toolbox, the vertices are rounded to
 * 12 decimals and sorted, and their bounding box takes the place of the user's.
 */
public final class PolytopeTriangulation extends Triangulation {
  /**
   * Coordinates are not rounded along an axis where the polytope is narrower than this: 12 decimals
   * would distort it.
   */
  private static final double MIN_ROUNDED_WIDTH = 1e-2;

  private final Space runSpace;
  private final double[] origin;
  private final double[][] vertices;
  private final BoundingBox box;
  private final int[][] simplices;
  private final Space space;

  /**
   * Triangulates a polytope with one or more vertices, given over the free variables of a space
   * without logarithmic axes, and measured from {@code origin}.
   */
  public PolytopeTriangulation(Space runSpace, double[] origin, double[][] exact, WorkLimit work) {
    this.runSpace = runSpace;
    this.origin = origin;
    BoundingBox extent = BoundingBox.around(exact);
    double[][] sorted = exact.clone();
    Arrays.sort(
        sorted, Comparator.comparing(x -> rounded(x, extent), PolytopeTriangulation::compare));
    this.vertices = Arrays.stream(sorted).map(x -> rounded(x, extent)).toArray(double[][]::new);
    this.box = BoundingBox.around(vertices);
    // Rounding would lift vertices off the faces that they share, and leave slivers there.
    this.simplices = Delaunay.of(sorted, work);
    double[] lower = runSpace.newPoint();
    double[] upper = runSpace.newPoint();
    for (int j = 0; j < runSpace.dimension(); j++) {
      lower[runSpace.variable(j)] = inUserUnits(j, box.lower(j));
      upper[runSpace.variable(j)] = inUserUnits(j, box.upper(j));
    }
    this.space = new Space(Bounds.of(lower, upper), Options.defaults());
  }

  private double inUserUnits(int j, double coordinate) {
    return Math.min(runSpace.axis(j).upper(), origin[j] + coordinate);
  }

  private double[] rounded(double[] x, BoundingBox extent) {
    double[] rounded = x.clone();
    for (int j = 0; j < x.length; j++) {
      if (origin[j] == 0 && extent.upper(j) - extent.lower(j) >= MIN_ROUNDED_WIDTH) {
        double near = Geometry.round(x[j], 1e12) + 0.0;
        rounded[j] = Math.max(runSpace.axis(j).lower(), Math.min(runSpace.axis(j).upper(), near));
      }
    }
    return rounded;
  }

  private static int compare(double[] p, double[] q) {
    int j = 0;
    while (j < p.length - 1 && p[j] == q[j]) {
      j++;
    }
    return Double.compare(p[j], q[j]);
  }

  /** Whether the polytope has no volume, in which case it cannot be searched. */
  public boolean isFlat() {
    return simplices.length == 0 || space.dimension() < runSpace.dimension();
  }

  /** The vertices along the axes, in the user's units . */
  public double[][] corners() {
    return Arrays.stream(vertices).map(x -> MathArrays.ebeAdd(origin, x)).toArray(double[][]::new);
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public int vertices() {
    return vertices.length;
  }

  @Override
  public void vertex(int number, double[] unit) {
    System.arraycopy(box.toUnit(vertices[number]), 0, unit, 0, unit.length);
  }

  @Override
  public int simplices() {
    return simplices.length;
  }

  @Override
  public void simplex(int index, int[] numbers) {
    System.arraycopy(simplices[index], 0, numbers, 0, numbers.length);
  }
}
