package jdgo.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({
    "1, 2, 1.5",
    "1, Infinity, 1",
    "0x1.8p1023, 0x1p1023, 0x1.4p1023",
    "4.9e-324, 4.9e-324, 4.9e-324"
  })
  void aMeanNeitherOverflowsNorUnderflows(double first, double second, double mean) {
    assertEquals(mean, ValueAggregation.MEAN.ofPair(first, second));
  }

  @Test
  void eachTableOfPowersRoundsInItsOwnWay() {
    double multiplied = 1;
    double divided = 1;
    for (int k = 0; k < 700; k++) {
      assertEquals(multiplied, PowersOfThree.MULTIPLIED.get(k));
      assertEquals(divided, PowersOfThree.DIVIDED.get(k));
      multiplied *= 1.0 / 3;
      divided /= 3;
    }
    // 3^33 is the last power that a double holds exactly.
    assertEquals(1 / 5_559_060_566_555_523.0, PowersOfThree.NEAREST.get(33));
  }
}
