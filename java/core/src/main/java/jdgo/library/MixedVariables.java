package jdgo.library;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.model.Bounds;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.store.DoubleList;

/**
 * Declares the variables of a mixed problem one after the other, and gives their bounds and
 * options.
 */
public final class MixedVariables {
  private static final int[] E24 = {
    10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91
  };

  private final DoubleList lower = new DoubleList();
  private final DoubleList upper = new DoubleList();
  private final List<double[]> lists = new ArrayList<>();
  private final List<Integer> integers = new ArrayList<>();
  private final List<Integer> categories = new ArrayList<>();

  /**
   * The preferred values E24, E12 or E6 of IEC 60063, over so many decades from 10 ^ {@code first}.
   */
  public static double[] series(int perDecade, int first, int decades) {
    return IntStream.range(0, perDecade * decades)
        .mapToDouble(
            k ->
                BigDecimal.valueOf(
                        E24[k % perDecade * (E24.length / perDecade)], 1 - first - k / perDecade)
                    .doubleValue())
        .toArray();
  }

  /** The multiples of {@code step}, from {@code first} to {@code last} times it. */
  public static double[] multiples(double step, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToDouble(k -> BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(k)).doubleValue())
        .toArray();
  }

  /** Adds so many continuous variables. */
  public MixedVariables real(int count, double low, double high) {
    for (int k = 0; k < count; k++) {
      lower.add(low);
      upper.add(high);
      lists.add(new double[0]);
    }
    return this;
  }

  /** Adds so many integers. */
  public MixedVariables integer(int count, double low, double high) {
    IntStream.range(0, count).forEach(k -> integers.add(lists.size() + k));
    return real(count, low, high);
  }

  /** Adds so many categories, whose choices are numbered from 1. */
  public MixedVariables category(int count, int choices) {
    IntStream.range(0, count).forEach(k -> categories.add(lists.size() + k));
    return real(count, 1, choices);
  }

  /** Adds so many variables that take these values, which must be in rising order. */
  public MixedVariables listed(int count, double... values) {
    for (int k = 0; k < count; k++) {
      real(1, values[0], values[values.length - 1]);
      lists.set(lists.size() - 1, values);
    }
    return this;
  }

  /** The box. */
  public Bounds bounds() {
    return Bounds.of(lower.toArray(0), upper.toArray(0));
  }

  /** The options {@code integers}, {@code values} and {@code categories}, where they are needed. */
  public Options options() {
    boolean listed = lists.stream().anyMatch(list -> list.length > 0);
    return Options.defaults()
        .integers(integers.stream().mapToInt(j -> j).toArray())
        .categories(categories.stream().mapToInt(j -> j).toArray())
        .with(Option.VALUES, listed ? lists.toArray(new double[0][]) : null);
  }
}
