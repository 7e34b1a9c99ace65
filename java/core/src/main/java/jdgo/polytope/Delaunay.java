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
import org.hipparchus.linear.LUDecomposition;

/**
 * A Delaunay triangulation of points in their bounding box's unit cube: the lower hull of the
 * points lifted to a paraboloid, found by walking from each simplex across its facets.
 *
 * <p>The corners of a box-shaped face lie on one sphere, so the triangulation is often not unique.
 * A tiny fixed weight on each height picks one. The points themselves are not moved, so those on a
 * face stay on it, and no simplex is flat.
 */
public final class Delaunay {
  private static final int MAX_SIMPLICES = 500_000;

  /** Far above the rounding of a height, and far below any difference that is not a tie. */
  private static final double WEIGHT = 1e-7;

  /** Points that span less than this in some direction have no volume. */
  private static final double FLAT = 1e-7;

  /** A point lies beyond a facet if it is farther than this from its plane. */
  private static final double BEYOND = 1e-8;

  /** The least drop below a simplex's lifted plane that is not rounding. */
  private static final double BELOW = 1e-12;

  private final int n;
  private final WorkLimit effort;

  /** Each point in the cube, with a last coordinate of 1. */
  private final double[][] points;

  private final double[] heights;
  private final SplitMix64 weights = new SplitMix64(1);

  /** Of the simplex last measured: row i gives a point's i-th barycentric coordinate. */
  private double[][] barycentric;

  /** Of that simplex: how far each lifted point lies above its lifted plane. */
  private final double[] gaps;

  private Delaunay(double[][] given, WorkLimit effort) {
    this.n = given[0].length;
    this.effort = effort;
    this.points = new double[given.length][];
    this.heights = new double[given.length];
    this.gaps = new double[given.length];
    BoundingBox box = BoundingBox.around(given);
    for (int p = 0; p < given.length; p++) {
      double[] unit = box.toUnit(given[p]);
      heights[p] = Vectors.dot(unit, unit) + WEIGHT * weights.uniform();
      points[p] = Arrays.copyOf(unit, n + 1);
      points[p][n] = 1;
    }
  }

  /**
   * The simplices, each as the rising numbers of its points, sorted by these lists. There are none
   * if the points have no volume.
   */
  public static int[][] of(double[][] points, WorkLimit effort) {
    Delaunay method = new Delaunay(points, effort);
    int[] simplex = method.spanningSimplex();
    return simplex.length == 0 ? new int[0][] : method.walkFrom(method.sink(simplex));
  }

  /** Takes the point farthest from the span of those before, n times; none if that is flat. */
  private int[] spanningSimplex() {
    double[][] rests = new double[points.length][n];
    for (int p = 0; p < points.length; p++) {
      double[] point = points[p];
      Arrays.setAll(rests[p], j -> point[j] - points[0][j]);
    }
    int[] simplex = new int[n + 1];
    for (int i = 1; i <= n; i++) {
      double farthest = 0;
      for (int p = 0; p < points.length; p++) {
        double square = Vectors.dot(rests[p], rests[p]);
        if (square > farthest) {
          farthest = square;
          simplex[i] = p;
        }
      }
      if (farthest < FLAT * FLAT) {
        return new int[0];
      }
      double[] direction = rests[simplex[i]].clone();
      for (double[] rest : rests) {
        double share = Vectors.dot(rest, direction) / farthest;
        Arrays.setAll(rest, j -> rest[j] - share * direction[j]);
      }
    }
    return simplex;
  }

  /** The simplex method: lowers the lifted plane over an inner point until no point is below it. */
  private int[] sink(int[] simplex) {
    double[] inner = new double[n + 1];
    for (int p : simplex) {
      double weight = 1 + weights.uniform();
      Arrays.setAll(inner, j -> inner[j] + weight * points[p][j]);
    }
    while (true) {
      spend(points.length, Integer.MAX_VALUE, "vertices");
      measure(simplex);
      int lowest = 0;
      for (int p = 1; p < points.length; p++) {
        lowest = gaps[p] < gaps[lowest] ? p : lowest;
      }
      int leaving = gaps[lowest] < -BELOW ? leaving(inner, points[lowest]) : -1;
      if (leaving < 0) {
        Arrays.sort(simplex);
        return simplex;
      }
      simplex[leaving] = lowest;
    }
  }

  /** The vertex that an entering point can replace with the inner point staying inside, or -1. */
  private int leaving(double[] inner, double[] entering) {
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= n; i++) {
      double share = Vectors.dot(barycentric[i], entering);
      double ratio = Vectors.dot(barycentric[i], inner) / share;
      if (share > clearance(i) && ratio < least) {
        least = ratio;
        leaving = i;
      }
    }
    return leaving;
  }

  private int[][] walkFrom(int[] first) {
    Set<IntBuffer> found = new HashSet<>();
    Deque<int[]> open = new ArrayDeque<>();
    found.add(IntBuffer.wrap(first));
    open.add(first);
    while (!open.isEmpty()) {
      int[] simplex = open.remove();
      measure(simplex);
      for (int i = 0; i <= n; i++) {
        int[] neighbour = simplex.clone();
        neighbour[i] = across(i);
        Arrays.sort(neighbour);
        if (neighbour[0] >= 0 && found.add(IntBuffer.wrap(neighbour))) {
          open.add(neighbour);
          // Booked when found, not when walked, so that a hopeless case ends the sooner.
          spend(found.size(), MAX_SIMPLICES, "simplices");
        }
      }
    }
    return found.stream().sorted().map(IntBuffer::array).toArray(int[][]::new);
  }

  /** Books the measuring of one simplex and the search across its facets. */
  private void spend(int found, int mostFound, String things) {
    effort.spend((points.length + 4.0 * n) * (n + 1) * (n + 1), found, mostFound, things);
  }

  private void measure(int[] simplex) {
    Array2DRowRealMatrix columns = new Array2DRowRealMatrix(n + 1, n + 1);
    for (int i = 0; i <= n; i++) {
      columns.setColumn(i, points[simplex[i]]);
    }
    barycentric =
        new LUDecomposition(columns, Double.MIN_NORMAL).getSolver().getInverse().getData();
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
  }

  /** The size of the i-th barycentric coordinate at which a point is clear of that facet. */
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
