package jdgo.ranking;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jdgo.partition.Geometry;
import jdgo.partition.Partition;

/** Centres in one group of a fake partition, with a brute-force search for the nearest. */
final class Dots {
  final List<double[]> centres = new ArrayList<>();
  final Set<Integer> inGroup = new HashSet<>();

  /** How often the partition has been asked for a centre. */
  long loads;

  int add(double[] centre) {
    inGroup.add(centres.size());
    centres.add(centre);
    return centres.size() - 1;
  }

  double distance(double[] reference, double sign, int region) {
    return sign * Geometry.distance(reference, centres.get(region));
  }

  /** The regions at the least distance, unless that is beyond the limit. */
  TreeSet<Integer> nearest(double[] reference, double sign, double limit) {
    TreeSet<Integer> nearest = new TreeSet<>();
    double least = limit;
    for (int region : inGroup) {
      double distance = distance(reference, sign, region);
      if (distance < least) {
        nearest.clear();
        least = distance;
      }
      if (distance == least) {
        nearest.add(region);
      }
    }
    return nearest;
  }

  /** Answers the three questions that an index asks of a partition. */
  Partition partition(int n) {
    return (Partition)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Partition.class},
            (self, method, arguments) -> {
              if (method.getName().equals("centre")) {
                loads++;
                System.arraycopy(centres.get((Integer) arguments[0]), 0, arguments[1], 0, n);
                return null;
              }
              if (method.getName().equals("group")) {
                return inGroup.contains(arguments[0]) ? 0 : Partition.NONE;
              }
              return n;
            });
  }
}
