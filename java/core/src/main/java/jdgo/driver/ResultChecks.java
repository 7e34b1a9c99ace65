package jdgo.driver;

import java.util.ArrayList;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.journal.Continuation;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.space.Axis;
import jdgo.space.Space;
import jdgo.text.Formatting;
import org.hipparchus.util.Precision;

/** Warns of a result that may mislead: infeasible, at a bound, or beyond what doubles resolve. */
final class ResultChecks {
  /** A variable this near to a bound, as a fraction of its range, counts as being at the bound. */
  private static final double AT_BOUND = 1e-8;

  /** A range this many times a variable's size leaves it only about seven digits. */
  private static final double UNRESOLVED = 1e9;

  /** A constraint whose values stay below this multiple of the tolerance is in too small units. */
  private static final double NEAR_TOLERANCE = 1000;

  /** A value within this fraction of its range from 0 may in truth be of size 1. */
  private static final double NEAR_ORIGIN = 0.02;

  private static final int LISTED = 5;

  private final RunContext run;

  /** The default tolerance, or 0 if there is none or the user chose it. */
  private final double tolerance;

  /** The greatest magnitude so far of each constraint; null before the first. */
  private double[] magnitudes;

  /** The constraints before this index have exceeded the tolerance by far. */
  private int firstSmall;

  ResultChecks(RunContext run) {
    this.run = run;
    this.tolerance = run.isGiven(Option.EPT) ? 0 : run.options().get(Option.EPT)[0];
    if (tolerance > 0 && run.spec().form() != ProblemSpec.Form.OBJECTIVE) {
      run.evaluator().listen(this::noteConstraints);
    }
  }

  private void noteConstraints(Batch batch, int i) {
    OutputLayout layout = run.spec().layout();
    if (magnitudes == null && layout.isKnown()) {
      magnitudes = new double[layout.inequalities() + layout.equalities()];
    }
    for (int k = firstSmall; magnitudes != null && k < magnitudes.length; k++) {
      int skipped = k < layout.inequalities() ? 0 : run.spec().linearInequalities().count();
      double magnitude = Math.abs(batch.constraint(i, k + skipped));
      magnitudes[k] = magnitude > magnitudes[k] ? magnitude : magnitudes[k];
      firstSmall += k == firstSmall && magnitudes[k] > NEAR_TOLERANCE * tolerance ? 1 : 0;
    }
  }

  /** Adds the notices on the point that a run returns. */
  void check(Sample best) {
    boolean allFailed = run.evaluator().failures().count() == run.evaluations() && !best.exists();
    run.evaluator().failures().warn(run.notices(), allFailed);
    if (!allFailed && !best.isFeasible()) {
      String least =
          best.exists() && Double.isFinite(best.violation())
              ? " and x_min is the least violating point, with a violation of "
                  + Formatting.number(
                      Precision.round(
                          best.violation(),
                          2 - (int) Math.floor(StrictMath.log10(best.violation()))))
              : "";
      run.notices()
          .warn(
              "infeasible",
              "No feasible point was found, so "
                  + (run.spec().kind() == ObjectiveKind.OBJECTIVES
                      ? "the front is empty"
                      : "f_min is NaN" + least)
                  + ". Check the constraints, or raise maxevals or ept.");
    }
    checkUnits();
    if (best.exists() && run.spec().kind() != ObjectiveKind.OBJECTIVES) {
      checkVariables(best);
    }
  }

  private void checkUnits() {
    List<String> small = new ArrayList<>();
    int inequalities = run.spec().layout().inequalities();
    for (int k = firstSmall; magnitudes != null && k < magnitudes.length; k++) {
      if (magnitudes[k] > 0 && magnitudes[k] <= NEAR_TOLERANCE * tolerance) {
        small.add(k < inequalities ? "g(" + (k + 1) + ")" : "h(" + (k - inequalities + 1) + ")");
      }
    }
    if (!small.isEmpty()) {
      run.notices()
          .warn(
              "tolerance",
              "All values of "
                  + list(small)
                  + " were near the default tolerance, ept = "
                  + Formatting.number(tolerance)
                  + ", so x_min may violate it by much of its size. Scale the constraint to about 1, or set OPTS.ept.");
    }
  }

  private void checkVariables(Sample best) {
    List<String> unresolved = new ArrayList<>();
    List<String> atBounds = new ArrayList<>();
    StringBuilder wider = new StringBuilder();
    Space space = run.space();
    for (int a = 0; a < space.dimension(); a++) {
      Axis axis = space.axis(a);
      double x = best.x()[space.variable(a)];
      String name = "x(" + (space.variable(a) + 1) + ")";
      double unit = axis.toUnit(x);
      // With bounds such as +-1e20, a search may still be on its way towards the origin.
      boolean nearOrigin =
          axis.lower() < 0
              && axis.upper() > 0
              && Math.abs(x) < NEAR_ORIGIN * (axis.upper() - axis.lower());
      if (axis.excessWidth(nearOrigin ? 0 : x) > UNRESOLVED) {
        unresolved.add(name);
      } else if (best.isFeasible()
          && !axis.isCategory()
          && !axis.isListed()
          && (x == axis.lower()
              || x == axis.upper()
              || (!axis.isDiscrete() && Math.min(unit, 1 - unit) <= AT_BOUND))) {
        atBounds.add(name + " at its " + (unit < 0.5 ? "lower" : "upper") + " bound");
        if (atBounds.size() <= LISTED) {
          wider.append(
              "D("
                  + (space.variable(a) + 1)
                  + (unit < 0.5 ? ", 1) = " : ", 2) = ")
                  + Formatting.number(axis.widened(unit >= 0.5))
                  + "; ");
        }
      }
    }
    if (!unresolved.isEmpty()) {
      run.notices()
          .warn(
              "resolution",
              "The range of "
                  + list(unresolved)
                  + " is too wide to resolve near x_min,"
                  + " so the result may be wrong. Give narrower bounds, or use OPTS.logscale.");
    }
    if (!atBounds.isEmpty()) {
      run.notices()
          .remark(
              "x_min has "
                  + list(atBounds)
                  + ": a wider D may hold better points. "
                  + continuation(wider.toString()));
    }
  }

  private String continuation(String bounds) {
    Options options = run.options();
    if (options.has(Option.JOURNAL) || options.get(Option.SAMPLES)) {
      return "To go on from these results, call again with "
          + bounds
          + (options.has(Option.JOURNAL)
              ? Continuation.options(options)
              : Continuation.prior(options, "info.samples"));
    }
    return "To go on from this result, call again with "
        + bounds
        + "OPTS.x0 = x_min; with OPTS.journal, all results could be reused.";
  }

  private static String list(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }
}
