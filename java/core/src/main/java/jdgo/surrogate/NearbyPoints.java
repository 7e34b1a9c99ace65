package jdgo.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jdgo.evaluation.Archive;
import jdgo.evaluation.RunContext;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;

/** The evaluated points near a place in the unit cube, and the quadratics that interpolate them. */
public final class NearbyPoints {
  /**
   * So many of the archive's nearest points are taken, from the prior and so many of the latest
   * rows.
   */
  private static final int NEAREST = 400;

  private static final int LATEST = 2000;

  /**
   * A point is left out if it is this near to a chosen one, as a fraction of its distance from the
   * centre.
   */
  private static final double REDUNDANT = 0.02;

  /** The weight of smoothness against exact interpolation. It grows with a point's distance. */
  private static final double RIDGE = 1e-8;

  private static final class Point {
    final double[] unit;
    final double value;
    double distance;

    Point(double[] unit, double value) {
      this.unit = unit;
      this.value = value;
    }
  }

  private final List<Point> points = new ArrayList<>();

  /**
   * The archive's points with values that are nearest to {@code centre}, also those outside the
   * bounds.
   */
  public NearbyPoints(RunContext run, double[] centre) {
    Archive archive = run.evaluator().archive();
    double[] x = run.space().newPoint();
    int skipTo = Math.max(archive.priorRows(), archive.size() - LATEST);
    for (int row = archive.priorRows() > 0 ? 0 : skipTo;
        row < archive.size();
        row = row + 1 == archive.priorRows() ? skipTo : row + 1) {
      double[] unit = new double[centre.length];
      archive.point(row, x);
      if (run.space().locate(x, unit)) {
        add(unit, archive.value(row));
      }
    }
    sortFrom(centre);
    points.subList(Math.min(NEAREST, points.size()), points.size()).clear();
  }

  /** The number of points. */
  public int size() {
    return points.size();
  }

  /** Adds a point, unless its value is +Inf. */
  public void add(double[] unit, double value) {
    if (value < Double.POSITIVE_INFINITY) {
      points.add(new Point(unit, value));
    }
  }

  private void sortFrom(double[] centre) {
    points.forEach(point -> point.distance = Geometry.distance(point.unit, centre));
    points.sort(Comparator.comparingDouble(point -> point.distance));
  }

  /** Up to {@code count} of the nearest points, without the centre and without near duplicates. */
  private List<Point> choose(double[] centre, double radius, int count) {
    sortFrom(centre);
    List<Point> chosen = new ArrayList<>();
    for (Point point : points) {
      double apart = REDUNDANT * Math.max(point.distance, radius / 10);
      if (chosen.size() < count
          && point.distance > apart
          && chosen.stream()
              .noneMatch(
                  other ->
                      point.distance - other.distance < apart
                          && Geometry.distance(other.unit, point.unit) < apart)) {
        chosen.add(point);
      }
    }
    return chosen;
  }

  /**
   * The quadratic of the step from {@code centre} that has {@code value} there, passes through the
   * nearest points, and whose Hessian is closest to {@code previous}. Empty if they span too
   * little.
   */
  public Optional<Quadratic> interpolate(
      double[] centre, double value, double radius, int count, double[][] previous) {
    List<Point> chosen = choose(centre, radius, count - 1);
    int n = centre.length;
    int m = chosen.size();
    if (m < n) {
      return Optional.empty();
    }
    Quadratic model = new Quadratic(n);
    Arrays.setAll(model.hessian, i -> previous[i].clone());
    // Each equation is divided by the square of its point's distance, which balances the system.
    double[][] directions = new double[m][n];
    double[][] system = new double[m + n][m + n];
    double[] right = new double[m + n];
    for (int i = 0; i < m; i++) {
      Point point = chosen.get(i);
      double[] direction = directions[i];
      Vectors.subtract(point.unit, centre, direction);
      right[i] = (point.value - value - model.value(direction)) / (point.distance * point.distance);
      Arrays.setAll(direction, j -> direction[j] / point.distance);
      for (int k = 0; k <= i; k++) {
        double cosine = Vectors.dot(direction, directions[k]);
        system[i][k] = cosine * cosine / 2;
        system[k][i] = system[i][k];
      }
      system[i][i] += RIDGE * (1 + point.distance * point.distance / (radius * radius));
      for (int j = 0; j < n; j++) {
        system[i][m + j] = direction[j] * radius / point.distance;
        system[m + j][i] = system[i][m + j];
      }
    }
    return LinearAlgebra.solve(system, right)
        .filter(solution -> Double.isFinite(Vectors.largest(solution)))
        .map(
            solution -> {
              Arrays.setAll(model.gradient, j -> solution[m + j] * radius);
              for (int i = 0; i < m; i++) {
                for (int j = 0; j < n; j++) {
                  Vectors.add(model.hessian[j], solution[i] * directions[i][j], directions[i]);
                }
              }
              return model;
            });
  }

  /**
   * A unit vector at right angles to the steps from {@code centre} to the points within {@code
   * reach}; null if those span the space. A step counts if it leaves the others' span by {@code
   * least}.
   */
  public double[] missingDirection(double[] centre, double reach, double least) {
    sortFrom(centre);
    int n = centre.length;
    List<double[]> basis = new ArrayList<>();
    for (int i = 0; i < points.size() && points.get(i).distance <= reach && basis.size() < n; i++) {
      double[] step = new double[n];
      Vectors.subtract(points.get(i).unit, centre, step);
      if (orthonormalize(step, basis) >= least) {
        basis.add(step);
      }
    }
    for (int j = 0; j < n && basis.size() < n; j++) {
      double[] axis = new double[n];
      axis[j] = 1;
      if (orthonormalize(axis, basis) > 0.9 / Math.sqrt(n)) {
        return axis;
      }
    }
    return null;
  }

  /**
   * Makes a vector orthogonal to a basis and of length 1. Returns the length that remained of it.
   */
  private static double orthonormalize(double[] vector, List<double[]> basis) {
    basis.forEach(known -> Vectors.add(vector, -Vectors.dot(known, vector), known));
    double length = Vectors.norm(vector);
    Arrays.setAll(vector, j -> vector[j] / length);
    return length;
  }
}
