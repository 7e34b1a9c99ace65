package jdgo.polytope;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * A Delaunay triangulation of points in their bounding box's unit cube: the lower hull of the
 * points lifted to a paraboloid, found by walking from each simplex across its facets.
 *
 * <p>The corners of a box-shaped face lie on one sphere, so the triangulation is often not unique.
 * A tiny, reproducible perturbation of each height picks one. The points themselves are not moved,
 * so those on a face stay on it, and no simplex is flat.
 *
 * <p>In a sliver whose thickness is near these tolerances, some simplices may overlap. Those that
 * rounding makes exactly flat are dropped.
 */
public final class Delaunay {
  private static final int MAX_SIMPLICES = 500_000;

  /**
   * The size of the perturbation: far above a height's rounding error, and far below any real
   * difference.
   */
  private static final double PERTURBATION = 1e-7;

  /** Points that span less than this in some direction have no volume. */
  private static final double FLAT = 1e-7;

  /** A point lies beyond a facet if it is farther than this from its plane. */
  private static final double BEYOND = 1e-8;

  /**
   * A lifted point counts as below a lifted plane only by more than this, to allow for rounding.
   */
  private static final double BELOW = 1e-12;

  private final int n;

  private final WorkLimit work;

  /** Each point in the cube, with a last coordinate of 1. */
  private final double[][] points;

  private final double[] heights;
  private final SplitMix64 random = new SplitMix64(1);

  /**
   * For the simplex last passed to {@link #measure}: row i gives a point's i-th barycentric
   * coordinate.
   */
  private double[][] barycentric;

  /**
   * For the same simplex: the height of each lifted point above the plane through its lifted
   * vertices.
   */
  private final double[] gaps;

  private Delaunay(double[][] given, WorkLimit work) {
    this.n = given[0].length;
    this.work = work;
    this.points = new double[given.length][];
    this.heights = new double[given.length];
    this.gaps = new double[given.length];
    BoundingBox box = BoundingBox.around(given);

    for (int p = 0; p < given.length; p++) {
      double[] unit = box.toUnit(given[p]);
      heights[p] = Vectors.dot(unit, unit) + PERTURBATION * random.uniform();
      points[p] = Arrays.copyOf(unit, n + 1);
      points[p][n] = 1;
    }
  }

  /**
   * Returns the simplices in lexicographic order, each as the ascending indices of its points.
   * There are none if the points span no volume.
   */
  public static int[][] of(double[][] points, WorkLimit work) {
    Delaunay method = new Delaunay(points, work);
    int[] simplex = method.spanningSimplex();
    return simplex.length == 0 ? new int[0][] : method.walkFrom(method.pivotToDelaunay(simplex));
  }

  /**
   * Finds a first simplex by adding, n times, the point farthest from the span of those chosen.
   * Returns an empty array if the points span no volume.
   */
  private int[] spanningSimplex() {
    double[][] remainders = new double[points.length][n];
    for (int p = 0; p < points.length; p++) {
      double[] point = points[p];
      Arrays.setAll(remainders[p], j -> point[j] - points[0][j]);
    }
    int[] simplex = new int[n + 1];
    for (int i = 1; i <= n; i++) {
      double farthest = 0;
      for (int p = 0; p < points.length; p++) {
        double square = Vectors.dot(remainders[p], remainders[p]);
        if (square > farthest) {
          farthest = square;
          simplex[i] = p;
        }
      }
      if (farthest < FLAT * FLAT) {
        return new int[0];
      }
      double[] direction = remainders[simplex[i]].clone();
      for (double[] remainder : remainders) {
        double coefficient = Vectors.dot(remainder, direction) / farthest;
        Arrays.setAll(remainder, j -> remainder[j] - coefficient * direction[j]);
      }
    }
    return simplex;
  }

