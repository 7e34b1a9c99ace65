package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.partition.Geometry;
import jdgo.partition.Partition;
import jdgo.selection.Selection;
import jdgo.store.IntList;
import jdgo.testing.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The reference toolbox has no traces of the later algorithms, so their rules are checked on cases
 * worked out by hand.
 */
class LaterAlgorithmsTest {
  private static final Options NONE = Options.defaults();
  private static final Objective BUMPY =
      x -> StrictMath.sin(7 * x[0]) * StrictMath.cos(5 * x[1]) + Math.abs(x[2] - 0.37 * x[0]);

  private static Recorder run(String name, Objective objective, int n, Options options) {
    Recorder f = new Recorder(objective);
    Driver.minimize(Catalog.named(name), Problem.of(f, Bounds.cube(n, 0, 1)), options);
    return f;
  }

  private static void assertPoints(List<double[]> points, double... coordinates) {
    assertArrayEquals(
        coordinates, points.stream().flatMapToDouble(Arrays::stream).toArray(), 1e-15);
  }

  /** Shows the partition after some complete iterations on the unit cube. */
  private static void inspect(String name, Recorder f, Consumer<Partition> viewer) {
    Problem problem = Problem.of(f, Bounds.cube(3, 0, 1));
    Options options = NONE.maxEvals(600).with(Option.FINISHITERATION, true);
    Driver driver = Driver.of(Catalog.named(name), problem, options);
    driver.inspect(viewer);
    driver.run();
  }

  @Test
  void oneSideIsCutAndTheAxesTakeTurns() {
    Recorder f = run("I_DTC_IO", x -> x[0] + x[1], 2, NONE.maxIts(2));

    double sixth = 1.0 / 6;
    assertPoints(f.points, 0.5, 0.5, sixth, 0.5, 5 * sixth, 0.5, sixth, sixth, sixth, 5 * sixth);
  }

  @Test
  void onlyTheFiftyLargestSizesOfEachAxisAreDivided() {
    Objective slope = x -> x[0];
    Options options = NONE.maxIts(70);

    double capped = run("bisect+centre+large-sizes+none", slope, 1, options).points.size();
    double all = run("bisect+centre+every-size+none", slope, 1, options).points.size();

    assertTrue(capped < all, capped + " against " + all);
  }

