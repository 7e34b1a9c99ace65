package jdgo.pareto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NondominatedSetTest {
  private static final int SIDE = 12;

  static boolean isAtMost(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(k -> a[k] <= b[k]);
  }

  /** On a grid there are many ties, and the hypervolume is a count of cells. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void agreesWithCountingOnAGrid(int m) {
    Random random = new Random(m);
    NondominatedSet<double[]> set = new NondominatedSet<>(f -> f);
    List<double[]> all = new ArrayList<>();
    double[] reference = new double[m];
    double[] ones = new double[m];
    Arrays.fill(reference, SIDE);
    Arrays.fill(ones, 1);
    double volume = 0;
    while (all.size() < 600) {
      double[] f = random.ints(m, 0, SIDE + 2).asDoubleStream().toArray();
      if (Arrays.stream(f).sum() >= m * SIDE / 2.0 - all.size() / 200.0) {
        volume += set.gain(f, reference, ones, Collections.emptyList());
        assertEquals(all.stream().noneMatch(other -> isAtMost(other, f)), set.add(f));
        all.add(f);
      }
    }
    List<double[]> members = set.members();
    assertTrue(
        all.stream().allMatch(f -> members.stream().anyMatch(member -> isAtMost(member, f))));
    for (double[] member : members) {
      assertTrue(all.stream().noneMatch(f -> isAtMost(f, member) && !Arrays.equals(f, member)));
    }
    long cells =
        IntStream.range(0, (int) StrictMath.pow(SIDE, m))
            .mapToObj(
                cell ->
                    IntStream.range(0, m)
                        .mapToDouble(k -> Math.floor(cell / StrictMath.pow(SIDE, k)) % SIDE)
                        .toArray())
            .filter(cell -> members.stream().anyMatch(member -> isAtMost(member, cell)))
            .count();
    assertEquals((double) cells, volume);
  }

  /**
   * Every point stays on the front, and they come in order: the worst case for a list or a plain
   * tree.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void looksAtFewMembersForEachInsertion(int m) {
    long[] looks = {0};
    NondominatedSet<double[]> set =
        new NondominatedSet<>(
            f -> {
              looks[0]++;
              return f;
            });
    int count = 10_000;
    Random random = new Random(m);
    for (int i = 0; i < count; i++) {
      double[] f = random.doubles(m).toArray();
      f[0] = (double) i / count;
      f[m - 1] = -Arrays.stream(f, 0, m - 1).sum();
      set.add(f);
    }
    assertEquals(count, set.size());
    assertTrue(looks[0] < 0.2 * count * count, looks[0] + " looks");
  }
}
