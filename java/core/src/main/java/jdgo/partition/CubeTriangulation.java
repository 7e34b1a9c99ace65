package jdgo.partition;

import jdgo.space.Space;

/**
 * The cube as n! simplices, one for each order in which a path from the lowest corner to the
 * highest can take the axes. Corners and orders are numbered lexicographically, and none is stored.
 */
public final class CubeTriangulation extends Triangulation {
  /** The simplices of any more axes cannot be numbered with ints. */
  public static final int MAX_DIMENSION = 12;

  private final Space space;
  private final int n;
  private final int count;

  /** The triangulation of a space of at most {@link #MAX_DIMENSION} axes. */
  public CubeTriangulation(Space space) {
    this.space = space;
    this.n = space.dimension();
    this.count = (int) simplices(n);
  }

  /** The number of simplices that a cube of any dimension needs. */
  public static double simplices(int n) {
    double factorial = 1;
    for (int k = 2; k <= n; k++) {
      factorial *= k;
    }
    return factorial;
  }

  @Override
  public int simplices() {
    return count;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public int vertices() {
    return 1 << n;
  }

  @Override
  public void vertex(int number, double[] unit) {
    for (int j = 0; j < n; j++) {
      unit[j] = (number >> (n - 1 - j)) & 1;
    }
  }

  @Override
  public void simplex(int index, int[] numbers) {
    // The index's digits in the factorial system, each the number of unused axes to pass over.
    int rest = index;
    for (int step = n; step >= 1; step--) {
      numbers[step] = rest % (n - step + 1);
      rest /= n - step + 1;
    }
    numbers[0] = 0;
    for (int step = 1; step <= n; step++) {
      int unused = vertices() - 1 - numbers[step - 1];
      for (int passed = 0; passed < numbers[step]; passed++) {
        unused -= Integer.highestOneBit(unused);
      }
      numbers[step] = numbers[step - 1] + Integer.highestOneBit(unused);
    }
  }
}
