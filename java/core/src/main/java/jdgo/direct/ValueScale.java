package jdgo.direct;

import java.util.function.DoubleUnaryOperator;
import jdgo.evaluation.Batch;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.Heap;

/**
 * The median or mean of a partition's samples. Its distance from the incumbent value is the scale
 * of the improvement target in DIRECT-m and DIRECT-a. Unlike the incumbent's magnitude, that scale
 * does not change if a constant is added to the objective.
 */
public abstract class ValueScale implements PartitionObserver {
  abstract void add(double value);

  abstract double value();

  /**
   * The scale from the median. As in the reference toolbox, it applies only once the largest boxes
   * have level 2.
   */
  public static DoubleUnaryOperator medianScale(SearchBuilder parts) {
    return new Median(parts.run.arena()).scale(parts, 2);
  }

  /** The scale from the mean, which applies once the largest boxes have level 3. */
  public static DoubleUnaryOperator meanScale(SearchBuilder parts) {
    return new Mean().scale(parts, 3);
  }

  final DoubleUnaryOperator scale(SearchBuilder parts, int firstRank) {
    parts.partition.observe(this);
    SizeGroups groups = parts.groups;
    return incumbent ->
        Math.abs(groups.rank(groups.at(0)) < firstRank ? incumbent : incumbent - value());
  }

  @Override
  public final void born(int region, Batch batch, int sample) {
    if (batch.value(sample) < Double.POSITIVE_INFINITY) {
      add(batch.value(sample));
    }
  }

  /** Two heaps: the lower half, negated, which has the middle value on top, and the upper half. */
  private static final class Median extends ValueScale {
    private final Heap lower;
    private final Heap upper;

    Median(Arena arena) {
      lower = new Heap(arena);
      upper = new Heap(arena);
    }

    @Override
    void add(double value) {
      boolean lowerGrows = lower.size() == upper.size();
      Heap other = lowerGrows ? upper : lower;
      double key = lowerGrows ? value : -value;
      if (!other.isEmpty() && other.topKey() < key) {
        double displaced = other.topKey();
        other.pop();
        other.push(key, 0);
        key = displaced;
      }
      (lowerGrows ? lower : upper).push(-key, 0);
    }

    @Override
    double value() {
      return lower.isEmpty() ? Double.NaN : -lower.topKey();
    }
  }

  /** The mean, by Kahan's compensated summation. */
  private static final class Mean extends ValueScale {
    private double sum;
    private double lost;
    private long count;

    @Override
    void add(double value) {
      double term = value - lost;
      double grown = sum + term;
      lost = (grown - sum) - term;
      sum = grown;
      count++;
    }

    @Override
    double value() {
      return sum / count;
    }
  }
}
