package jdgo.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.catalog.Algorithm;
import jdgo.model.Option;
import jdgo.text.Formatting;

/** Generates an algorithm's {@code .m} function: its help, and a call of {@code dgo.solve}. */
final class Wrappers {
  private static final int WIDTH = 76;

  private Wrappers() {}

  static String of(Algorithm algorithm) {
    String name = algorithm.name();
    List<String> help = new ArrayList<>();
    help.addAll(wrap(algorithm.idea()));
    help.add("");
    help.add("F_MIN = " + name + "(P, D) minimizes P.f over D(:, 1) <= x <= D(:, 2).");
    help.add("P.f is a handle or a name. It takes a column and returns a real");
    help.add("number; NaN or Inf means that the point has no value.");
    help.addAll(constraints(algorithm));
    help.add("");
    help.add("[F_MIN, X_MIN, HISTORY, INFO] = " + name + "(P, D, OPTS) also returns");
    if (algorithm.isAdaptive()) {
      help.add("the best point, a row [iteration, evaluations, f_min, seconds] every few");
      help.add("evaluations, and in INFO.message why the search ended. Common options:");
    } else {
      help.add("the best point, a row [iteration, evaluations, f_min, seconds] for each");
      help.add("iteration, and in INFO.message why the search ended. Common options:");
    }
    help.add("  maxevals    maximum number of evaluations (100000)");
    help.add("  maxits      maximum number of iterations (Inf)");
    help.add("  maxtime     maximum time in seconds (Inf)");
    help.add("  testflag    1: stop within tol (0.01) percent of globalmin (0)");
    help.add("  x0          known good points, one per column, to evaluate first");
    help.add("  logscale    indices of the variables to search on a log scale");
    if (algorithm.scope() == Algorithm.Scope.LINEAR) {
      help.add("              (only without constraints)");
    }
    if (algorithm.takesIntegers()) {
      help.add("  integers    indices of the variables that take integer values");
    }
    help.add("  parallel    true, or the number of workers that evaluate points (false)");
    help.add("  showits     1: print a line per iteration; 0: print nothing");
    help.add("  vectorized  P.f takes points as columns and returns a row (false)");
    help.add(
        "  outputfcn   stop = outputfcn(state) after each "
            + (algorithm.isAdaptive() ? "row of HISTORY" : "iteration"));
    help.add("  journal     a file that records each evaluation; a rerun resumes");
    help.add("  prior       past results to start from: a struct with x and f, or a journal");
    help.add("  patience    stop after this many evaluations without a gain (off)");
    help.addAll(ownOptions(algorithm));
    help.add("For all options, type: help dgo.solve");
    help.add("");
    help.addAll(example(algorithm));
    help.add("");
    help.addAll(wrap(algorithm.paper().toString()));
    help.add("");
    help.add("See also dgo.solve, dgo.algorithms.");
    String body = "[varargout{1:max(nargout, 1)}] = dgo.solve('" + name + "', varargin{:});\n";
    return function(name, summary(algorithm), help, body);
  }

  /** The text of a function file with variable numbers of inputs and outputs. */
  static String function(String name, String summary, List<String> help, String body) {
    StringBuilder text = new StringBuilder("function varargout = " + name + "(varargin)\n");
    text.append('%').append(name).append(' ').append(summary).append('\n');
    help.forEach(line -> text.append(line.isEmpty() ? "%" : "%   " + line).append('\n'));
    return text + "\n" + body + "end\n";
  }

  private static String summary(Algorithm algorithm) {
    return algorithm.scope() == Algorithm.Scope.BOX
        ? "Global minimum of a function in a box, without derivatives."
        : "Global minimum under " + algorithm.scope().word() + " constraints, without derivatives.";
  }

  private static List<String> constraints(Algorithm algorithm) {
    switch (algorithm.scope()) {
      case LINEAR:
        return Arrays.asList(
            "",
            "The constraints are P.A*x <= P.b, or g <= 0 for a linear function",
            "g = P.constraint(x). Equalities are not possible.");
      case GENERAL:
        return Arrays.asList(
            "",
            "The constraints are g <= 0 and h = 0 for [g, h] = P.constraint(x), or g",
            "alone; P.A*x <= P.b; and P.Aeq*x = P.beq. If one simulation gives it all,",
            "pass [f, g, h] = P.model(x) in place of P.f and P.constraint: it runs",
            "once for each point.");
      case HIDDEN:
        return Arrays.asList(
            "",
            "A point is infeasible if P.f has no value there, or if it violates",
            "g <= 0 or h = 0 for [g, h] = P.constraint(x): P.f is then not called.",
            "P.A, P.b, P.Aeq, P.beq and P.model work too.");
      default:
        return new ArrayList<>();
    }
  }

  private static List<String> ownOptions(Algorithm algorithm) {
    List<String> lines = new ArrayList<>();
    if (algorithm.isAdaptive()) {
      lines.add("  maxpending  points under evaluation at once: with parallel, give twice");
      lines.add("              the number of workers. The result depends on it (off)");
      lines.add("  seed        other random numbers, for a second opinion (0)");
    }
    if (algorithm.scope() != Algorithm.Scope.BOX) {
      String ept = Formatting.number(algorithm.defaults().get(Option.EPT)[0]);
      lines.add("  ept         constraint tolerance (" + ept + ")");
    }
    if (algorithm.defaults().has(Option.EP)) {
      String ep = Formatting.number(algorithm.defaults().get(Option.EP));
      lines.add("  ep          minimum relative improvement for dividing a region (" + ep + ")");
    }
    return lines;
  }

  private static List<String> example(Algorithm algorithm) {
    boolean box = algorithm.scope() == Algorithm.Scope.BOX;
    List<String> lines = new ArrayList<>();
    lines.add("Example:");
    lines.add("  P.f = @(x) abs(x(1) - 1) + abs(x(2) - 1) + (x(1) - x(2))^2;");
    if (!box) {
      lines.add("  P.constraint = @(x) x(1) + x(2) - 1;");
    }
    lines.add("  [f, x] = " + algorithm.name() + "(P, [-5 5; -5 5], struct('maxevals', 2000))");
    lines.add(box ? "  % f is near 0, x near [1; 1]" : "  % f is near 1, x near [0.5; 0.5]");
    return lines;
  }

  private static List<String> wrap(String sentences) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : sentences.split(" ", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }
}
