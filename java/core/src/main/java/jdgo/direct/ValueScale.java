package jdgo.direct;

import java.util.function.DoubleUnaryOperator;
import jdgo.evaluation.Batch;
import jdgo.partition.PartitionObserver;
import jdgo.partition.SizeGroups;
import jdgo.store.Arena;
import jdgo.store.Heap;

/**
 * The typical value of a partition's samples. The record's distance from it is a scale for the aim
 * that, unlike the record's magnitude, ignores a constant added to the objective.
 */
public abstract class ValueScale implements PartitionObserver {
  abstract void add(double value);

  abstract double value();

  /** The scale by the median. As in the reference toolbox, it waits for boxes of level 2. */
  public static DoubleUnaryOperator medianScale(SearchBuilder parts) {
    return new Median(parts.run.arena()).scale(parts, 2);
  }

  /** The scale by the mean, which waits for level 3. */
  public static DoubleUnaryOperator meanScale(SearchBuilder parts) {
    return new Mean().scale(parts, 3);
  }

  final DoubleUnaryOperator scale(SearchBuilder parts, int firstRank) {
    parts.partition.observe(this);
    SizeGroups groups = parts.groups;
    return record -> Math.abs(groups.rank(groups.at(0)) < firstRank ? record : record - value());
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
        other.replaceTop(key, 0);
        key = displaced;
      }
      (lowerGrows ? lower : upper).push(-key, 0);
    }

    @Override
    double value() {
      return lower.isEmpty() ? Double.NaN : -lower.topKey();
    }
  }

  /** Kahan's compensated sum over the count. */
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
