package jdgo.evaluation;

import java.util.Arrays;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.store.DoubleList;
import jdgo.text.Formatting;

/**
 * All constraints of a problem in one numbering, and the violation that they add up to. The order
 * is: the function's g, A&middot;x &minus; b, the function's h, Aeq&middot;x &minus; beq.
 */
public final class ConstraintSet {
  private final OutputLayout layout;
  private final LinearConstraints inequalities;
  private final LinearConstraints equalities;
  private final double[] tolerances;
  private final double[] x;

  /** The tolerances of the rows of A, then of Aeq; null if the user chose the tolerances. */
  private final double[] linearTolerances;

  private boolean exactInequalities;

  /** A constraint counts as being in small units if its scale is below this. */
  private static final double SMALL_SCALE = 1e-3;

  /** With {@code isDefault}, the tolerance shrinks for linear constraints in small units. */
  ConstraintSet(ProblemSpec spec, double[] tolerances, boolean isDefault) {
    this.linearTolerances = isDefault ? scaledTolerances(spec, tolerances[0]) : null;
    this.layout = spec.layout();
    this.inequalities = spec.linearInequalities();
    this.equalities = spec.linearEqualities();
    this.tolerances = tolerances;
    this.x = new double[spec.bounds().dimension()];
    if (spec.isConstrained()) {
      checkTolerances();
    }
  }

  /** Refuses a list of tolerances of the wrong length, once the constraints can be counted. */
  void checkTolerances() {
    if (tolerances.length > 1 && layout.isKnown() && tolerances.length != count()) {
      throw new DgoException(
          "option",
          "OPTS.ept has "
              + Formatting.count(tolerances.length, "value")
              + " for "
              + Formatting.count(count(), "constraint")
              + ": give one for all, or one each in the order g, P.A, h, P.Aeq.");
    }
  }

  /** The number of inequalities, which come first. A host's are unknown until it has answered. */
  public int inequalities() {
    return layout.inequalities() + inequalities.count();
  }

  /** The number of inequalities and equalities together. */
  public int count() {
    return layout.inequalities() + layout.equalities() + inequalities.count() + equalities.count();
  }

  /** By how much constraint {@code k} may miss. */
  public double tolerance(int k) {
    if (exactInequalities && k < inequalities()) {
      return 0;
    }
    int row = k - layout.inequalities() - (k < inequalities() ? 0 : layout.equalities());
    boolean linear = row >= (k < inequalities() ? 0 : inequalities.count());
    return linear && linearTolerances != null
        ? linearTolerances[row]
        : tolerances[Math.min(k, tolerances.length - 1)];
  }

  /** From now on, inequalities have no tolerance. */
  void makeInequalitiesExact() {
    exactInequalities = true;
  }

  private static double[] scaledTolerances(ProblemSpec spec, double tolerance) {
    double[] lower = spec.bounds().lower();
    double[] upper = spec.bounds().upper();
    DoubleList scaled = new DoubleList();
    for (LinearConstraints rows :
        Arrays.asList(spec.linearInequalities(), spec.linearEqualities())) {
      for (int i = 0; i < rows.count(); i++) {
        double[] a = rows.coefficients(i);
        double range = 0;
        double rounding = 0;
        for (int j = 0; j < a.length; j++) {
          range += Math.abs(a[j]) * (upper[j] - lower[j]);
          rounding += 64 * Math.ulp(a[j] * Math.min(1, Math.max(-lower[j], upper[j])));
        }
        // The scale is how much the row varies over the box, or its limit if that is less.
        double scale = rows.limit(i) == 0 ? range : Math.min(range, Math.abs(rows.limit(i)));
        scaled.add(
            scale < SMALL_SCALE
                ? Math.min(tolerance, Math.max(rounding, tolerance * scale))
                : tolerance);
      }
    }
    return scaled.toArray(0);
  }

  /** Constraint {@code k} at point {@code i}. */
  double constraint(RawBatch batch, int i, int k) {
    int row = k - layout.inequalities();
    if (row < 0) {
      return batch.get(i, OutputKind.G, k);
    }
    LinearConstraints linear = inequalities;
    if (row >= inequalities.count()) {
      row -= inequalities.count() + layout.equalities();
      if (row < 0) {
        return batch.get(i, OutputKind.H, row + layout.equalities());
      }
      linear = equalities;
    }
    batch.point(i, x, 0);
    return linear.residual(row, x);
  }

  /** The weighted sum of the constraints that miss by more than their tolerance; NaN is +Inf. */
  double violation(RawBatch batch, int i, double weight) {
    int firstEquality = inequalities();
    int count = count();
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double constraint = constraint(batch, i, k);
      double miss = k < firstEquality ? constraint : Math.abs(constraint);
      if (Double.isNaN(miss) || miss == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      if (miss > tolerance(k)) {
        sum += weight * miss;
      }
    }
    return sum;
  }
}
