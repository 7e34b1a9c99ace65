package jdgo.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import jdgo.Solver;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.model.Objective;
import jdgo.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NIST's MGH10 as one number: a narrow, curved valley whose walls rise by a hundred decades. */
class ScalarFitTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void reachesTheCertifiedSumOfSquares(int seed) {
    Instance fit = Library.named("MGH10").at(3);
    double[] residuals = new double[fit.problem().objectiveLength()];
    Objective squares =
        x -> {
          fit.problem().vectorFunction().get().evaluate(x, residuals);
          return Arrays.stream(residuals).map(r -> r * r).sum();
        };

    double least =
        Solver.named("DIRECT_auto")
            .minimize(
                Problem.of(squares, fit.problem().bounds()),
                fit.options().maxEvals(1500).with("seed", seed))
            .fMin();

    assertEquals(fit.fMin(), least, 1e-4 * fit.fMin());
  }
}
