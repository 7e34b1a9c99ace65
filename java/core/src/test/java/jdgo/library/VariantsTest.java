package jdgo.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import org.junit.jupiter.api.Test;

final class VariantsTest {
  private static final List<Instance> VARIANTS =
      LongStream.of(0, 1, -7, Long.MAX_VALUE)
          .boxed()
          .flatMap(s -> Stream.of(Suites.named("box-shifted", s), Suites.named("box-rotated", s)))
          .flatMap(List::stream)
          .collect(Collectors.toList());

  @Test
  void minimiserGivesTheOriginalsLeastValue() {
    assertEquals(4 * 2 * 81, VARIANTS.size());
    for (Instance variant : VARIANTS) {
      Instance original = Library.named(variant.name().split("/", 2)[0]).at(variant.dimension());
      assertEquals(original.problem().bounds(), variant.problem().bounds());
      assertEquals(original.fMin(), variant.fMin());
      assertEquals(value(original, original.xMin()), value(variant, variant.xMin()), 0);
    }
  }

  @Test
  void minimiserIsWellInsideAndOffTheFirstSamples() {
    for (Instance variant : VARIANTS) {
      Bounds box = variant.problem().bounds();
      for (int j = 0; j < variant.dimension(); j++) {
        double fraction = (variant.xMin()[j] - box.lower()[j]) / (box.upper()[j] - box.lower()[j]);
        assertTrue(fraction > 0.099 && fraction < 0.901, variant::toString);
        for (double sample : new double[] {1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 6, 5.0 / 18}) {
          assertTrue(
              Math.abs(Math.min(fraction, 1 - fraction) - sample) > 0.003, variant::toString);
        }
      }
    }
  }

  @Test
  void noSampleIsBelowTheMinimumOrWithoutValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (Instance variant : VARIANTS) {
      double floor = variant.fMin() - 1e-9 * Math.max(1, Math.abs(variant.fMin()));
      for (int trial = 0; trial < 400; trial++) {
        // Half of the samples range over the box; the rest close in on the minimiser.
        double reach = trial % 2 == 0 ? 1 : StrictMath.pow(10, -random.nextDouble(6));
        double value = value(variant, towardsRandomPoint(variant, reach, random));
        assertTrue(Double.isFinite(value) && value >= floor, variant::toString);
      }
    }
  }

  @Test
  void minimiserFromTheBoundaryGetsNoPlateau() {
    SplittableRandom random = new SplittableRandom(2);
    for (Instance edge : Arrays.asList(instance("Eggholder", 2), instance("Perm", 3))) {
      for (Instance variant : Arrays.asList(edge.shifted(1), edge.rotated(1))) {
        for (int trial = 0; trial < 200; trial++) {
          double[] near = towardsRandomPoint(variant, 0.01, random);
          assertTrue(value(variant, near) > value(variant, variant.xMin()), variant::toString);
        }
      }
    }
  }

  @Test
  void rotationKeepsDistances() {
    Instance sphere = instance("Sphere", 7).rotated(5);
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 50; trial++) {
      double[] x = towardsRandomPoint(sphere, 0.1, random);
      assertEquals(Terms.squaredDistance(x, sphere.xMin()), value(sphere, x), 1e-12);
    }
  }

  @Test
  void rotationCouplesVariablesAndShiftDoesNot() {
    Instance separable = instance("Sum_Squares", 5);
    assertEquals(0, mixedDifference(separable.shifted(4)), 1e-12);
    assertNotEquals(0, mixedDifference(separable.rotated(4)), 1e-3);
  }

  @Test
  void seedAloneDecidesTheVariant() {
    Instance ackley = instance("Ackley", 2);
    assertEquals("Ackley/shifted:3", ackley.shifted(3).name());
    assertEquals("Ackley/rotated:3", ackley.rotated(3).problem().name());
    assertFalse(Arrays.equals(ackley.shifted(3).xMin(), ackley.shifted(4).xMin()));
    // Published results name a variant by its seed, so these values must never change. They were
    // computed independently, from the specification of java.util.Random.
    assertArrayEquals(
        new double[] {-6.878889342216391, -7.703769775523423}, ackley.rotated(3).xMin());
    assertEquals(12.616131601206932, value(ackley.rotated(3), new double[] {30, -10}), 1e-12);
  }

  @Test
  void threadsGetTheSameValues() {
    Instance variant = instance("Rastrigin", 10).rotated(1);
    SplittableRandom random = new SplittableRandom(4);
    double[][] points = new double[20_000][];
    Arrays.setAll(points, k -> towardsRandomPoint(variant, 1, random));
    assertArrayEquals(
        Arrays.stream(points).mapToDouble(x -> value(variant, x)).toArray(),
        Arrays.stream(points).parallel().mapToDouble(x -> value(variant, x)).toArray());
  }

  @Test
  void tagsThatTheMapBreaksAreDropped() {
    Instance sphere = instance("Sphere", 5);
    assertEquals(Arrays.asList("convex", "symmetric", "scalable"), sphere.tags());
    assertEquals(Arrays.asList("scalable"), sphere.shifted(1).tags());
  }

  @Test
  void variantWithoutKnownMinimumIsRefused() {
    for (Instance unfit :
        Arrays.asList(
            instance("G06", 2), instance("Michalewicz", 21), instance("Booth", 2).shifted(1))) {
      assertEquals("dgo:variant", assertThrows(DgoException.class, () -> unfit.rotated(1)).id());
    }
  }

  private static Instance instance(String name, int n) {
    return Library.named(name).at(n);
  }

  private static double value(Instance instance, double[] x) {
    return instance.problem().objective().value(x);
  }

  /** The point at {@code reach} of the way from the minimiser to a random point of the box. */
  private static double[] towardsRandomPoint(
      Instance instance, double reach, SplittableRandom random) {
    double[] lower = instance.problem().bounds().lower();
    double[] upper = instance.problem().bounds().upper();
    double[] x = instance.xMin();
    for (int j = 0; j < x.length; j++) {
      x[j] += reach * (random.nextDouble(lower[j], upper[j]) - x[j]);
    }
    return x;
  }

  /** Zero if the first two variables are separable, for a function that is 0 at its minimiser. */
  private static double mixedDifference(Instance instance) {
    double[] first = instance.xMin();
    double[] second = instance.xMin();
    first[0] += 1;
    second[1] += 1;
    double[] both = first.clone();
    both[1] += 1;
    return value(instance, both) - value(instance, first) - value(instance, second);
  }
}
