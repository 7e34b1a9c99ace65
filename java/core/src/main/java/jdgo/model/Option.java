package jdgo.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import jdgo.text.Formatting;

/**
 * The key of one option: its name, its default and the values that it takes.
 *
 * @param <T> the type that {@link Options#get} gives
 */
public final class Option<T> {
  private static final List<Option<?>> ALL = new ArrayList<>();
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** The most evaluations. */
  public static final Option<Double> MAXEVALS = number("maxevals", OptionType.LIMIT, 100_000);

  /** Whether the run goes on until an iteration ends above {@link #MAXEVALS}. */
  public static final Option<Boolean> FINISHITERATION = flag("finishiteration");

  /** The most iterations. */
  public static final Option<Double> MAXITS = number("maxits", OptionType.LIMIT, NO_LIMIT);

  /** The run ends when some side of a region has been cut {@code maxdeep - 1} times. */
  public static final Option<Double> MAXDEEP = number("maxdeep", OptionType.LIMIT, 1000);

  /** The most seconds. */
  public static final Option<Double> MAXTIME = number("maxtime", OptionType.POSITIVE, NO_LIMIT);

  /** Whether the run ends within {@link #TOL} percent of {@link #GLOBALMIN}. */
  public static final Option<Boolean> TESTFLAG = flag("testflag");

  /** The known optimum. */
  public static final Option<Double> GLOBALMIN = number("globalmin", OptionType.FINITE, 0);

  /** The percent error that counts as reaching {@link #GLOBALMIN}. */
  public static final Option<Double> TOL = number("tol", OptionType.NONNEGATIVE, 0.01);

  /** The run ends when the best point is located this closely, in the user's units; 0 is off. */
  public static final Option<Double> TOLX = number("tolx", OptionType.NONNEGATIVE, 0);

  /** The run ends after so many iterations without a gain above {@link #TOLFUN}. */
  public static final Option<Double> STALL = number("stall", OptionType.LIMIT, NO_LIMIT);

  /** The run ends once so many evaluations have gained no more than {@link #TOLFUN}. */
  public static final Option<Double> PATIENCE = number("patience", OptionType.LIMIT, NO_LIMIT);

  /** The gain that {@link #STALL} and {@link #PATIENCE} ask for. */
  public static final Option<Double> TOLFUN = number("tolfun", OptionType.NONNEGATIVE, 0);

  /** Whether DIRECT_auto ends a fit once further starts keep finding the same minimum. */
  public static final Option<Boolean> AUTOSTOP = flag("autostop");

  /** The relative gain that a region must promise, in the algorithms that ask for one. */
  public static final Option<Double> EP = number("ep", OptionType.NONNEGATIVE, 1e-4);

  /** The tolerance of the constraints: one for all, or one for each. */
  public static final Option<double[]> EPT = numbers("ept", OptionType.NONNEGATIVE, 0);

  /** The weight of the violation in DIRECT_L1. */
  public static final Option<Double> PENALTY = number("penalty", OptionType.NONNEGATIVE, 1000);

  /** How far DIRECT_NAS ranks an infeasible box behind its best neighbour. */
  public static final Option<Double> PERT = number("pert", OptionType.NONNEGATIVE, 1e-6);

  /** The iterations in which subDIRECT_Barrier also divides the infeasible boxes. */
  public static final Option<double[]> SUB =
      numbers("sub", OptionType.LIMIT, 5, 25, 625, 3125, 15_625, 78_125, 390_625, 1_953_125);

  /** The local solver of a hybrid and of {@link #POLISH}. */
  public static final Option<String> LOCALSEARCH =
      choice("localsearch", "sqp", "neldermead", "bobyqa", "none");

  /** Whether a local search from the best point ends the run. */
  public static final Option<Boolean> POLISH = flag("polish");

  /** Starting points, which are evaluated first. */
  public static final Option<double[][]> X0 =
      new Option<>("x0", double[][].class, OptionType.POINTS, new double[0][]);

  /** The variables that take integer values. */
  public static final Option<Variables> INTEGERS = variables("integers");

  /** For each variable, the numbers that it may take; none if it has no list. */
  public static final Option<double[][]> VALUES =
      new Option<>("values", double[][].class, OptionType.LISTS, new double[0][]);

  /** The variables that take integer or listed values whose order means nothing. */
  public static final Option<Variables> CATEGORIES = variables("categories");

  /** The variables that are searched on a log scale. */
  public static final Option<Variables> LOGSCALE = variables("logscale");

  /**
   * How many residuals the objective returns in place of one value, if the problem does not say.
   */
  public static final Option<Double> RESIDUALS = number("residuals", OptionType.COUNT, 0);

  /** How many objectives the objective function returns, if the problem does not say. */
  public static final Option<Double> OBJECTIVES = number("objectives", OptionType.COUNT, 0);

