package jdgo.polytope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

class PolytopeTest {
  private static final int SEEDS = Integer.getInteger("seeds", 120);

  private static WorkLimit work() {
    return new WorkLimit(() -> {});
  }

  private static double[] filled(int n, double value) {
    double[] values = new double[n];
    Arrays.fill(values, value);
    return values;
  }

  private static BoundingBox cube(int n, double lower, double upper) {
    return new BoundingBox(filled(n, lower), filled(n, upper));
  }

  /**
   * Rows that keep 0 inside. Small integer coefficients give many degenerate, duplicate and
   * redundant rows.
   */
  private static List<HalfSpace> rows(int n, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<HalfSpace> rows = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      boolean integral = seed % 3 > 0;
      double[] a =
          integral
              ? random.ints(n, -1, 3).asDoubleStream().toArray()
              : random.doubles(n, -1, 1).toArray();
      double b = integral ? random.nextInt(1, 4) : random.nextDouble(0.2, 1);
      rows.add(new HalfSpace(a, b));
      if (random.nextInt(4) == 0) {
        rows.add(new HalfSpace(MathArrays.scale(0.1, a), 0.1 * b));
      }
    }
    return rows;
  }

  /** Solves every choice of n rows of the region in [-1, 1]^n. */
  private static List<double[]> bruteForce(int n, List<HalfSpace> given) {
    List<HalfSpace> rows = new ArrayList<>(given);
    for (int bound = 0; bound < 2 * n; bound++) {
      double[] a = new double[n];
      a[bound / 2] = bound % 2 == 0 ? 1 : -1;
      rows.add(new HalfSpace(a, 1));
    }
    List<double[]> vertices = new ArrayList<>();
    for (int choice = 0; choice < 1 << rows.size(); choice++) {
      if (Integer.bitCount(choice) == n) {
        int bits = choice;
        int[] chosen = IntStream.range(0, rows.size()).filter(i -> (bits >> i & 1) == 1).toArray();
        double[][] a = Arrays.stream(chosen).mapToObj(i -> rows.get(i).a).toArray(double[][]::new);
        double[] b = Arrays.stream(chosen).mapToDouble(i -> rows.get(i).b).toArray();
        DecompositionSolver solver =
            new LUDecomposition(MatrixUtils.createRealMatrix(a)).getSolver();
        if (solver.isNonSingular()) {
          double[] x = solver.solve(new ArrayRealVector(b)).toArray();
          if (rows.stream().allMatch(row -> row.residual(x) < 1e-10) && !has(vertices, x)) {
            vertices.add(x);
          }
        }
      }
    }
    return vertices;
  }

  private static boolean has(List<double[]> points, double[] x) {
    return points.stream().anyMatch(point -> MathArrays.distance(point, x) < 1e-10);
  }

  /** The simplex's vertices as columns, over a row of ones. */
  private static LUDecomposition frame(double[][] points, int[] simplex) {
    int n = simplex.length - 1;
    double[][] columns = new double[n + 1][n + 1];
    for (int j = 0; j <= n; j++) {
      for (int i = 0; i <= n; i++) {
        columns[j][i] = j < n ? points[simplex[i]][j] : 1;
      }
    }
    return new LUDecomposition(MatrixUtils.createRealMatrix(columns));
  }

  private static double volume(List<HalfSpace> rows, BoundingBox box) {
    double[][] points = Vertices.of(rows, box, work());
    return Arrays.stream(Delaunay.of(points, work()))
            .mapToDouble(simplex -> Math.abs(frame(points, simplex).getDeterminant()))
            .sum()
        / CombinatoricsUtils.factorial(box.dimension());
  }

  @Test
  void verticesAreThoseOfBruteForce() {
    for (int seed = 0; seed < SEEDS; seed++) {
      int n = 1 + seed % 4;
      List<double[]> expected = bruteForce(n, rows(n, seed));

      double[][] found = Vertices.of(rows(n, seed), cube(n, -1, 1), work());

      assertEquals(expected.size(), found.length, "seed " + seed);
      assertTrue(Arrays.stream(found).allMatch(x -> has(expected, x)), "seed " + seed);
    }
  }

  @Test
  void volumesOnBothSidesOfARowAddUpToTheWhole() {
    for (int seed = 0; seed < SEEDS; seed++) {
      int n = 1 + seed % 5;
      List<HalfSpace> kept = new ArrayList<>();
      double cutOff = 0;
      for (HalfSpace row : rows(n, seed)) {
        kept.add(new HalfSpace(MathArrays.scale(-1, row.a), -row.b));
        cutOff +=
            Vertices.of(kept, cube(n, -1, 1), work()).length == 0
                ? 0
                : volume(kept, cube(n, -1, 1));
        kept.set(kept.size() - 1, row);
      }
      assertEquals(1 << n, cutOff + volume(kept, cube(n, -1, 1)), 1e-9, "seed " + seed);
    }
  }

  @Test
  void noSimplexIsFlatOrHasAVertexInItsSphere() {
    for (int seed = 0; seed < SEEDS; seed++) {
      int n = 1 + seed % 4;
      double[][] vertices = Vertices.of(rows(n, seed), cube(n, -1, 1), work());
      double[][] points =
          Arrays.stream(vertices)
              .map(BoundingBox.around(vertices)::toUnit)
              .toArray(double[][]::new);
      for (int[] simplex : Delaunay.of(vertices, work())) {
        LUDecomposition frame = frame(points, simplex);
        assertTrue(Math.abs(frame.getDeterminant()) > 1e-11, "seed " + seed);
        double[] heights =
            Arrays.stream(simplex).mapToDouble(p -> Vectors.dot(points[p], points[p])).toArray();
        for (double[] point : points) {
          ArrayRealVector barycentric =
              new ArrayRealVector(frame.getSolver().solve(new ArrayRealVector(point).append(1)));
          double power = Vectors.dot(point, point) - Vectors.dot(heights, barycentric.toArray());
          assertTrue(power > -1e-6 * barycentric.getL1Norm(), "seed " + seed);
        }
      }
    }
  }

  @Test
  void aPyramidHasOneApexHoweverSmallItIsInItsBox() {
    for (double halfWidth : new double[] {1, 1e6, 1e15}) {
      List<HalfSpace> rows = new ArrayList<>();
      rows.add(new HalfSpace(new double[] {0, 0, 0, -1}, 0));
      for (int side = 0; side < 6; side++) {
        double[] a = {0, 0, 0, 1};
        a[side / 2] = side % 2 == 0 ? 1 : -1;
        rows.add(new HalfSpace(a, 1));
      }

      assertEquals(9, Vertices.of(rows, cube(4, -halfWidth, halfWidth), work()).length);
      assertEquals(2, volume(rows, cube(4, -halfWidth, halfWidth)), 1e-12);
    }
  }

  @Test
  void aSimplexInManyDimensionsNeverMeetsTheCornersOfItsBox() {
    List<HalfSpace> rows = Arrays.asList(new HalfSpace(filled(40, 1), 1));

    double[][] vertices = Vertices.of(rows, cube(40, 0, 1), work());

    assertEquals(41, vertices.length);
    assertEquals(1, Delaunay.of(vertices, work()).length);
  }

  @Test
  void tooManyVerticesEndTheAttempt() {
    List<HalfSpace> rows = Arrays.asList(new HalfSpace(filled(30, 1), 15));

    assertThrows(WorkLimit.Exceeded.class, () -> Vertices.of(rows, cube(30, 0, 1), work()));
  }

  @Test
  void aHalfSpaceKnowsItsResidualsInABox() {
    HalfSpace row = new HalfSpace(new double[] {2, -3}, -1);
    BoundingBox box = new BoundingBox(new double[] {-5, 1}, new double[] {4, 2});

    assertEquals(2 * 4 - 3 * 1 + 1, row.greatestResidual(box));
    assertEquals(2 * 5 + 3 * 2 + 1, row.magnitude(box));
  }

  @Test
  void aWorkLimitAddsUpItsStepsAndCanBeInterrupted() {
    int[] checks = {0};
    WorkLimit work = new WorkLimit(() -> checks[0]++);
    work.spend(1.5e9, 10, 10, "corners");

    assertThrows(WorkLimit.Exceeded.class, () -> work.spend(1.5e9, 0, 10, "corners"));
    assertThrows(
        WorkLimit.Exceeded.class, () -> new WorkLimit(() -> {}).spend(0, 11, 10, "corners"));
    assertEquals(2, checks[0]);
  }
}
