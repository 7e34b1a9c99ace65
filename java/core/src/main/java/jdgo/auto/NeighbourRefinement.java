package jdgo.auto;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.space.Axis;
import jdgo.space.Space;

/**
 * Optimizes the continuous variables at each discrete neighbour of the incumbent, best first. A
 * neighbour is one level away, or has another choice of a category. It may win only once the
 * continuous variables have followed, and by less than a model can tell.
 */
final class NeighbourRefinement implements Method {
  private static final double RADIUS = 0.05;

  /** The most choices of one category that count as neighbours. They are drawn at random. */
  private static final double MOST_CHOICES = 12;

  private final RunContext run;
  private final Space space;
  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final SplitMix64 random;
  private final int[] discrete;
  private final Deque<Sample> neighbours = new ArrayDeque<>();

  /** The discrete coordinates of the point whose neighbours are queued. */
  private double[] centre;

  NeighbourRefinement(RunContext run, LocalSearchRunner searches) {
    this.run = run;
    this.space = run.space();
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.random = run.random(22, 0);
    discrete =
        IntStream.range(0, space.dimension()).filter(a -> space.axis(a).isDiscrete()).toArray();
  }

  @Override
  public boolean turn() {
    if (discrete.length == space.dimension() || !run.evaluator().best().exists()) {
      return false;
    }
    double[] point = batch.bestPoint();
    double[] levels = Arrays.stream(discrete).mapToDouble(a -> point[a]).toArray();
    if (!Arrays.equals(levels, centre)) {
      centre = levels;
      queueNeighbours(point);
    } else if (neighbours.isEmpty()) {
      return false;
    } else {
      searches.from(neighbours.remove(), RADIUS);
    }
    return true;
  }

  private void queueNeighbours(double[] point) {
    batch.clear();
    for (int a : discrete) {
      Axis axis = space.axis(a);
      double level = axis.level(axis.toUser(point[a]));
      double first = axis.isCategory() ? axis.firstLevel() : Math.max(axis.firstLevel(), level - 1);
      double count =
          (axis.isCategory() ? axis.lastLevel() : Math.min(axis.lastLevel(), level + 1))
              - first
              + 1;
      for (int k = 0; k < count; k++) {
        if (first + k != level && random.uniform() * count < MOST_CHOICES) {
          double[] neighbour = point.clone();
          neighbour[a] = axis.toUnit(axis.value(first + k));
          batch.add(neighbour);
        }
      }
    }
    batch.evaluate();
    neighbours.clear();
    IntStream.range(0, batch.size())
        .mapToObj(batch::sample)
        .sorted(Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value))
        .forEach(neighbours::add);
  }
}
