package jdgo.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import jdgo.numeric.Vectors;

/**
 * The random numbers that define BBOB's instances: Park and Miller's minimal standard generator
 * with the shuffle of Bays and Durham. Each call starts again from its seed.
 */
final class BbobRandom {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final long MULTIPLIER = 16807;
  private static final int TABLE_SIZE = 32;
  private static final int WARM_UP = 8;

  /** Maps the generator's range onto the indices of the table. */
  private static final long INDEX_DIVISOR = 67108865;

  private BbobRandom() {}

  /** Numbers between 0 and 1, both excluded. */
  static double[] uniform(int count, long seed) {
    long state = seed;
    long[] table = new long[TABLE_SIZE];
    for (int k = TABLE_SIZE + WARM_UP - 1; k >= 0; k--) {
      state = state * MULTIPLIER % MODULUS;
      table[k % TABLE_SIZE] = state;
    }
    long drawn = table[0];
    double[] numbers = new double[count];
    for (int k = 0; k < count; k++) {
      state = state * MULTIPLIER % MODULUS;
      int index = (int) (drawn / INDEX_DIVISOR);
      drawn = table[index];
      table[index] = state;
      numbers[k] = (double) drawn / MODULUS;
    }
    return numbers;
  }

  /** Standard normal numbers, by the Box-Muller transform. */
  static double[] gaussian(int count, long seed) {
    double[] u = uniform(2 * count, seed);
    double[] numbers = new double[count];
    Arrays.setAll(
        numbers,
        k -> Math.sqrt(-2 * StrictMath.log(u[k])) * StrictMath.cos(2 * Math.PI * u[count + k]));
    return numbers;
  }

  /** The numbers from 0 to count - 1 in a random order. */
  static int[] permutation(int count, long seed) {
    double[] keys = uniform(count, seed);
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> keys[k]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The columns of an orthogonal matrix, by Gram-Schmidt on normal numbers. */
  static double[][] rotation(int n, long seed) {
    double[] numbers = gaussian(n * n, seed);
    double[][] columns = new double[n][];
    for (int j = 0; j < n; j++) {
      double[] column = Arrays.copyOfRange(numbers, j * n, (j + 1) * n);
      for (int k = 0; k < j; k++) {
        Vectors.add(column, -Vectors.dot(column, columns[k]), columns[k]);
      }
      double length = Math.sqrt(Vectors.dot(column, column));
      Arrays.setAll(column, i -> column[i] / length);
      columns[j] = column;
    }
    return columns;
  }
}
