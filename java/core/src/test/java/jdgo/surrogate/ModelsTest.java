package jdgo.surrogate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Problem;
import jdgo.numeric.SplitMix64;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;

class ModelsTest {
  private static QuadraticModel fitted(int n, int count, Objective f) {
    SplitMix64 random = new SplitMix64(1);
    double[][] points = new double[count][n];
    Arrays.stream(points).forEach(point -> Arrays.setAll(point, j -> 2 * random.uniform() - 1));
    double[] values = Arrays.stream(points).mapToDouble(f::value).toArray();
    return QuadraticModel.fit(points, values, null, QuadraticModel.terms(n, count / 2.0)).get();
  }

  private static double[] minimizer(Quadratic model, double radius, double bound) {
    double[] upper = new double[model.gradient.length];
    Arrays.fill(upper, bound);
    return model.minimizer(radius, Arrays.stream(upper).map(u -> -u).toArray(), upper);
  }

  @Test
  void manyPointsGiveTheMinimumOfACoupledQuadratic() {
    QuadraticModel model = fitted(3, 40, RecordedRun::bowl);
    assertArrayEquals(new double[] {0.3, 0.3, 0.3}, minimizer(model.quadratic, 9, 9), 1e-9);
    assertEquals(0, model.error(), 1e-9);
  }

  @Test
  void fewPointsGiveTheMinimumOfASphere() {
    QuadraticModel model =
        fitted(2, 8, x -> 1e200 * (Math.pow(x[0] - 0.5, 2) + Math.pow(x[1] + 0.2, 2)));
    assertArrayEquals(new double[] {0.5, -0.2}, minimizer(model.quadratic, 9, 9), 1e-9);
  }

  @Test
  void theErrorOfAFitIsTheNoise() {
    SplitMix64 noise = new SplitMix64(2);
    assertEquals(
        0.3, fitted(2, 2000, x -> RecordedRun.bowl(x) + 0.3 * noise.normal()).error(), 0.01);
  }

  @Test
  void aStepStopsAtTheRadiusAndSlidesAlongABound() {
    Quadratic plane = fitted(2, 20, x -> 3 * x[0] - 4 * x[1]).quadratic;
    assertArrayEquals(new double[] {-0.6, 0.8}, minimizer(plane, 1, 9), 1e-9);
    assertArrayEquals(new double[] {-2, 2}, minimizer(plane, 9, 2), 1e-9);
  }

  @Test
  void nearbyPointsRecoverAQuadraticAndIgnoreFiniteDifferences() {
    RecordedRun trial = new RecordedRun(Problem.of(RecordedRun::bowl, Bounds.cube(3, 0, 1)));
    trial.run.evaluator().archive();
    double[] centre = {0.5, 0.5, 0.5};
    NearbyPoints none = new NearbyPoints(trial.run, centre);
    SplitMix64 random = new SplitMix64(3);
    for (int k = 0; k < 12; k++) {
      double[] point = random.point(new double[3]);
      trial.evaluate(point);
      trial.evaluate(point[0] + 1e-9, point[1], point[2]);
    }
    NearbyPoints nearby = new NearbyPoints(trial.run, centre);

    Quadratic model =
        nearby.interpolate(centre, RecordedRun.bowl(centre), 0.5, 12, new double[3][3]).get();

    assertArrayEquals(new double[] {-0.2, -0.2, -0.2}, minimizer(model, 9, 9), 1e-4);
    assertNull(nearby.missingDirection(centre, 1, 0.01));
    assertArrayEquals(new double[] {1, 0, 0}, none.missingDirection(centre, 1, 0.01));
  }
}
