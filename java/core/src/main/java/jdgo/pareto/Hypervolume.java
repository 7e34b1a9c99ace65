package jdgo.pareto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The volume that points dominate, up to a reference point, by slicing along the last objective.
 * Each slice keeps only its nondominated points. It is meant for the neighbours of one point: for a
 * whole front, add up {@link NondominatedSet#gain}.
 */
final class Hypervolume {
  private Hypervolume() {}

  /** The volume of points that do not exceed the reference. It reorders the list. */
  static double of(List<double[]> points, double[] reference) {
    return of(points, reference, reference.length - 1);
  }

  private static double of(List<double[]> points, double[] reference, int last) {
    points.sort(Comparator.comparingDouble(point -> point[last]));
    if (last == 1) {
      return area(points, reference);
    }
    List<double[]> slice = new ArrayList<>();
    double volume = 0;
    double section = 0;
    boolean changed = false;
    for (int i = 0; i < points.size(); i++) {
      changed |= insert(slice, points.get(i), last);
      double top = i + 1 < points.size() ? points.get(i + 1)[last] : reference[last];
      double height = top - points.get(i)[last];
      if (changed && height > 0) {
        section = of(slice, reference, last - 1);
        changed = false;
      }
      volume += section * height;
    }
    return volume;
  }

  private static double area(List<double[]> sorted, double[] reference) {
    double area = 0;
    double edge = reference[0];
    for (double[] point : sorted) {
      if (point[0] < edge) {
        area += (edge - point[0]) * (reference[1] - point[1]);
        edge = point[0];
      }
    }
    return area;
  }

  /** Adds a point to a slice unless it is dominated in the first {@code count} objectives. */
  private static boolean insert(List<double[]> slice, double[] point, int count) {
    for (double[] other : slice) {
      if (isAtMost(other, point, count)) {
        return false;
      }
    }
    slice.removeIf(other -> isAtMost(point, other, count));
    return slice.add(point);
  }

  private static boolean isAtMost(double[] a, double[] b, int count) {
    for (int k = 0; k < count; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }
}
