package jdgo.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.text.Formatting;

/** The options that all runs of a benchmark share. */
public final class BenchmarkSettings {
  /** These options describe one problem or one run, so they cannot apply to a suite. */
  private static final List<Option<?>> SINGLE_RUN_OPTIONS =
      Arrays.asList(
          Option.TESTFLAG,
          Option.GLOBALMIN,
          Option.MAXIMIZE,
          Option.RESIDUALS,
          Option.OBJECTIVES,
          Option.X0,
          Option.INTEGERS,
          Option.VALUES,
          Option.CATEGORIES,
          Option.LOGSCALE,
          Option.DIMENSION,
          Option.VECTORIZED,
          Option.JOURNAL,
          Option.JOURNALCHECK,
          Option.PRIOR,
          Option.SEED,
          Option.SAMPLES,
          Option.OUTPUTFCN);

  /** These options have their own column, or do not affect results. */
  private static final List<Option<?>> UNLISTED =
      Arrays.asList(Option.TOL, Option.MAXEVALS, Option.MAXTIME, Option.SHOWITS);

  /** The paper tests for the target and the budget between iterations only. */
  private static final Options PAPER = Options.defaults().with(Option.FINISHITERATION, true);

  private final Options options;

  /** Checks that the options suit a benchmark. */
  public BenchmarkSettings(Options typed) {
    for (Option<?> option : SINGLE_RUN_OPTIONS) {
      if (typed.has(option)) {
        throw new DgoException(
            "option",
            "OPTS."
                + option
                + " belongs to a single run, not to a benchmark, which stops each run at its"
                + " problem's own minimum. Leave it out.");
      }
    }
    this.options = typed.orElse(PAPER);
    if (Double.isInfinite(budget())) {
      throw new DgoException(
          "option", "OPTS.maxevals is Inf, but a failure counts as the budget: give a number.");
    }
  }

  /** Whether a benchmark takes this option. */
  public static boolean takes(Option<?> option) {
    return !SINGLE_RUN_OPTIONS.contains(option);
  }

  /** The percent error that counts as solved. */
  public double tol() {
    return options.get(Option.TOL);
  }

  /** The evaluations that a run may take. */
  public double budget() {
    return options.get(Option.MAXEVALS);
  }

  /** The seconds that a run may take. */
  public double maxTime() {
    return options.get(Option.MAXTIME);
  }

  /** The options of a run on this problem. */
  Options on(BenchmarkProblem problem) {
    return options.orElse(problem.variables).target(problem.target(), tol());
  }

  /** The other options that were set, such as {@code ep=0.001 maxits=50}, sorted by name. */
  public String others() {
    Set<String> pairs = new TreeSet<>();
    for (Option<?> option : Option.all()) {
      boolean implied = PAPER.has(option) && PAPER.get(option).equals(options.get(option));
      if (options.has(option) && !implied && !UNLISTED.contains(option)) {
        pairs.add(option + "=" + text(options.get(option)));
      }
    }
    return String.join(" ", pairs);
  }

  private static String text(Object value) {
    if (value instanceof double[]) {
      return Formatting.vector((double[]) value);
    }
    return value instanceof Double ? Formatting.number((Double) value) : value.toString();
  }

  @Override
  public String toString() {
    return "tol "
        + Formatting.number(tol())
        + ", maxevals "
        + Formatting.number(budget())
        + (Double.isInfinite(maxTime()) ? "" : ", maxtime " + Formatting.number(maxTime()))
        + (others().isEmpty() ? "" : ", " + others());
  }
}
