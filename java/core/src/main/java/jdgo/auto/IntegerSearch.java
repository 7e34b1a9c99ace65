package jdgo.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.search.Method;
import jdgo.space.Axis;
import jdgo.space.Space;

/**
 * The local search along whole-number axes: steps from the best point that double while they gain.
 * A neighbour may win only once the real variables have followed, so local searches then start from
 * the neighbours, best first.
 */
final class IntegerSearch implements Method {
  private static final double RADIUS = 0.05;

  private final Evaluator evaluator;
  private final Space space;
  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final int[] wholeAxes;
  private final Deque<Sample> neighbours = new ArrayDeque<>();

  /** The whole values of the last point that no step of 1 improved. */
  private double[] settled;

  private double stride = 1;

  IntegerSearch(RunContext run, LocalSearchRunner searches) {
    this.evaluator = run.evaluator();
    this.space = run.space();
    this.batch = new UnitBatch(run);
    this.searches = searches;
    wholeAxes =
        IntStream.range(0, space.dimension()).filter(a -> space.axis(a).isInteger()).toArray();
  }

  @Override
  public boolean turn() {
    Sample best = evaluator.best();
    if (wholeAxes.length == 0 || !best.exists()) {
      return false;
    }
    double[] x = best.x();
    double[] values = Arrays.stream(wholeAxes).mapToDouble(a -> x[space.variable(a)]).toArray();
    if (Arrays.equals(values, settled)) {
      boolean any = !neighbours.isEmpty();
      if (any) {
        searches.from(neighbours.remove(), RADIUS);
      }
      return any;
    }
    int points = step(values);
    if (!evaluator.best().equals(best)) {
      stride *= 2;
    } else if (stride > 1) {
      stride /= 2;
    } else {
      settled = values;
      queueNeighbours(points);
    }
    return true;
  }

  private int step(double[] values) {
    double[] point = batch.bestPoint();
    batch.clear();
    for (int k = 0; k < wholeAxes.length; k++) {
      Axis axis = space.axis(wholeAxes[k]);
      for (int sign = -1; sign <= 1; sign += 2) {
        double value = Math.max(axis.lower(), Math.min(axis.upper(), values[k] + sign * stride));
        if (value != values[k]) {
          point[wholeAxes[k]] = axis.toUnit(value);
          batch.add(point);
        }
      }
      point[wholeAxes[k]] = axis.toUnit(values[k]);
    }
    batch.evaluate();
    return batch.size();
  }

  private void queueNeighbours(int count) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < count && wholeAxes.length < space.dimension(); i++) {
      samples.add(batch.sample(i));
    }
    samples.sort(Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value));
    neighbours.clear();
    neighbours.addAll(samples);
  }
}