  /**
   * Turns a simplex into a Delaunay simplex by the simplex method: lowers the lifted plane over an
   * interior point until no lifted point is below it.
   */
  private int[] pivotToDelaunay(int[] simplex) {
    double[] inner = new double[n + 1];
    for (int p : simplex) {
      double weight = 1 + random.uniform();
      Arrays.setAll(inner, j -> inner[j] + weight * points[p][j]);
    }
    while (true) {
      spend(points.length, Integer.MAX_VALUE, "vertices");
      boolean hasVolume = measure(simplex);
      int lowest = 0;
      for (int p = 1; p < points.length; p++) {
        lowest = gaps[p] < gaps[lowest] ? p : lowest;
      }
      int leaving = hasVolume && gaps[lowest] < -BELOW ? leaving(inner, points[lowest]) : -1;
      if (leaving < 0) {
        Arrays.sort(simplex);
        return simplex;
      }
      simplex[leaving] = lowest;
    }
  }

  /**
   * The ratio test: the vertex that an entering point can replace so that the interior point stays
   * inside, or -1.
   */
  private int leaving(double[] inner, double[] entering) {
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= n; i++) {
      double coefficient = Vectors.dot(barycentric[i], entering);
      double ratio = Vectors.dot(barycentric[i], inner) / coefficient;
      if (coefficient > clearance(i) && ratio < least) {
        least = ratio;
        leaving = i;
      }
    }
    return leaving;
  }

  private int[][] walkFrom(int[] first) {
    Set<IntBuffer> found = new HashSet<>();
    Set<IntBuffer> flat = new HashSet<>();
    Deque<int[]> open = new ArrayDeque<>();
    found.add(IntBuffer.wrap(first));
    open.add(first);
    while (!open.isEmpty()) {
      int[] simplex = open.remove();
      if (!measure(simplex)) {
        flat.add(IntBuffer.wrap(simplex));
        continue;
      }
      for (int i = 0; i <= n; i++) {
        int[] neighbour = simplex.clone();
        neighbour[i] = across(i);
        Arrays.sort(neighbour);
        if (neighbour[0] >= 0 && found.add(IntBuffer.wrap(neighbour))) {
          open.add(neighbour);
          // Charged when it is found rather than visited, so that a hopeless case ends sooner.
          spend(found.size(), MAX_SIMPLICES, "simplices");
        }
      }
    }
    found.removeAll(flat);
    return found.stream().sorted().map(IntBuffer::array).toArray(int[][]::new);
  }

  /** Charges the work of measuring one simplex and searching across its facets. */
  private void spend(int found, int mostFound, String things) {
    work.spend((points.length + 4.0 * n) * (n + 1) * (n + 1), found, mostFound, things);
  }

  /**
   * Fills {@link #barycentric} and {@link #gaps}. Returns false, and leaves them, if the simplex is
   * flat.
   */
  private boolean measure(int[] simplex) {
    Array2DRowRealMatrix columns = new Array2DRowRealMatrix(n + 1, n + 1);
    for (int i = 0; i <= n; i++) {
      columns.setColumn(i, points[simplex[i]]);
    }
    DecompositionSolver solver = new LUDecomposition(columns, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return false;
    }
    barycentric = solver.getInverse().getData();
    double[] plane = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      for (int j = 0; j <= n; j++) {
        plane[j] += heights[simplex[i]] * barycentric[i][j];
      }
    }
    for (int p = 0; p < points.length; p++) {
      gaps[p] = heights[p] - Vectors.dot(plane, points[p]);
    }
    for (int p : simplex) {
      gaps[p] = 0;
    }
    return true;
  }

  /**
   * The magnitude of the i-th barycentric coordinate at distance {@link #BEYOND} from that facet.
   */
  private double clearance(int i) {
    double square = 0;
    for (int j = 0; j < n; j++) {
      square += barycentric[i][j] * barycentric[i][j];
    }
    return BEYOND * Math.sqrt(square);
  }

  /** The point that the lifted plane meets first as it turns about facet i, or -1 if none. */
  private int across(int i) {
    double clearance = clearance(i);
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < points.length; p++) {
      double depth = -Vectors.dot(barycentric[i], points[p]);
      if (depth > clearance && gaps[p] < least * depth) {
        least = gaps[p] / depth;
        first = p;
      }
    }
    return first;
  }
}