  /** Whether the greatest value is sought. */
  public static final Option<Boolean> MAXIMIZE = flag("maximize");

  /** How often the best points of a noisy objective are evaluated again at the end. */
  public static final Option<Double> REPEATS = number("repeats", OptionType.COUNT, 0);

  /** Whether the result keeps every evaluated point. */
  public static final Option<Boolean> SAMPLES = flag("samples");

  /** The file that records every evaluation, or the empty string. */
  public static final Option<String> JOURNAL =
      new Option<>("journal", String.class, OptionType.PATH, "");

  /** Whether a resumed run tests that a changed function still gives the journal's values. */
  public static final Option<Boolean> JOURNALCHECK =
      new Option<>("journalcheck", Boolean.class, OptionType.FLAG, true);

  /** Whether an error in the objective ends the run or only fails its point. */
  public static final Option<String> ONERROR = choice("onerror", "stop", "skip");

  /** Asked after each iteration whether to stop. */
  public static final Option<Monitor> OUTPUTFCN =
      new Option<>("outputfcn", Monitor.class, OptionType.MONITOR, null);

  /** The number of workers: 0 is serial, and infinity as many as there are cores. */
  public static final Option<Double> PARALLEL = number("parallel", OptionType.WORKERS, 0);

  /** The most points under evaluation at once. Unlike {@link #PARALLEL}, it shapes DIRECT_auto. */
  public static final Option<Double> MAXPENDING =
      number("maxpending", OptionType.PENDING, NO_LIMIT);

  /** Selects DIRECT_auto's random numbers. */
  public static final Option<Double> SEED = number("seed", OptionType.COUNT, 0);

  /** Points that were evaluated before this run, with their outputs. */
  public static final Option<Prior> PRIOR =
      new Option<>("prior", Prior.class, OptionType.PRIOR, Prior.NONE);

  /** Whether memory grows with the run, or is claimed for the whole budget at the start. */
  public static final Option<String> STORAGE = choice("storage", "dynamic", "static");

  /** In a host: whether it prints a line for each iteration. */
  public static final Option<Boolean> SHOWITS = flag("showits");

  /** In a host: whether the user's functions take many points at once. */
  public static final Option<Boolean> VECTORIZED = flag("vectorized");

  /** In a host: the number of variables of a scalable library problem; 0 is its default. */
  public static final Option<Double> DIMENSION = number("dimension", OptionType.COUNT, 0);

  private final String name;
  private final Class<T> type;
  private final OptionType kind;
  private final T fallback;
  private final List<String> choices;

  private Option(String name, Class<T> type, OptionType kind, T fallback, String... choices) {
    this.name = name;
    this.type = type;
    this.kind = kind;
    this.fallback = fallback;
    this.choices = Collections.unmodifiableList(Arrays.asList(choices));
    ALL.add(this);
  }

  private static Option<Double> number(String name, OptionType kind, double fallback) {
    return new Option<>(name, Double.class, kind, fallback);
  }

  private static Option<double[]> numbers(String name, OptionType kind, double... fallback) {
    return new Option<>(name, double[].class, kind, fallback);
  }

  private static Option<Boolean> flag(String name) {
    return new Option<>(name, Boolean.class, OptionType.FLAG, false);
  }

  private static Option<String> choice(String name, String... choices) {
    return new Option<>(name, String.class, OptionType.CHOICE, choices[0], choices);
  }

  private static Option<Variables> variables(String name) {
    return new Option<>(name, Variables.class, OptionType.VARIABLES, Variables.NONE);
  }

  /** Every option. */
  public static List<Option<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The option of this name, in any letter case. */
  public static Option<?> named(String name) {
    String wanted = name.trim().toLowerCase(Locale.ROOT);
    List<String> names = new ArrayList<>();
    for (Option<?> option : ALL) {
      if (option.name.equals(wanted)) {
        return option;
      }
      names.add(option.name);
    }
    String suggestion = Formatting.suggestion(name, names);
    String cure = suggestion.isEmpty() ? " The options are: " + String.join(", ", names) + "." : "";
    throw new DgoException("option", "OPTS." + name + " is not an option." + suggestion + cure);
  }

  /** The name, in lower case. */
  public String name() {
    return name;
  }

  /** The words that this option takes; empty if it takes something else. */
  public List<String> choices() {
    return choices;
  }

  /** The value as this option keeps it, or an error that says what the option takes. */
  T read(Object typed) {
    return type.cast(kind.read(this, typed, type == double[].class));
  }

  /** The given value or, for null, the default. Arrays are copies. */
  T orDefault(Object value) {
    return type.cast(OptionType.copy(value == null ? fallback : value));
  }

  @Override
  public String toString() {
    return name;
  }
}
