package jdgo.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import jdgo.evaluation.Sample;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.Suites;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SqpTest {
  private static RecordedRun box(int n, double lower, double upper, Objective objective) {
    return new RecordedRun(Problem.of(objective, Bounds.cube(n, lower, upper)));
  }

  /** The counts are those of Hipparchus 5.0's SQPOptimizerS2. */
  @ParameterizedTest
  @CsvSource({
    "Rosenbrock, 2, 80",
    "Rosenbrock, 10, 387",
    "Three_bar_truss, 2, 19",
    "G06, 2, 33",
    "Tension_Compression_Spring, 3, 830"
  })
  void needsNoMoreEvaluationsThanTheBestLibrary(String name, int n, int mark) {
    Instance instance = Library.named(name).at(n);
    RecordedRun trial = new RecordedRun(instance.problem());
    trial.fromCentre("sqp");
    double least = instance.fMin();
    int count = trial.countUntil(least + 1e-4 * (least == 0 ? 1 : Math.abs(least)));
    assertTrue(count <= mark, count + " evaluations");
  }

  @Test
  void endsFeasibleOnEveryConstrainedProblem() {
    for (Instance instance : Suites.named("constrained")) {
      double tolerance = instance.problem().equalities() > 0 ? 1e-8 : 0;
      Options options = Options.defaults().with(Option.EPT, tolerance);
      RecordedRun trial = new RecordedRun(instance.problem(), options, false);
      assertTrue(trial.fromCentre("sqp").isFeasible(), instance.toString());
      trial.assertAtMost(100 * instance.dimension());
    }
  }

  @ParameterizedTest
  @CsvSource({"Three_bar_truss, 2", "Welded_Beam, 4", "NASA_speed_reducer, 7", "G06, 2", "G09, 7"})
  void followsConstraintsBeyondWhichThereIsNoValue(String name, int n) {
    Instance instance = Library.named(name).at(n);
    Sample end = new RecordedRun(instance.problem(), Options.defaults(), true).fromCentre("sqp");
    assertEquals(instance.fMin(), end.value(), 1e-5 * Math.abs(instance.fMin()));
  }

  @Test
  void takesRepeatedEqualitiesAndConstraintsOfAnyScale() {
    for (double scale : new double[] {1e-200, 1, 1e200}) {
      Problem problem =
          Problem.of(x -> x[0] + x[1] + x[2], Bounds.cube(3, -3, 3))
              .withConstraints(
                  1,
                  2,
                  (x, g, h) -> {
                    g[0] = scale * (0.5 - x[2]);
                    h[0] = x[0] * x[0] + 4 * x[1] * x[1] - 5;
                    h[1] = 3 * h[0];
                  });
      Options options = Options.defaults().with(Option.EPT, new double[] {0, 1e-8, 1e-8});
      RecordedRun trial = new RecordedRun(problem, options, false);
      Sample end = LocalSearch.of(trial.run, "sqp").from(new double[] {-0.5, 0.1, 0});
      assertTrue(end.isFeasible());
      assertArrayEquals(new double[] {-2, -0.5, 0.5}, end.x(), 1e-4);
    }
  }

  /** Where two variables are 0, the product has no slope that could lead back. */
  @Test
  void backsOutOfAnInfeasibleDeadEnd() {
    Problem problem =
        Problem.of(x -> x[0] + x[1] + x[2], Bounds.cube(3, 0, 10))
            .withConstraints(1, 0, (x, g, h) -> g[0] = 1e-3 - x[0] * x[1] * x[2]);
    RecordedRun trial = new RecordedRun(problem);
    Sample end = LocalSearch.of(trial.run, "sqp").radius(0.5).from(new double[] {0.2, 0.3, 9});
    assertEquals(0.3, end.value(), 1e-6);
  }

  @Test
  void stopsAtTheLeastViolationOfContradictoryConstraints() {
    Problem problem =
        Problem.of(RecordedRun::bowl, Bounds.cube(3, -2, 3))
            .withConstraints(1, 0, (x, g, h) -> g[0] = 1 + (x[0] - 2) * (x[0] - 2));
    RecordedRun trial = new RecordedRun(problem);
    Sample end = trial.fromCentre("sqp");
    assertFalse(end.isFeasible());
    assertEquals(1, end.violation(), 1e-2);
    trial.assertAtMost(200);
  }

  @Test
  void takesManyVariablesWithManyOnTheirBounds() {
    RecordedRun free = box(150, -2, 3, RecordedRun::bowl);
    assertEquals(0, free.fromCentre("sqp").value(), 1e-9);
    free.assertAtMost(30 * 150);
    double[] corner = new double[150];
    Arrays.fill(corner, 1);
    assertArrayEquals(corner, box(150, 1, 3, RecordedRun::bowl).fromCentre("sqp").x());
  }

  @Test
  void solvesAnIllConditionedProblem() {
    Objective ellipsoid =
        x -> {
          double sum = 0;
          for (int j = 0; j < 8; j++) {
            double mixed = x[j] - 1 - Arrays.stream(x).map(v -> v - 1).sum() / 4;
            sum += StrictMath.pow(10, 8.0 * j / 7) * mixed * mixed;
          }
          return sum;
        };
    assertEquals(0, box(8, -5, 5, ellipsoid).fromCentre("sqp").value(), 1e-8);
  }

  @Test
  void copesWithVeryWideAndVeryNarrowRanges() {
    assertEquals(0, box(2, -1e5, 1e5, RecordedRun::rosenbrock).fromCentre("sqp").value(), 1e-7);
    Objective far = x -> RecordedRun.bowl(new double[] {x[0] - 1e9, x[1] - 1e9});
    assertEquals(0, box(2, 1e9, 1e9 + 1, far).fromCentre("sqp").value(), 1e-6);
  }

  @Test
  void seesThroughNoiseAndRoundedValues() {
    SplittableRandom random = new SplittableRandom(1);
    Objective noisy = x -> RecordedRun.bowl(x) + 1e-6 * random.nextDouble();
    Objective rounded = x -> (float) (10 + RecordedRun.bowl(x));
    for (int round = 0; round < 40; round++) {
      RecordedRun trial = box(4, -5, 6 + 0.1 * round, round % 2 == 0 ? noisy : rounded);
      assertEquals(0, RecordedRun.bowl(trial.fromCentre("sqp").x()), 1e-4);
      trial.assertAtMost(600);
    }
  }

  @Test
  void followsASlopeDownThroughHundredsOfDecades() {
    RecordedRun trial = box(2, -5, 30, x -> StrictMath.exp(RecordedRun.bowl(x) / 2));
    assertEquals(1, trial.fromCentre("sqp").value(), 1e-9);
  }
}