  @ParameterizedTest
  @ValueSource(strings = {"I_DTDV_IO", "I_DTDV_IA", "I_DTDV_GL", "mBIRECTv_GL"})
  void aSharedVertexIsEvaluatedOnce(String name) {
    List<double[]> points = run(name, BUMPY, 3, NONE.maxEvals(250)).points;

    for (int i = 0; i < points.size(); i++) {
      for (int k = 0; k < i; k++) {
        double[] p = points.get(i);
        double[] q = points.get(k);
        double gap = Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]) + Math.abs(p[2] - q[2]);
        assertTrue(gap > 1e-13, () -> Arrays.toString(p) + " again");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"HALRECT", "I_DTDV_GL", "I_DBDP_GL", "mBIRECTv_GL", "X_DTC_GL"})
  void theBoxesFillTheCube(String name) {
    inspect(
        name,
        new Recorder(BUMPY),
        boxes -> {
          double volume = 0;
          double moment = 0;
          for (int region = 0; region < boxes.regions(); region++) {
            if (boxes.group(region) != Partition.NONE) {
              double[][] c = boxes.corners(region);
              double own = (c[1][0] - c[0][0]) * (c[1][1] - c[0][1]) * (c[1][2] - c[0][2]);
              volume += own;
              moment += own * (c[0][0] + c[1][0]) * (c[0][1] + c[1][1]) * (c[0][2] + c[1][2]);
            }
          }
          assertEquals(1, volume, 1e-9);
          assertEquals(1, moment, 1e-9, "the integral of 8xyz");
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"centre", "least", "mean", "blend"})
  void aHalfIsScoredByTheCentresOfItsAncestorsThatItHolds(String ranking) {
    Recorder f = new Recorder(BUMPY);
    inspect(
        "bisect+" + ranking + "+two-fronts+none",
        f,
        boxes -> {
          for (int region = 0; region < boxes.regions(); region++) {
            double[] held = valuesWithin(boxes, region, f).toArray();
            double centre = f.values.get(region);
            double least = Arrays.stream(held).min().getAsDouble();
            double[] scores = {
              centre, least, Arrays.stream(held).average().getAsDouble(), (centre + least) / 2
            };
            int chosen = Arrays.asList("centre", "least", "mean", "blend").indexOf(ranking);
            assertEquals(scores[chosen], boxes.value(region), 1e-14);
          }
        });
  }

  private static DoubleStream valuesWithin(Partition boxes, int region, Recorder f) {
    double[][] c = boxes.corners(region);
    DoubleStream.Builder values = DoubleStream.builder();
    for (int sample = 0; sample <= region; sample++) {
      double[] x = f.points.get(sample);
      boolean within = true;
      for (int j = 0; j < x.length; j++) {
        within &= c[0][j] <= x[j] && x[j] <= c[1][j];
      }
      if (within) {
        values.add(f.values.get(sample));
      }
    }
    return values.build();
  }

  @ParameterizedTest
  @EnumSource(CompositionChoices.Cut.class)
  void theDistanceFrontIsThatOfAScan(CompositionChoices.Cut cut) {
    Algorithm checked =
        Algorithm.named("checked")
            .build(
                run -> {
                  PartitionSetup setup = PartitionSetup.of(run, cut, cut.scores().get(0));
                  Selection nearest = setup.parts.distanceFront(setup.best);
                  Selection compared =
                      picks -> {
                        nearest.select(picks);
                        assertFront(setup, picks);
                      };
                  return setup.parts.search(setup.parts.valueFront().then(compared));
                });

    Driver.minimize(checked, Problem.of(BUMPY, Bounds.cube(3, 0, 1)), NONE.maxEvals(1500));
  }

  private static void assertFront(PartitionSetup setup, IntList picks) {
    Partition boxes = setup.parts.partition;
    double[] reference = new double[boxes.dimension()];
    double[] centre = reference.clone();
    setup.best.locate(reference);
    double[] distances = new double[boxes.regions()];
    Map<Integer, Double> least = new TreeMap<>();
    for (int region = 0; region < distances.length; region++) {
      boxes.centre(region, centre);
      distances[region] = Geometry.distance(centre, reference);
      least.merge(boxes.group(region), distances[region], Math::min);
    }
    least.remove(Partition.NONE);
    double leastSoFar = Double.POSITIVE_INFINITY;
    int count = 0;
    for (double distance : least.values()) {
      if (distance < leastSoFar) {
        leastSoFar = distance;
        assertEquals(distance, distances[picks.get(count++)]);
      }
    }
    assertEquals(count, picks.size());
  }

  @Test
  void anUpperHalfWithTheBestSampleIsCutAgainOnceForEachLongestSide() {
    assertPoints(run("HALRECT", x -> -x[0], 1, NONE.maxIts(1)).points, .5, .25, .75, .625, .875);
    assertPoints(run("HALRECT", x -> x[0], 1, NONE.maxIts(1)).points, .5, .25, .75);
  }

  @Test
  void theBetterHalfIsCutOnUntilItIsACube() {
    Recorder f = run("mBIRECTv_GL", x -> -x[0] - x[1], 2, NONE.maxIts(1));

    double third = 1.0 / 3;
    assertPoints(f.points, third, third, 1, 1, 2 * third, third, 0, 1, 2 * third, 2 * third, 1, 0);
  }

  @Test
  void theMapSamplesThePolytopesBoundary() {
    Recorder f = new Recorder(x -> -x[0] - x[1]);
    Problem triangle =
        Problem.of(f, Bounds.cube(2, 0, 10))
            .withLinearInequalities(new double[][] {{1, 1}}, new double[] {3});

    Driver.minimize(Catalog.named("mBIRECTv_GL"), triangle, NONE.maxEvals(2));

    // The bounding box is [0, 3]^2 and the vertices' mean is (1, 1).
    assertPoints(f.points, 1, 1, 1.5, 1.5);
  }

  @Test
  void cutsGoOnWhereTheParabolaPromises() {
    Options cutsOnly = NONE.maxIts(1).with(Option.LOCALSEARCH, "none");

    Recorder f = run("X_DTC_GL", x -> (x[0] - 0.3) * (x[0] - 0.3), 1, cutsOnly);
    Recorder level = run("X_DTC_GL", x -> (x[0] - 0.5) * (x[0] - 0.5), 1, cutsOnly);

    assertEquals(0, f.values.stream().mapToDouble(v -> v).min().getAsDouble(), 1e-14);
    assertEquals(3, level.calls());
  }

  @Test
  void aSampleInABetterBasinStartsALocalSearchThoughItMissesTheIncumbent() {
    // The centre's basin is polished to -1; the cut's sample at 5/6 has only about -0.9.
    Objective wells =
        x -> Math.min(30 * (x[0] - 0.4) * (x[0] - 0.4) - 1, 250 * (x[0] - 0.9) * (x[0] - 0.9) - 2);

    Result result =
        Driver.minimize(
            Catalog.named("X_DTC_GL"), Problem.of(wells, Bounds.cube(1, 0, 1)), NONE.maxIts(1));

    assertEquals(-2, result.fMin(), 1e-9);
  }
}
