package jdgo.ranking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolatedInfeasibleRegionsTest {
  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        0.1,
        1e-300,
        -1e-20,
        -0.7,
        -1000.3,
        -7,
        511.7,
        1e9,
        0x1p52 - 20.5,
        0x1p53 - 9,
        0x1p53 + 2,
        -0x1p53 - 2,
        -0x1p53 - 4,
        1e300,
        -1e300
      })
  void jumpsRoundAsOnesAddedOneByOne(double start) {
    double sum = start;
    for (int count = 0; count < 3000; count++) {
      assertEquals(sum, IsolatedInfeasibleRegions.plusOnes(start, count), "after " + count);
      sum += 1;
    }
  }
}
