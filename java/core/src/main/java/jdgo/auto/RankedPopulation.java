package jdgo.auto;

import java.util.Arrays;
import java.util.Comparator;
import jdgo.evaluation.Sample;

/** The members of a population in order: by violation, and then by value. */
final class RankedPopulation {
  /**
   * A population has converged in vain when its spread is this fraction of its gap to the
   * incumbent.
   */
  private static final double HOPELESS = 0.012;

  private final double[] values;
  private final double[] violations;
  private final Integer[] order;
  private final Comparator<Integer> comparator;

  RankedPopulation(int size) {
    values = new double[size];
    violations = new double[size];
    order = new Integer[size];
    Arrays.setAll(order, member -> member);
    comparator =
        Comparator.<Integer>comparingDouble(member -> violations[member])
            .thenComparingDouble(member -> values[member]);
  }

  void set(int member, double value, double violation) {
    values[member] = value;
    violations[member] = violation;
  }

  void sort() {
    Arrays.sort(order, comparator);
  }

  /** The member at a rank, from 0 for the best. */
  int at(int rank) {
    return order[rank];
  }

  double value(int rank) {
    return values[at(rank)];
  }

  double violation(int rank) {
    return violations[at(rank)];
  }

  /** Whether the better half all tie. */
  boolean isFlat() {
    return comparator.compare(order[0], order[order.length / 2]) == 0;
  }

  /** Whether the members differ by little, compared with their gap to the incumbent. */
  boolean isHopeless(Sample best) {
    int middle = order.length / 2;
    if (violation(0) > 0) {
      return violation(middle) - violation(0) < HOPELESS * (violation(0) - best.violation());
    }
    return violation(middle) == 0
        && value(middle) - value(0) < HOPELESS * (value(0) - best.value());
  }
}
