package jdgo.ranking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import jdgo.partition.Partition;
import jdgo.store.Arena;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceRankingTest {
  private final Dots dots = new Dots();
  private final SplittableRandom random = new SplittableRandom(1);
  private double[] reference;
  private double sign;
  private DistanceRanking ranking;

  private void begin(int n, double signOfDistance) {
    reference = new double[n];
    sign = signOfDistance;
    ReferencePoint moving = unit -> System.arraycopy(reference, 0, unit, 0, n);
    ranking =
        sign > 0
            ? new DistanceRanking(dots.partition(n), new Arena(), moving, 1)
            : new DistanceRanking(dots.partition(n), new Arena(), moving, -1);
  }

  /** A grid of sevenths gives distances that tie, and others that differ by rounding alone. */
  private double[] gridPoint(double corner, double width) {
    return random.ints(reference.length, 0, 29).mapToDouble(k -> corner + width * k / 28).toArray();
  }

  private void takeTheLeader() {
    ranking.refresh();
    int leader = dots.nearest(reference, sign, Double.POSITIVE_INFINITY).last();
    double least = dots.distance(reference, sign, leader);
    double limit = least * random.nextDouble(0.9, 1.1);
    double answer = ranking.leastBelow(0, limit);
    assertTrue(least < limit ? answer == least : answer >= limit);
    assertEquals(leader, ranking.leader(0));
    dots.inGroup.remove(leader);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0, 1",
    "2, 1, 0, 1",
    "2, -1, 0, 1",
    "3, 1, 0.3, 1e-14",
    "3, -1, 0.3, 1e-9",
    "8, 1, 0, 1",
    "2, 1, 0, 1e-160"
  })
  void followsAReferencePointThatJumpsSettlesAndRests(
      int n, double sign, double corner, double width) {
    begin(n, sign);
    double[] home = gridPoint(corner, width);
    for (int round = 0; round < 900; round++) {
      for (int count = round % 300 == 0 ? 300 : random.nextInt(4); count > 0; count--) {
        ranking.arrive(dots.add(gridPoint(corner, width)), 0);
      }
      dots.inGroup.remove(random.nextInt(4 * dots.centres.size()));
      int phase = round / 75 % 4;
      if (phase == 0) {
        reference = gridPoint(corner, width);
      } else if (phase < 3) {
        double step = width * (phase == 1 ? Math.pow(0.6, round % 75) : 0.01);
        Arrays.setAll(reference, j -> home[j] + step * random.nextDouble());
      }
      takeTheLeader();
    }
    dots.inGroup.clear();
    assertEquals(Partition.NONE, ranking.leader(0));
  }

  /** Each load misses the cache, so their number is the cost. */
  @ParameterizedTest
  @CsvSource({"2, 0", "2, 1e-6", "2, 1", "10, 0", "10, 1e-6", "10, 1"})
  void loadsEachCentreOnlyAFewTimes(int n, double step) {
    begin(n, 1);
    int count = 1500;
    for (int k = 0; k < count; k++) {
      ranking.arrive(dots.add(random.doubles(n).toArray()), 0);
    }

    for (int round = 0; round < count / 3; round++) {
      Arrays.setAll(reference, j -> 0.5 + step * (random.nextDouble() - 0.5));
      takeTheLeader();
    }

    assertTrue(dots.loads < 12L * count, "loads: " + dots.loads);
  }
}
