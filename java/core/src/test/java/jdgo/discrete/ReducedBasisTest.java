package jdgo.discrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import jdgo.numeric.Vectors;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class ReducedBasisTest {
  @Test
  void allButTwoVectorsKeepTwoEqualitiesAndTogetherTheySpanTheLattice() {
    double[][] rows = {{1, 1, 1, 1, 1, 1, 1}, {3, 17, 2, 29, 41, 11, 5}};
    double[][] metric = new double[7][7];
    for (int i = 0; i < 7; i++) {
      metric[i][i] = 1;
      for (double[] row : rows) {
        Vectors.add(metric[i], 1e5 * row[i], row);
      }
    }

    double[][] basis = ReducedBasis.of(metric);

    assertEquals(
        1,
        Math.abs(new LUDecomposition(MatrixUtils.createRealMatrix(basis)).getDeterminant()),
        1e-9);
    for (int k = 0; k < 5; k++) {
      assertEquals(
          0, Math.abs(Vectors.dot(rows[0], basis[k])) + Math.abs(Vectors.dot(rows[1], basis[k])));
      assertTrue(Vectors.largest(basis[k]) <= 4, Arrays.toString(basis[k]));
    }
  }
}
