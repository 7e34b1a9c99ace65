package jdgo.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.numeric.SplitMix64;
import jdgo.polytope.BoundingBox;
import jdgo.polytope.HalfSpace;
import jdgo.space.Space;
import jdgo.text.Formatting;

/**
 * A run's inequalities as half-spaces over the free variables, in the evaluator's order. The
 * coefficients of a constraint function come from its values at points inside the bounds, and
 * further points check that it is linear.
 */
final class LinearInequalities {
  /** The deviation from linearity that is accepted, as a fraction of a row's magnitude. */
  private static final double LINEARITY_TOLERANCE = 1e-11;

  /** Linearity is checked at n plus this many points. */
  private static final int CHECKS = 8;

  private final RunContext run;
  private final Space space;
  private final int n;
  private final BoundingBox box;
  private final List<HalfSpace> rows = new ArrayList<>();

  /** For each row, the size of its terms with fixed variables, which are now part of its limit. */
  private final List<Double> fixedTerms = new ArrayList<>();

  /** Reads the rows, which may call the user's constraint function. */
  LinearInequalities(RunContext run) {
    this.run = run;
    this.space = run.space();
    this.n = space.dimension();
    this.box =
        new BoundingBox(alongAxes(space.bounds().lower()), alongAxes(space.bounds().upper()));
    if (run.spec().form() != ProblemSpec.Form.OBJECTIVE) {
      readFunction();
    }
    readMatrix(run.spec().linearInequalities());
    for (int row = 0; row < count(); row++) {
      // Differences of residuals must be finite too.
      if (!Double.isFinite(4 * (rows.get(row).magnitude(box) + fixedTerms.get(row)))) {
        throw new DgoException(
            "constraint",
            "The terms of inequality "
                + (row + 1)
                + " come too near to overflow within D. Narrow the bounds, or divide"
                + " that inequality by a large number.");
      }
    }
  }

  /** Refuses the equalities that are known so far. */
  static void refuseEqualities(ProblemSpec spec) {
    if (spec.linearEqualities().count() + spec.layout().equalities() > 0) {
      throw refusal(
          "An equality (P.Aeq, or h of the constraints) leaves no volume to divide."
              + " Eliminate a variable with it,");
    }
  }

  /**
   * An error with the given fault and cure, followed by the algorithms that accept such a problem.
   */
  static DgoException refusal(String faultAndCure) {
    return new DgoException(
        "constraint", faultAndCure + " or use DIRECT_GLce or DIRECT_GLce_min, which take that.");
  }

  /** The bounds of the axes. */
  BoundingBox box() {
    return box;
  }

  int count() {
    return rows.size();
  }

  HalfSpace get(int row) {
    return rows.get(row);
  }

  /**
   * A bound on the difference between two ways of computing a row's residual, at points of a box.
   */
  double roundingError(int row, BoundingBox within) {
    double magnitude = rows.get(row).magnitude(within) + fixedTerms.get(row);
    return (space.bounds().dimension() + 4) * (Math.ulp(1.0) * magnitude + Double.MIN_VALUE);
  }

  /**
   * Whether a row's residual at a point has no rounding error. A function may round in ways that
   * its coefficients do not show, so its rows count only if their tolerance would absorb that.
   */
  boolean isExactAt(int row, double[] x) {
    boolean fromMatrix = row >= count() - run.spec().linearInequalities().count();
    return (fromMatrix || roundingError(row, box) <= tolerance(row))
        && fixedTerms.get(row) == 0
        && rows.get(row).isExactAt(x);
  }

  /** By how much the evaluator lets a row be violated. */
  double tolerance(int row) {
    return run.evaluator().constraints().tolerance(row);
  }

  private double[] alongAxes(double[] variables) {
    double[] axes = new double[n];
    Arrays.setAll(axes, j -> variables[space.variable(j)]);
    return axes;
  }

  private void readMatrix(LinearConstraints matrix) {
    double[] fixed = space.newPoint();
    for (int j = 0; j < n; j++) {
      fixed[space.variable(j)] = 0;
    }
    for (int i = 0; i < matrix.count(); i++) {
      double[] a = matrix.coefficients(i);
      rows.add(new HalfSpace(alongAxes(a), -matrix.residual(i, fixed)));
      fixedTerms.add(new HalfSpace(a, 0).magnitude(new BoundingBox(fixed, fixed)));
    }
  }

  private void readFunction() {
    Batch probes = probes();
    run.evaluator().probeConstraints(probes);
    refuseEqualities(run.spec());
    double[] base = alongAxes(probes.point(0));
    for (int k = 0; k < run.spec().layout().inequalities(); k++) {
      double[] a = new double[n];
      for (int j = 0; j < n; j++) {
        double step = probes.point(j + 1)[space.variable(j)] - base[j];
        a[j] = (value(probes, j + 1, k) - value(probes, 0, k)) / step;
      }
      HalfSpace row = new HalfSpace(a, new HalfSpace(a, value(probes, 0, k)).residual(base));
      double greatestMiss = 0;
      for (int i = n + 1; i < probes.size(); i++) {
        double miss = value(probes, i, k) - row.residual(alongAxes(probes.point(i)));
        if (!(Math.abs(miss) <= LINEARITY_TOLERANCE * row.magnitude(box))) {
          throw notLinear(k, "is off its plane by " + Formatting.number(miss), probes.point(i));
        }
        greatestMiss = Math.max(greatestMiss, Math.abs(miss));
      }
      rows.add(row);
      // More rounding than the coefficients explain comes from terms that the probes cannot vary.
      double terms = greatestMiss / Math.ulp(1.0);
      fixedTerms.add(terms > 2 * row.magnitude(box) ? terms : 0);
    }
    if (!run.spec().layout().isKnown()) {
      throw notLinear(0, "has no value", probes.point(0));
    }
  }

  /**
   * The points at which the constraint function is called: a base point, one step from it along
   * each axis, and scattered points. The base is the point nearest to 0 and the steps are long, so
   * that rounding affects the coefficients least.
   */
  private Batch probes() {
    Batch probes = run.evaluator().newBatch();
    double[] base = space.newPoint();
    for (int j = 0; j < n; j++) {
      base[space.variable(j)] = box.clamp(j, 0);
    }
    probes.add(base);
    for (int j = 0; j < n; j++) {
      double[] x = base.clone();
      x[space.variable(j)] = box.upper(j) >= -box.lower(j) ? box.upper(j) : box.lower(j);
      probes.add(x);
    }
    SplitMix64 scatter = new SplitMix64(1);
    for (int i = 0; i < n + CHECKS; i++) {
      probes.addUnit(scatter.point(new double[n]));
    }
    return probes;
  }

  private static double value(Batch probes, int i, int k) {
    double value = probes.constraint(i, k);
    if (!Double.isFinite(value)) {
      throw notLinear(k, "has no finite value", probes.point(i));
    }
    return value;
  }

  private static DgoException notLinear(int k, String symptom, double[] x) {
    return refusal(
        "The constraint g("
            + (k + 1)
            + ") is not linear: it "
            + symptom
            + " at x = "
            + Formatting.vector(x)
            + ". Give linear inequalities only, best as P.A and P.b,");
  }
}
