package jdgo.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import jdgo.numeric.Vectors;
import org.junit.jupiter.api.Test;

final class QuadraticProgramTest {
  private final SplittableRandom random = new SplittableRandom(5);

  private double[] vector(int n) {
    return random.doubles(n, -1, 1).toArray();
  }

  /** The inverse of the metric's B, times a vector. */
  private static double[] solve(BfgsHessian hessian, double[] v) {
    double[] product = new double[v.length];
    for (double[] row : hessian.factor()) {
      Vectors.add(product, Vectors.dot(row, v), row);
    }
    return product;
  }

  /** A metric that has learnt from random steps, each time meeting the secant equation. */
  private BfgsHessian taught(int n) {
    BfgsHessian hessian = new BfgsHessian(n);
    hessian.reset(1);
    for (int i = 0; i < 3; i++) {
      double[] y = vector(n);
      double[] s = solve(hessian, y);
      Vectors.add(s, 0.1 * Vectors.norm(s) / n, vector(n));
      hessian.update(s, y);
      assertArrayEquals(s, solve(hessian, y), 1e-10);
    }
    return hessian;
  }

  @Test
  void solutionsMeetTheOptimalityConditions() {
    for (int round = 0; round < 500; round++) {
      int n = 1 + random.nextInt(7);
      int m = random.nextInt(10);
      QuadraticProgram program = new QuadraticProgram(n, m, () -> {});
      double[][] normals = new double[n + m][n];
      double[] inside = vector(n);
      for (int i = 0; i < n + m; i++) {
        if (i < n) {
          normals[i][i] = 1;
        } else {
          double[] row = random.nextInt(5) == 0 ? normals[i - 1] : vector(n);
          Vectors.add(normals[i], 1 / Vectors.norm(row), row);
          System.arraycopy(normals[i], 0, program.rows[i - n], 0, n);
        }
        double room = random.nextInt(6) == 0 ? 0 : random.nextDouble();
        program.lower[i] = Vectors.dot(normals[i], inside) - room;
        program.upper[i] = Vectors.dot(normals[i], inside) + room / 2;
      }
      BfgsHessian hessian = taught(n);
      hessian.detach(random.nextInt(n));
      double[] force = vector(n);
      double[] d = new double[n];
      assertTrue(program.solve(hessian.factor(), force, d), "round " + round);
      for (int i = 0; i < n + m; i++) {
        double level = Vectors.dot(normals[i], d);
        double multiplier = program.multipliers[i];
        assertTrue(level > program.lower[i] - 1e-8 && level < program.upper[i] + 1e-8);
        if (multiplier != 0) {
          assertEquals(multiplier > 0 ? program.upper[i] : program.lower[i], level, 1e-8);
        }
        Vectors.add(force, multiplier, normals[i]);
      }
      assertArrayEquals(d, Arrays.stream(solve(hessian, force)).map(v -> -v).toArray(), 1e-7);
    }
  }

  @Test
  void contradictoryLimitsAreReported() {
    QuadraticProgram program = new QuadraticProgram(2, 1, () -> {});
    Arrays.fill(program.upper, 1);
    program.rows[0][0] = 0.6;
    program.rows[0][1] = 0.8;
    program.lower[2] = 1.5;
    program.upper[2] = 2;
    assertFalse(program.solve(taught(2).factor(), new double[2], new double[2]));
  }
}
