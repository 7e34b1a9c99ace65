package jdgo.local;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/**
 * Minimizes g'd + d'Bd / 2 within limits on each variable and each row, by the dual active-set
 * method of Goldfarb and Idnani (1983). Limits 0 to n - 1 are the variables', the rest the rows'.
 * Equal limits make an equality. Without an active limit, a solution costs O(n^2).
 */
public final class QuadraticProgram {
  /** A row comes from finite differences, so it may be violated by this fraction of the step. */
  private static final double SLACK = 1e-9;

  /**
   * A normal is linearly dependent on the active ones if less than this fraction of its square lies
   * outside their span.
   */
  private static final double DEPENDENT = 1e-22;

  public final double[] lower;
  public final double[] upper;

  /** The rows, of length 1 or 0. */
  public final double[][] rows;

  /** Such that g + Bd + the sum of multiplier times normal is 0: positive at an upper limit. */
  public final double[] multipliers;

  private final int n;
  private final Runnable check;

  /** K, turned so that its first {@code count} rows span the active normals. */
  private final double[][] basis;

  /** The active normals in that basis, as the columns of an upper triangle. */
  private final double[][] triangle;

  private final int[] active;
  private final double[] duals;

  /** For each limit: 1 if its lower end is active, -1 if its upper end is, or else 0. */
  private final int[] sides;

  private final double[] normal;
  private final double[] primalStep;
  private final double[] dualStep;
  private int count;

  /** A program that runs {@code check} before each step. That may throw to end it. */
  public QuadraticProgram(int n, int rowCount, Runnable check) {
    this.check = check;
    this.n = n;
    lower = new double[n + rowCount];
    upper = new double[n + rowCount];
    rows = new double[rowCount][n];
    multipliers = new double[n + rowCount];
    basis = new double[n][n];
    triangle = new double[n][n];
    active = new int[n];
    duals = new double[n];
    sides = new int[n + rowCount];
    normal = new double[n];
    primalStep = new double[n];
    dualStep = new double[n];
  }

  /** The number of limits that hold the last solution. */
  int activeCount() {
    return count;
  }

  /** Solves for {@code d}, given K with K'K the inverse of B. False if the limits contradict. */
  public boolean solve(double[][] factor, double[] gradient, double[] d) {
    Arrays.fill(d, 0);
    for (int i = 0; i < n; i++) {
      System.arraycopy(factor[i], 0, basis[i], 0, n);
      Vectors.add(d, -Vectors.dot(factor[i], gradient), factor[i]);
    }
    Arrays.fill(sides, 0);
    Arrays.fill(multipliers, 0);
    count = 0;
    // Rounding can make the method cycle.
    for (int left = 20 + 5 * Math.min(sides.length, 100 + 10 * n); left > 0; left--) {
      check.run();
      int limit = mostViolated(d);
      if (limit < 0) {
        finish(d);
        return Double.isFinite(Vectors.largest(d));
      }
      if (!enforce(limit, level(limit, d) < lower[limit] ? 1 : -1, d)) {
        return false;
      }
    }
    return false;
  }

  private double level(int limit, double[] d) {
    return limit < n ? d[limit] : Vectors.dot(rows[limit - n], d);
  }

  private double shortfall(int limit, int side, double[] d) {
    return side > 0 ? lower[limit] - level(limit, d) : level(limit, d) - upper[limit];
  }

  private int mostViolated(double[] d) {
    int worst = -1;
    double most = 1e-15 + SLACK * Math.min(1, Vectors.largest(d));
    for (int limit = 0; limit < sides.length; limit++) {
      if (sides[limit] == 0) {
        double level = level(limit, d);
        double miss = Math.max(lower[limit] - level, level - upper[limit]);
        if (miss > most) {
          most = miss;
          worst = limit;
        }
      }
    }
    return worst;
  }

  /** Moves d onto a violated limit, and releases the active ones that stand in the way. */
  private boolean enforce(int limit, int side, double[] d) {
    double dual = 0;
    while (true) {
      double outside = findSteps(limit, side);
      double full = outside > 0 ? shortfall(limit, side, d) / outside : Double.POSITIVE_INFINITY;
      double length = full;
      int blocking = -1;
      for (int i = 0; i < count; i++) {
        if (dualStep[i] > 0 && duals[i] / dualStep[i] < length) {
          length = duals[i] / dualStep[i];
          blocking = i;
        }
      }
      if (!Double.isFinite(length)) {
        return false;
      }
      if (outside > 0) {
        Vectors.add(d, length, primalStep);
      }
      for (int i = 0; i < count; i++) {
        duals[i] = Math.max(0, duals[i] - length * dualStep[i]);
      }
      dual += length;
      if (blocking < 0) {
        reflect(outside);
        sides[limit] = side;
        active[count] = limit;
        duals[count++] = dual;
        return true;
      }
      release(blocking);
    }
  }

  /** Finds both steps towards a limit. Returns its normal's square outside the active ones. */
  private double findSteps(int limit, int side) {
    double outside = 0;
    Arrays.fill(primalStep, 0);
    for (int i = 0; i < n; i++) {
      normal[i] = side * level(limit, basis[i]);
      if (i >= count) {
        outside += normal[i] * normal[i];
        Vectors.add(primalStep, normal[i], basis[i]);
      }
    }
    System.arraycopy(normal, 0, dualStep, 0, count);
    for (int column = count - 1; column >= 0; column--) {
      if (dualStep[column] != 0) {
        dualStep[column] /= triangle[column][column];
        for (int i = 0; i < column; i++) {
          dualStep[i] -= triangle[i][column] * dualStep[column];
        }
      }
    }
    return outside > DEPENDENT * Vectors.dot(normal, normal) ? outside : 0;
  }

  /** Householder's reflection of the free rows, which leaves the new normal in the first. */
  private void reflect(double outside) {
    double pivot = -Math.copySign(Math.sqrt(outside), normal[count]);
    Vectors.add(primalStep, -pivot, basis[count]);
    normal[count] -= pivot;
    for (int i = count; i < n; i++) {
      Vectors.add(basis[i], normal[i] / (pivot * normal[count]), primalStep);
      triangle[i][count] = 0;
    }
    for (int i = 0; i < count; i++) {
      triangle[i][count] = normal[i];
    }
    triangle[count][count] = pivot;
  }

  private void release(int position) {
    sides[active[position]] = 0;
    count--;
    int after = count - position;
    System.arraycopy(active, position + 1, active, position, after);
    System.arraycopy(duals, position + 1, duals, position, after);
    for (int i = 0; i <= count; i++) {
      System.arraycopy(triangle[i], position + 1, triangle[i], position, after);
    }
    for (int i = position; i < count; i++) {
      double p = triangle[i][i];
      double q = triangle[i + 1][i];
      Vectors.rotate(p, q, triangle[i], triangle[i + 1], i);
      Vectors.rotate(p, q, basis[i], basis[i + 1], 0);
    }
  }

  /** Puts d back on the active limits: with a flat B it came from far away, and lost digits. */
  private void finish(double[] d) {
    for (int i = 0; i < count; i++) {
      int limit = active[i];
      Vectors.add(d, shortfall(limit, sides[limit], d) / triangle[i][i], basis[i]);
      multipliers[limit] = -sides[limit] * duals[i];
    }
    for (int j = 0; j < n; j++) {
      if (sides[j] != 0) {
        d[j] = sides[j] > 0 ? lower[j] : upper[j];
      }
    }
  }
}
