package jdgo.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jdgo.model.Bounds;
import jdgo.model.Problem;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulerTest {
  /**
   * Each method evaluates new points, and is charged exactly those, whatever it did in its turn.
   */
  @ParameterizedTest
  @CsvSource({"0, 1, 3", "1e-9, 1, 3", "0, 4, 3", "1e-4, 1, 19"})
  void aMethodsEvaluationsFollowItsWeightAndItsMovesOfTheIncumbent(
      double move, int perTurn, double ratio) {
    RecordedRun trial =
        new RecordedRun(Problem.of(x -> x[1] > 0 ? 1 : -x[0], Bounds.cube(2, -1, 1)));
    trial.evaluate(0.5, 0);
    long[] points = new long[3];
    Scheduler scheduler = Scheduler.of(trial.run, () -> Landscape.SMOOTH);
    scheduler.add(
        () -> trial.evaluate(1e-6 * (double) ++points[0], 1).exists(), MethodWeight.of(2, 2));
    scheduler.add(() -> ++points[1] > 0, MethodWeight.of(2, 2).after(1e9));
    scheduler.add(
        () -> {
          for (int k = 0; k < perTurn; k++) {
            trial.evaluate(0.5 + move * (double) ++points[2], 1e-6 * (double) points[2]);
          }
          return true;
        },
        MethodWeight.of(6, 6));

    for (int round = 0; round < 100; round++) {
      scheduler.round();
    }

    assertEquals(100, points[0]);
    assertEquals(0, points[1]);
    // The global method keeps a twentieth, however well the others do.
    assertEquals(ratio, points[2] / 100.0, 0.1);
  }

  @Test
  void aWeightPassesFromEarlyToLateGeometrically() {
    MethodWeight weight = MethodWeight.of(2, 8).ifRough(27, 3);
    assertEquals(2, weight.at(0, Landscape.SMOOTH), 1e-12);
    assertEquals(4, weight.at(0.5, Landscape.SMOOTH), 1e-12);
    assertEquals(9, weight.at(0.5, Landscape.ROUGH), 1e-12);
    assertEquals(3, weight.at(1, Landscape.NOISY), 1e-12);
  }
}
