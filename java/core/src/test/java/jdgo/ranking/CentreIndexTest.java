package jdgo.ranking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import jdgo.store.Arena;
import jdgo.store.Heap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CentreIndexTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final Dots dots = new Dots();

  @ParameterizedTest
  @CsvSource({
    "tree, 1, 1",
    "tree, 2, 1",
    "tree, 5, 1",
    "tree, 1, -1",
    "tree, 2, -1",
    "tree, 5, -1",
    "list, 1, 1",
    "list, 5, 1",
    "list, 2, -1",
    "columns, 5, 1",
    "columns, 3, -1",
    "off-heap columns, 5, 1",
    "off-heap list, 5, 1",
    "off-heap list, 300, 1"
  })
  void extractsWhatAScanFinds(String kind, int n, double sign) {
    try (Arena arena = new Arena()) {
      arena.leaveHeapAt(kind.startsWith("off-heap") ? 0 : Long.MAX_VALUE);
      ReferenceDistance metric = new ReferenceDistance(dots.partition(n), sign);
      NearestQuery query = new NearestQuery(metric);
      CentreIndex index =
          kind.equals("tree")
              ? new CentreTree(metric, query, arena)
              : kind.endsWith("columns")
                  ? new CentreColumns(metric, query, arena)
                  : new CentreList(metric, query, arena);
      SplittableRandom random = new SplittableRandom(n);
      // The second pass begins on an index that has given its memory back.
      for (int pass = 0; pass < 2; pass++) {
        for (int round = 0; round < Math.min(300, 6000 / n); round++) {
          for (int count = random.nextInt(round % 20 == 0 ? 200 : 3); count > 0; count--) {
            add(index, gridPoint(random, n));
          }
          dots.inGroup.remove(random.nextInt(dots.centres.size() + 1));
          double limit = random.nextBoolean() ? FAR : sign * random.nextDouble();
          extract(index, gridPoint(random, n), limit);
        }
        index.drain(
            region -> {
              assertArrayEquals(dots.centres.get(region), metric.centre);
              dots.inGroup.remove(region);
            });
        assertEquals(0, dots.inGroup.size());
        assertEquals(0, index.size());
      }
    }
  }

  /** From near the middle of a ring, boxes alone would rule out almost none of it. */
  @Test
  void aTreeReadsLittleOfARingAroundTheReferencePoint() {
    ReferenceDistance metric = new ReferenceDistance(dots.partition(2), 1);
    metric.follow(unit -> System.arraycopy(onCircle(0, 0), 0, unit, 0, 2));
    CentreIndex tree = new CentreTree(metric, new NearestQuery(metric), new Arena());
    int count = 4000;
    for (int k = 0; k < count; k++) {
      add(tree, onCircle(0.4, k));
    }

    long work = 0;
    for (int k = 0; k < count; k++) {
      work += extract(tree, onCircle(1e-3, 0.37 * k), FAR);
    }

    assertEquals(0, tree.size());
    assertTrue(work < 400L * count, "rows read: " + work);
  }

  /** After a long jump, the updated squares have errors far above the squares of the cluster. */
  @ParameterizedTest
  @CsvSource({"1, 1e-9", "1, 1e-14", "-1, 1e-14", "1, 1e-6"})
  void columnsFindTheNearestInATinyClusterAfterLongJumps(double sign, double width) {
    ReferenceDistance metric = new ReferenceDistance(dots.partition(3), sign);
    CentreIndex columns = new CentreColumns(metric, new NearestQuery(metric), new Arena());
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 1500; k++) {
      add(columns, random.doubles(3, 0.3, 0.3 + width).toArray());
    }
    double[] reference = {0.3, 0.3, 0.3};
    for (int round = 0; round < 200; round++) {
      reference[round % 3] = 0.3 + (round % 40 == 0 ? 0.6 : width) * random.nextDouble();
      // Near ties come out too, so the test is of the first region alone.
      Heap heap = new Heap(new Arena());
      metric.follow(unit -> System.arraycopy(reference, 0, unit, 0, 3));
      columns.extract(0, FAR, heap);
      int nearest = dots.nearest(reference, sign, FAR).last();
      assertEquals(nearest, heap.top());
      assertEquals(dots.distance(reference, sign, nearest), heap.topKey());
      for (; !heap.isEmpty(); heap.pop()) {
        dots.inGroup.remove(heap.top());
      }
    }
  }

  private static double[] onCircle(double radius, double angle) {
    return new double[] {0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)};
  }

  private void add(CentreIndex index, double[] centre) {
    int region = dots.add(centre);
    index.metric.load(region);
    index.add(region);
  }

  private long extract(CentreIndex index, double[] reference, double limit) {
    Heap heap = new Heap(new Arena());
    index.metric.follow(unit -> System.arraycopy(reference, 0, unit, 0, reference.length));
    long work = index.extract(0, limit, heap);
    Set<Integer> extracted = new HashSet<>();
    for (; !heap.isEmpty(); heap.pop()) {
      assertEquals(dots.distance(reference, index.metric.sign, heap.top()), heap.topKey());
      extracted.add(heap.top());
    }
    assertEquals(dots.nearest(reference, index.metric.sign, limit), extracted);
    dots.inGroup.removeAll(extracted);
    return work;
  }

  /** Sixty-fourths give exact distances, and many ties. */
  private static double[] gridPoint(SplittableRandom random, int n) {
    return random.ints(n, 0, 64).mapToDouble(k -> k / 64.0).toArray();
  }
}
