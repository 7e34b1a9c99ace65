package jdgo.partition;

import java.math.BigDecimal;
import java.math.MathContext;
import jdgo.store.DoubleList;

/**
 * A table of 3^-k. The reference toolbox builds it in four ways, which differ in the last bits, and
 * those bits decide which boxes tie.
 */
enum PowersOfThree {
  /** Each entry is the one before times the rounded 1/3. */
  MULTIPLIED,
  /** Each entry is the one before over 3. */
  DIVIDED,
  /** The double nearest to the exact power of the rounded 1/3, which {@code pow} can miss. */
  POWERS,
  /** The double nearest to 3^-k itself. */
  NEAREST;

  private static final double THIRD = 1.0 / 3;
  private static final MathContext PRECISION = new MathContext(60);

  // The table only grows, and an entry never changes.
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile double[] table = {1};

  /** The entry for 3^-k. */
  double get(int k) {
    double[] known = table;
    return k < known.length ? known[k] : extend(k);
  }

  private synchronized double extend(int k) {
    DoubleList entries = new DoubleList();
    entries.addAll(table);
    for (int next = entries.size(); next <= k; next++) {
      double last = entries.get(next - 1);
      entries.add(this == MULTIPLIED ? THIRD * last : this == DIVIDED ? last / 3 : power(next));
    }
    table = entries.toArray(0);
    return entries.get(k);
  }

  private double power(int k) {
    BigDecimal power =
        this == POWERS
            ? new BigDecimal(THIRD).pow(k, PRECISION)
            : BigDecimal.valueOf(3).pow(-k, PRECISION);
    return power.doubleValue();
  }
}
