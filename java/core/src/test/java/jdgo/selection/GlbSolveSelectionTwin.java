package jdgo.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import jdgo.partition.Geometry;
import jdgo.partition.Partition;

/**
 * A plain version of the diagonal and simplicial algorithms' selection: it scans all regions, and
 * finds the hull with a stack.
 */
final class GlbSolveSelectionTwin {
  private static final Comparator<double[]> RISING =
      Comparator.<double[]>comparingDouble(p -> p[0]).thenComparingDouble(p -> p[1]);

  private final Partition partition;
  private final double slack;
  private final boolean earliestOnly;
  private final boolean staysInWindow;

  /** Every size that a region has had, whose order gives the ranks. */
  private final NavigableSet<Double> sizes = new TreeSet<>();

  /** How often the scan has dropped its first point, and how often nothing was under the chord. */
  int firstPointsDropped;

  int emptyChords;

  GlbSolveSelectionTwin(
      Partition partition, double slack, boolean earliestOnly, boolean staysInWindow) {
    this.partition = partition;
    this.slack = slack;
    this.earliestOnly = earliestOnly;
    this.staysInWindow = staysInWindow;
  }

  private double size(int region) {
    return partition.groups().size(partition.group(region));
  }

  private double least(List<Integer> regions) {
    return regions.stream().mapToDouble(partition::value).min().getAsDouble();
  }

  List<Integer> select(double incumbent, double ep, IntUnaryOperator cutoff) {
    NavigableMap<Double, List<Integer>> groups = new TreeMap<>(Comparator.reverseOrder());
    for (int region = 0; region < partition.regions(); region++) {
      if (partition.group(region) != Partition.NONE) {
        groups.computeIfAbsent(size(region), size -> new ArrayList<>()).add(region);
      }
    }
    sizes.addAll(groups.keySet());
    double largest = groups.firstKey();
    double pivot = largest;
    double flattest = Double.POSITIVE_INFINITY;
    List<Integer> all = new ArrayList<>();
    for (List<Integer> group : groups.values()) {
      double least = least(group);
      double slope =
          ((least - incumbent) + Math.max(ep * Math.abs(incumbent), 1e-8)) / size(group.get(0));
      if (slope < flattest) {
        flattest = slope;
        pivot = size(group.get(0));
      }
      group.stream()
          .filter(region -> partition.value(region) - least <= 1e-12)
          .sorted(Comparator.comparingLong(partition::arrival))
          .limit(earliestOnly ? 1 : Long.MAX_VALUE)
          .forEach(all::add);
    }
    int width = cutoff.applyAsInt(sizes.subSet(pivot, largest).size());
    double smallest =
        sizes.headSet(largest, true).descendingSet().stream()
            .limit(width + 1L)
            .reduce(largest, Math::min);
    List<Integer> window =
        all.stream().filter(r -> size(r) >= smallest).collect(Collectors.toList());
    if (width <= 1) {
      return window;
    }
    double slope = (least(groups.get(largest)) - least(groups.get(pivot))) / (largest - pivot);
    double intercept = least(groups.get(pivot)) - slope * pivot;
    List<Integer> under = new ArrayList<>(window);
    under.removeIf(r -> !(partition.value(r) <= (slope * size(r) + intercept) + slack));
    emptyChords += under.isEmpty() ? 1 : 0;
    return hull(!under.isEmpty() ? under : staysInWindow ? window : all);
  }

  private double[] point(int region) {
    return new double[] {
      Geometry.round(size(region), 1e12), Geometry.round(partition.value(region), 1e12) + 0.0
    };
  }

  private List<Integer> hull(List<Integer> regions) {
    NavigableSet<double[]> distinct = new TreeSet<>(RISING);
    regions.forEach(region -> distinct.add(point(region)));
    double[][] points = distinct.toArray(new double[0][]);
    double[][] stack = new double[points.length][];
    int height = 0;
    int next = 0;
    while (next < points.length) {
      int before = height;
      while (height >= 2 && turn(stack[height - 2], stack[height - 1], points[next]) < 0) {
        height--;
      }
      while (height == 1 && before > 1 && turn(distinct.last(), stack[0], points[next]) < 0) {
        stack[0] = points[next++];
        firstPointsDropped++;
      }
      stack[height++] = points[next++];
    }
    distinct.clear();
    distinct.addAll(Arrays.asList(stack).subList(0, height));
    return regions.stream().filter(r -> distinct.contains(point(r))).collect(Collectors.toList());
  }

  private static double turn(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }
}
