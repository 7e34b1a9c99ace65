package jdgo.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import jdgo.evaluation.Sample;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Problem;
import jdgo.numeric.SplitMix64;
import jdgo.testing.RecordedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small parts of DIRECT_auto, each against an answer that is known. */
class PartsTest {
  private static Sample sample(double x, double value, double violation) {
    return new Sample(new double[] {x}, value, violation, new double[0]);
  }

  @Test
  void drawsAreSplitMix64() {
    SplitMix64 draws = new SplitMix64(0);
    assertEquals((0xe220a8397b1dcdafL >>> 11) * 0x1p-53, draws.uniform());
    assertEquals((0x6e789e6aa1b965f4L >>> 11) * 0x1p-53, draws.uniform());
  }

  @Test
  void drawsHaveTheirMoments() {
    SplitMix64 draws = new SplitMix64(3);
    double[] normal = DoubleStream.generate(draws::normal).limit(20_000).toArray();
    assertEquals(0, Arrays.stream(normal).average().getAsDouble(), 0.03);
    assertEquals(1, Arrays.stream(normal).map(z -> z * z).average().getAsDouble(), 0.03);
    DoubleStream scales = DoubleStream.generate(() -> draws.scale(10, 1000)).limit(20_000);
    assertEquals(2, scales.map(Math::log10).average().getAsDouble(), 0.02);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.3", "-0.25, 0.25", "1.25, 0.75", "2.25, 0.25", "-3.25, 0.75", "NaN, 0.5"})
  void aCoordinateIsMirroredIntoTheCube(double outside, double inside) {
    assertEquals(inside, UnitBatch.folded(outside));
  }

  @Test
  void anAxisSearchFindsTheLowestOfManyDipsInFewPlaces() {
    int places = 0;
    for (double lowest = 0.05; lowest < 1; lowest += 0.1) {
      double centre = lowest;
      DoubleUnaryOperator f =
          u -> 10 * (u - centre) * (u - centre) - StrictMath.cos(20 * Math.PI * (u - centre));
      BrentStep search = new BrentStep();
      search.reset(0.5, f.applyAsDouble(0.5));
      for (; Math.abs(search.bestPlace() - lowest) > 2e-3 && places < 1000; places++) {
        double place = search.next();
        search.add(place, f.applyAsDouble(place));
      }
    }
    assertTrue(places < 330, places + " places for ten searches");
  }

  @ParameterizedTest
  @CsvSource({"10, 0, 5, true", "10, 0, 9, false", "10, 1, 9, true"})
  void aSearchGoesOnOnlyAtAPaceThatWouldReachItsRival(
      double start, double violation, double reached, boolean goesOn) {
    EarlyStopping prospects = new EarlyStopping(1, sample(0, start, violation), 100);
    assertTrue(
        prospects.goesOn(sample(0, start, 0), sample(1, 0, 0), 5), "before its window has passed");
    assertEquals(goesOn, prospects.goesOn(sample(0, reached, 0), sample(1, 0, 0), 8));
  }

  @Test
  void aLeadingSearchEndsWhenItsPatienceRunsOut() {
    EarlyStopping stopping = new EarlyStopping(1, sample(0, 10, 0), 20);
    Sample gain = sample(0.5, 9, 0);
    assertTrue(stopping.goesOn(gain, gain, 15));
    assertTrue(stopping.goesOn(gain, gain, 35));
    assertFalse(stopping.goesOn(gain, gain, 36));
  }

  @Test
  void aCentroidTakesEachOfTheBestMinimaOnce() {
    KnownBasins basins =
        new KnownBasins(new RecordedRun(Problem.of(x -> 0, Bounds.cube(1, 0, 1))).run);
    basins.add(sample(0.2, 1, 0));
    basins.add(sample(0.201, 1.5, 0));
    assertFalse(basins.centroidOfBest(5).isPresent());
    basins.add(sample(1, 3, 0));
    basins.add(sample(0.6, 2, 0));
    assertEquals(0.4, basins.centroidOfBest(2).get()[0], 1e-15);
    assertEquals(0.6, basins.centroidOfBest(5).get()[0], 1e-15);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.001, true", "0, 0.1, false", "1, 0.001, true", "1, 0.1, false"})
  void aPopulationIsHopelessIfItIsCloseTogetherAndFarBehind(
      int constrained, double spread, boolean hopeless) {
    Problem problem =
        Problem.of(x -> 9 + x[0], Bounds.cube(1, 0, 1))
            .withConstraints(1, 0, (x, g, h) -> g[0] = constrained * (9 + x[0]));
    UnitBatch trials = new UnitBatch(new RecordedRun(problem).run);
    RankedPopulation standings = new RankedPopulation(2);
    trials.add(new double[] {spread});
    trials.add(new double[] {0});
    trials.evaluate();
    standings.set(0, trials.value(0), trials.violation(0));
    standings.set(1, trials.value(1), trials.violation(1));
    standings.sort();
    assertEquals(0, trials.leader().x()[0]);
    assertEquals(hopeless, standings.isHopeless(sample(0, 8, 8 * constrained)));
  }

  @Test
  void aHillOnTheWayToALandmarkMakesANewBasin() {
    Objective wells = x -> Math.min(Math.abs(x[0] - 0.1), 0.01 + Math.abs(x[0] - 0.9));
    RecordedRun trial = new RecordedRun(Problem.of(wells, Bounds.cube(1, 0, 1)));
    KnownBasins landmarks = new KnownBasins(trial.run);
    landmarks.add(sample(0.85, -1, 1), sample(0.1, 0, 0));
    assertFalse(landmarks.isNewBasin(new double[] {0.3}, 0.2, new UnitBatch(trial.run)));
    assertEquals(0.2, trial.samples.get(1).x()[0], 1e-12);
    assertTrue(landmarks.isNewBasin(new double[] {0.8}, 0.11, new UnitBatch(trial.run)));
    assertTrue(landmarks.cover(new double[] {0.15}, 0.05, 0.1));
    assertFalse(landmarks.cover(new double[] {0.8}, 0.11, 0.1), "by an infeasible start");
  }
}
