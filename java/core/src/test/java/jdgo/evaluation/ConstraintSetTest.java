package jdgo.evaluation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;

class ConstraintSetTest {
  /** At x = 1: the inequalities 1 and 2, and the equalities -3 and 4. Each second one is linear. */
  private static final Problem ALL_KINDS =
      Problem.of(x -> 0, Bounds.cube(1, 0, 1))
          .withConstraints(
              1,
              1,
              (x, g, h) -> {
                g[0] = x[0];
                h[0] = -3 * x[0];
              })
          .withLinearInequalities(new double[][] {{2}}, new double[] {0})
          .withLinearEqualities(new double[][] {{4}}, new double[] {0});

  @Test
  void inequalitiesComeBeforeEqualitiesAndFunctionsBeforeMatrices() {
    Sample sample = new RecordedRun(ALL_KINDS).evaluate(1);
    assertArrayEquals(new double[] {1, 2, -3, 4}, sample.constraints());
    assertEquals(10, sample.violation());
  }

  @Test
  void aMissOfExactlyItsToleranceDoesNotCount() {
    Options options = Options.defaults().with("ept", new double[] {1, 1, 3, 3});
    assertEquals(2 + 4, new RecordedRun(ALL_KINDS, options, false).evaluate(1).violation());
  }
}
