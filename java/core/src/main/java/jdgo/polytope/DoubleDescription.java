package jdgo.polytope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;

/**
 * The vertices of a box cut by half-spaces, by Motzkin's double description method: begin with a
 * simplex around the box, and let each row cut the edges that it crosses. Whether two vertices
 * share an edge is read from the rows that they lie on, so any number of rows may meet in a vertex.
 * The work is done in the box's unit cube.
 */
final class DoubleDescription {
  private static final int MAX_VERTICES = 20_000;

  /** A vertex this near to a row, in the unit cube, lies on it. */
  private static final double NEAR = 1e-10;

  /** The rounding error of a row, as a fraction of its magnitude. */
  private static final double NOISE = 1e-14;

  /** A larger correction of a vertex is rejected: it comes from nearly parallel rows. */
  private static final double MAX_CORRECTION = 1e-9;

  private final BoundingBox box;
  private final int n;
  private final WorkLimit work;

  /** The lower bounds, the given rows and the upper bounds; then the simplex's slanted facet. */
  private final List<HalfSpace> rows = new ArrayList<>();

  private final int words;
  private List<Vertex> vertices = new ArrayList<>();

  private static final class Vertex {
    final double[] unit;

    /** A bit for each row that it lies on. Rows that cut nothing off are left out. */
    final long[] tight;

    /** How far it lies beyond the row being added. */
    double excess;

    Vertex(double[] unit, long[] tight) {
      this.unit = unit;
      this.tight = tight;
    }

    void putOn(int row) {
      tight[row / Long.SIZE] |= 1L << row;
    }

    boolean isOn(int row) {
      return (tight[row / Long.SIZE] & (1L << row)) != 0;
    }
  }

  private DoubleDescription(List<HalfSpace> given, BoundingBox box, WorkLimit work) {
    this.box = box;
    this.n = box.dimension();
    this.work = work;
    for (int j = 0; j < n; j++) {
      rows.add(new HalfSpace(along(j, -1), -box.lower[j]));
    }
    rows.addAll(given);
    for (int j = 0; j < n; j++) {
      rows.add(new HalfSpace(along(j, 1), box.upper[j]));
    }
    this.words = rows.size() / Long.SIZE + 1;
  }

  /** The vertices, in no order; none if the region is empty. */
  static double[][] vertices(List<HalfSpace> rows, BoundingBox box, WorkLimit work) {
    DoubleDescription method = new DoubleDescription(rows, box, work);
    method.beginWithSimplex();
    for (int row = box.dimension(); row < method.rows.size(); row++) {
      method.cut(row);
    }
    return method.vertices.stream().map(method::toBoxUnits).toArray(double[][]::new);
  }

  private double[] along(int axis, double length) {
    double[] vector = new double[n];
    vector[axis] = length;
    return vector;
  }

  private void beginWithSimplex() {
    for (int apex = 0; apex <= n; apex++) {
      Vertex vertex = new Vertex(apex < n ? along(apex, n + 1) : new double[n], new long[words]);
      for (int facet = 0; facet <= n; facet++) {
        if (facet != apex) {
          vertex.putOn(facet < n ? facet : rows.size());
        }
      }
      vertices.add(vertex);
    }
  }

  /** A row's greatest coefficient in the unit cube, or 1 if it has none. */
  private double scale(HalfSpace row) {
    double scale = 0;
    for (int j = 0; j < n; j++) {
      scale = Math.max(scale, Math.abs(row.a[j] * box.width(j)));
    }
    return scale == 0 ? 1 : scale;
  }

  private double[] normal(HalfSpace row) {
    double scale = scale(row);
    double[] normal = new double[n];
    Arrays.setAll(normal, j -> row.a[j] * box.width(j) / scale);
    return normal;
  }

  private void cut(int index) {
    HalfSpace row = rows.get(index);
    double[] normal = normal(row);
    double offset = row.residual(box.lower) / scale(row);
    boolean isBound = index >= rows.size() - n;
    double tolerance = NEAR + (isBound ? 0 : NOISE * row.magnitude(box) / scale(row));
    List<Vertex> inside = new ArrayList<>();
    List<Vertex> outside = new ArrayList<>();
    List<Vertex> on = new ArrayList<>();
    for (Vertex vertex : vertices) {
      vertex.excess = Vectors.dot(normal, vertex.unit) + offset;
      (vertex.excess > tolerance ? outside : vertex.excess < -tolerance ? inside : on).add(vertex);
    }
    if (outside.isEmpty()) {
      return;
    }
    for (Vertex far : outside) {
      double steps = inside.size();
      for (Vertex near : inside) {
        if (sharedRows(near, far) >= n - 1) {
          steps += vertices.size();
          addCrossing(near, far, on);
        }
      }
      work.spend(steps * words, inside.size() + on.size(), MAX_VERTICES, "vertices");
    }
    on.forEach(vertex -> vertex.putOn(index));
    inside.addAll(on);
    vertices = inside;
  }

  private int sharedRows(Vertex one, Vertex other) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(one.tight[word] & other.tight[word]);
    }
    return count;
  }

  /** Two vertices are the ends of an edge unless a third lies on all the rows that they share. */
  private void addCrossing(Vertex near, Vertex far, List<Vertex> crossings) {
    long[] shared = new long[words];
    Arrays.setAll(shared, word -> near.tight[word] & far.tight[word]);
    int holders = 0;
    for (Vertex vertex : vertices) {
      int word = 0;
      while (word < words && (shared[word] & ~vertex.tight[word]) == 0) {
        word++;
      }
      if (word == words && ++holders > 2) {
        return;
      }
    }
    double fraction = near.excess / (near.excess - far.excess);
    double[] unit = new double[n];
    Arrays.setAll(unit, j -> near.unit[j] + fraction * (far.unit[j] - near.unit[j]));
    crossings.add(new Vertex(unit, shared));
  }

  /**
   * A vertex in the box's units. One Newton step on its rows removes the rounding error that the
   * cuts accumulated.
   */
  private double[] toBoxUnits(Vertex vertex) {
    double[] x = new double[n];
    Arrays.setAll(x, j -> box.lower[j] + box.width(j) * vertex.unit[j]);
    List<HalfSpace> tight = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      if (vertex.isOn(row)) {
        tight.add(rows.get(row));
      }
    }
    work.spend((double) tight.size() * n * n, vertices.size(), MAX_VERTICES, "vertices");
    double[] step = correction(tight, x);
    for (int j = 0; j < n; j++) {
      boolean onUpper = vertex.isOn(rows.size() - n + j);
      double free = box.clamp(j, x[j] - box.width(j) * step[j]);
      x[j] = vertex.isOn(j) ? box.lower[j] : onUpper ? box.upper[j] : free;
    }
    return x;
  }

  private double[] correction(List<HalfSpace> tight, double[] x) {
    double[][] normals = tight.stream().map(this::normal).toArray(double[][]::new);
    double[] misses = tight.stream().mapToDouble(row -> row.residual(x) / scale(row)).toArray();
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(normals, false), NOISE).getSolver();
    if (tight.size() >= n && solver.isNonSingular()) {
      double[] step = solver.solve(new ArrayRealVector(misses, false)).toArray();
      if (Arrays.stream(step).allMatch(part -> Math.abs(part) <= MAX_CORRECTION)) {
        return step;
      }
    }
    return new double[n];
  }
}
