package jdgo.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The settings of a run. Each method returns a changed copy:
 *
 * <pre>{@code
 * Options options = Options.defaults().maxEvals(2000).with("onerror", "skip");
 * }</pre>
 *
 * <p>An algorithm ignores options that only other algorithms use, so one set can serve many.
 */
public final class Options {
  private static final Options DEFAULTS = new Options(Collections.emptyMap());

  private final Map<Option<?>, Object> values;

  private Options(Map<Option<?>, Object> values) {
    this.values = values;
  }

  /** No option set. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Sets an option to a number, flag, text or array, as a host's user would type it: variables are
   * counted from 1. Null restores the default.
   */
  public Options with(Option<?> option, Object value) {
    Map<Option<?>, Object> changed = new HashMap<>(values);
    if (value == null) {
      changed.remove(option);
    } else {
      changed.put(option, option.read(value));
    }
    return new Options(changed);
  }

  /** Sets the option of this name, in any letter case. */
  public Options with(String name, Object value) {
    return with(Option.named(name), value);
  }

  /** These options, with those of {@code others} where they are unset. */
  public Options orElse(Options others) {
    Map<Option<?>, Object> merged = new HashMap<>(others.values);
    merged.putAll(values);
    return new Options(merged);
  }

  /** The value that was set, or else the default. */
  public <T> T get(Option<T> option) {
    return option.orDefault(values.get(option));
  }

  /** Whether the option was set. */
  public boolean has(Option<?> option) {
    return values.containsKey(option);
  }

  /** Never evaluates more points than this. */
  public Options maxEvals(long evaluations) {
    return with(Option.MAXEVALS, evaluations);
  }

  /** Stops after so many iterations. */
  public Options maxIts(long iterations) {
    return with(Option.MAXITS, iterations);
  }

  /** Stops after so many seconds. */
  public Options maxTime(double seconds) {
    return with(Option.MAXTIME, seconds);
  }

  /** Stops within {@code percent} percent of a known optimum. */
  public Options target(double optimum, double percent) {
    return with(Option.TESTFLAG, true).with(Option.GLOBALMIN, optimum).with(Option.TOL, percent);
  }

  /** Asks the monitor after each iteration whether to stop. */
  public Options monitor(Monitor monitor) {
    return with(Option.OUTPUTFCN, monitor);
  }

  /** Records every evaluation in this file, and resumes from what it holds. */
  public Options journal(Path file) {
    return with(Option.JOURNAL, file);
  }

  /** Adds past results: a row of {@code x} and a value for each point. See also {@link Prior}. */
  public Options prior(double[][] x, double[] f) {
    return prior(
        Prior.of(
            x,
            Arrays.stream(f).mapToObj(value -> new double[] {value}).toArray(double[][]::new),
            null,
            null));
  }

  /** Adds the results in the journal of an earlier run, whose bounds may differ. */
  public Options prior(Path journal) {
    return prior(Prior.ofJournal(journal.toString()));
  }

  /** Adds past results. They cost no budget, and are not evaluated again. */
  public Options prior(Prior more) {
    return with(Option.PRIOR, get(Option.PRIOR).and(more));
  }

  /** Restricts these variables, counted from 0, to integers. */
  public Options integers(int... variables) {
    return with(Option.INTEGERS, countedFromOne(variables));
  }

  /** Restricts a variable, counted from 0, to those of these numbers that lie within its bounds. */
  public Options values(int variable, double... allowed) {
    return with(Option.VALUES, ValueLists.with(get(Option.VALUES), variable, allowed));
  }

  /** Declares these variables, counted from 0, as choices whose order means nothing. */
  public Options categories(int... variables) {
    return with(Option.CATEGORIES, countedFromOne(variables));
  }

  /** Searches these variables, counted from 0, on a log scale. */
  public Options logScale(int... variables) {
    return with(Option.LOGSCALE, countedFromOne(variables));
  }

  private static int[] countedFromOne(int[] variables) {
    return variables.length == 0 ? null : Arrays.stream(variables).map(j -> j + 1).toArray();
  }
}
