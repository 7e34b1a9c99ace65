package jdgo.driver;

import java.util.Arrays;
import java.util.Objects;
import jdgo.catalog.Algorithm;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.local.LocalSearch;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.text.Formatting;

/**
 * Refuses, before any evaluation, a run that its algorithm does not support or no machine can hold.
 */
final class RunValidator {
  /** Regions are numbered with ints, so no run can hold more evaluations than about this. */
  private static final double MAX_BUDGET = 2e9;

  private RunValidator() {}

  static void check(Algorithm algorithm, RunContext run) {
    if (algorithm.scope() == Algorithm.Scope.BOX && run.spec().isConstrained()) {
      throw new DgoException(
          "constraint",
          algorithm
              + " takes bounds only, and would ignore P.constraint, P.model, P.A or P.Aeq."
              + " Use DIRECT_auto or DIRECT_GLce for constraints with values, DIRECT_GLh"
              + " for yes-or-no ones, or Lc_DISIMPL_V for linear ones.");
    }
    if (!algorithm.takesIntegers() && run.space().hasDiscreteAxes()) {
      throw new DgoException(
          "option",
          algorithm
              + " cannot take OPTS."
              + discreteOption(run.options())
              + ", because it does not trisect boxes around their centres. Use "
              + (run.spec().isConstrained() ? "DIRECT_GLce." : "DIRECT_GL."));
    }
    checkObjective(run.spec(), run.options());
    if (run.options().get(Option.AUTOSTOP) && !(algorithm.isAdaptive() && LocalSearch.fits(run))) {
      throw new DgoException(
          "option",
          "OPTS.autostop needs DIRECT_auto and residuals, with at most 200 variables and no OPTS.localsearch: for other runs, use OPTS.patience.");
    }
    checkFront(algorithm, run.spec(), run.options());
    checkBudget(run.options());
  }

  private static void checkObjective(ProblemSpec spec, Options options) {
    if (spec.kind() == ObjectiveKind.RESIDUALS && options.get(Option.MAXIMIZE)) {
      throw new DgoException(
          "option",
          "OPTS.maximize does not go with residuals, whose sum of squares is minimized: drop it.");
    }
    int residuals = options.get(Option.RESIDUALS).intValue();
    if (residuals > 0) {
      if (spec.kind() != ObjectiveKind.RESIDUALS
          || !spec.layout().admits(OutputKind.F, residuals)) {
        throw new DgoException(
            "option",
            "OPTS.residuals is "
                + residuals
                + ", but the objective returns "
                + Formatting.count(
                    spec.layout().length(OutputKind.F),
                    spec.kind() == ObjectiveKind.RESIDUALS ? "residual" : "value")
                + ": drop the option.");
      }
      spec.layout().fix(OutputKind.F, residuals);
      spec.layout().setOrigin("OPTS.residuals");
    }
  }

  private static Option<?> discreteOption(Options options) {
    return options.has(Option.VALUES)
        ? Option.VALUES
        : options.has(Option.CATEGORIES) ? Option.CATEGORIES : Option.INTEGERS;
  }

  private static void checkFront(Algorithm algorithm, ProblemSpec spec, Options options) {
    int count = options.get(Option.OBJECTIVES).intValue();
    if (count > 0) {
      if (spec.kind() != ObjectiveKind.OBJECTIVES || !spec.layout().admits(OutputKind.F, count)) {
        throw new DgoException(
            "option",
            "OPTS.objectives is "
                + count
                + ", but the objective does not return that many: drop the option, or give a command the same number.");
      }
      spec.layout().fix(OutputKind.F, count);
      spec.layout().setOrigin("OPTS.objectives");
    }
    if (spec.kind() != ObjectiveKind.OBJECTIVES) {
      return;
    }
    if (!algorithm.isAdaptive()) {
      throw new DgoException(
          "algorithm", algorithm + " takes one objective: use DIRECT_auto for several.");
    }
    for (Option<?> option :
        Arrays.<Option<?>>asList(
            Option.GLOBALMIN,
            Option.TESTFLAG,
            Option.TOLX,
            Option.STALL,
            Option.POLISH,
            Option.REPEATS)) {
      if (!Objects.equals(options.get(option), Options.defaults().get(option))) {
        throw new DgoException(
            "option",
            "OPTS."
                + option
                + " is about one best point, which several objectives do not have: drop it. To end the search, use maxevals, maxtime or patience.");
      }
    }
  }

  private static void checkBudget(Options options) {
    double budget = options.get(Option.MAXEVALS);
    boolean otherLimit =
        options.get(Option.TESTFLAG)
            || options.has(Option.MAXITS)
            || options.has(Option.MAXDEEP)
            || options.has(Option.MAXTIME)
            || options.has(Option.TOLX)
            || options.has(Option.STALL)
            || options.has(Option.PATIENCE)
            || options.get(Option.AUTOSTOP)
            || options.has(Option.OUTPUTFCN);
    if (budget > MAX_BUDGET && budget < Double.POSITIVE_INFINITY && !otherLimit) {
      throw new DgoException(
          "memory",
          "OPTS.maxevals is "
              + Formatting.number(budget)
              + ", but no run can hold more than 2e9 evaluations in memory. Lower it, add another"
              + " limit such as maxtime, or give Inf to search until memory runs out.");
    }
  }
}
