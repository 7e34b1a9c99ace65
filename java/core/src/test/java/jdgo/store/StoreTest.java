package jdgo.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 13, 700})
  void aTableKeepsItsRowsAcrossPages(int width) {
    Table table = new Table(new Arena(), width);
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < 30_000 / width; row++) {
      rows.add(random.doubles(width).toArray());
      table.write(table.addRow(), 0, rows.get(row));
    }
    double[] read = new double[width];
    for (int row = 0; row < rows.size(); row++) {
      table.read(row, 0, read);
      assertArrayEquals(rows.get(row), read);
    }
  }

  @Test
  void aPointSetNumbersPointsByTheirFirstArrival() {
    PointSet set = new PointSet(new Arena(), 2);
    Map<String, Integer> twin = new HashMap<>();
    for (int step = 0; step < 20_000; step++) {
      double[] point = {random.nextInt(100) / 3.0, random.nextInt(100)};
      String key = Arrays.toString(point);
      assertEquals(twin.getOrDefault(key, PointSet.ABSENT), set.find(point));
      twin.putIfAbsent(key, twin.size());
      assertEquals(twin.get(key), set.add(point));
    }
    assertEquals(set.add(new double[] {0.0, 0.5}), set.find(new double[] {-0.0, 0.5}));
  }

  @Test
  void aPointSetTellsApartTwoPointsOfOneHash() {
    // The second coordinate undoes what the first has done to the hash.
    long afterOne = Double.doubleToRawLongBits(1.0) * 0x9E3779B97F4A7C15L;
    double[] origin = {0, 0};
    double[] other = {1, Double.longBitsToDouble(afterOne ^ (afterOne >>> 32))};
    assertEquals(PointSet.hash(origin), PointSet.hash(other));

    PointSet set = new PointSet(new Arena(), 2);
    assertEquals(0, set.add(origin));
    assertEquals(1, set.add(other));
    assertEquals(0, set.find(origin));
  }
}
