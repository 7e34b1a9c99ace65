package jdgo.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Fit;
import jdgo.space.Space;
import jdgo.text.Formatting;
import jdgo.text.TextTable;

/** Words the report of a fit. */
final class FitReport {
  /** Pairs of parameters are named from this correlation on, and at most so many. */
  private static final double STRONG = 0.99;

  private static final int MOST_PAIRS = 3;

  private final RunContext run;
  private final Sample at;
  private final double[] x;
  private final double[] stderr;
  private final double[][] covariance;
  private final List<String> lines = new ArrayList<>();

  FitReport(RunContext run, Sample at, Fit fit) {
    this.run = run;
    this.at = at;
    this.x = at.x();
    this.stderr = fit.stderr();
    this.covariance = fit.covariance();
    if (at.isFeasible()) {
      lines.add(
          "The sum of squares of "
              + Formatting.count(fit.residuals().length, "residual")
              + " is "
              + digits(at.value(), 7)
              + ".");
      TextTable table = new TextTable("lrr");
      table.add("parameter", "value", "standard error");
      for (int j = 0; j < x.length; j++) {
        table.add(name(j), digits(x[j], 7), digits(stderr[j], 3));
      }
      table.lines().forEach(line -> lines.add("  " + line));
    }
  }

  String without(String reason) {
    lines.add("There are no standard errors, because " + reason + ".");
    return String.join("\n", lines);
  }

  String of(ParameterErrors errors, List<Sample> alternatives) {
    Space space = run.space();
    List<Integer> all = IntStream.range(0, x.length).boxed().collect(Collectors.toList());
    List<Integer> held = new ArrayList<>(all);
    List<Integer> poor = new ArrayList<>();
    for (int a = 0; a < space.dimension(); a++) {
      Integer j = space.variable(a);
      if (!space.axis(a).isDiscrete()) {
        held.remove(j);
      }
      if (stderr[j]
          > (space.axis(a).isLogarithmic()
              ? Math.abs(x[j])
              : (space.axis(a).upper() - space.axis(a).lower()) / 4)) {
        poor.add(j);
      }
    }
    say("Fixed or discrete, and held at its value for the errors: ", held);
    say("At a bound, and held there for the errors: ", errors.atBound);
    say("Without effect on the residuals, so the data cannot determine it: ", errors.withoutEffect);
    for (List<Integer> group : errors.combinations) {
      lines.add(
          names(group)
              + " are determined only in combination: other values fit as well. Fix one of them, or add data that separate them.");
    }
    say("Poorly determined, with an error so large that it is only a rough guide: ", poor);
    addCorrelations();
    if (!errors.active.isEmpty()) {
      lines.add(
          "The errors are those along the "
              + Formatting.count(errors.active.size(), "active constraint")
              + ".");
    }
    if (errors.noisy) {
      without(
          "the residuals are too noisy for finite differences to tell the parameters apart. Tighten the simulation's tolerances");
    } else if (errors.freedom <= 0) {
      without("there are no more residuals than parameters, so the scatter of the data is unknown");
    } else if (errors.promise > errors.variance && at.value() > run.minima().resolution()) {
      lines.add(
          "The result is more than a standard error from a minimum, so the errors are rough. Raise maxevals, or set polish.");
    }
    for (Sample other : alternatives) {
      lines.add(
          "Another minimum fits about as well, with a sum of squares of "
              + digits(other.value(), 7)
              + ": "
              + Arrays.stream(other.x())
                  .mapToObj(value -> digits(value, 5))
                  .collect(Collectors.joining(" ", "[", "].")));
    }
    return String.join("\n", lines);
  }

  private void say(String finding, List<Integer> variables) {
    if (!variables.isEmpty()) {
      lines.add(finding + names(variables) + ".");
    }
  }

  private void addCorrelations() {
    List<int[]> pairs = new ArrayList<>();
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i < j; i++) {
        pairs.add(new int[] {i, j});
      }
    }
    pairs.removeIf(
        pair -> !(Math.abs(correlation(pair)) >= STRONG && Math.abs(correlation(pair)) < 2));
    pairs.sort((a, b) -> Double.compare(Math.abs(correlation(b)), Math.abs(correlation(a))));
    if (!pairs.isEmpty()) {
      lines.add(
          "Strongly correlated: "
              + pairs.stream()
                  .limit(MOST_PAIRS)
                  .map(
                      pair ->
                          String.format(
                              Locale.ROOT,
                              "%s with %s (%.4f)",
                              name(pair[0]),
                              name(pair[1]),
                              correlation(pair)))
                  .collect(Collectors.joining(", "))
              + (pairs.size() > MOST_PAIRS
                  ? ", and " + Formatting.count(pairs.size() - MOST_PAIRS, "more pair") + "."
                  : "."));
    }
  }

  private double correlation(int[] pair) {
    return covariance[pair[0]][pair[1]] / stderr[pair[0]] / stderr[pair[1]];
  }

  private static String name(int variable) {
    return "x(" + (variable + 1) + ")";
  }

  /** Such as "x(1), x(2) and x(5)". */
  static String names(List<Integer> variables) {
    return variables.stream()
        .sorted()
        .map(FitReport::name)
        .collect(Collectors.joining(", "))
        .replaceFirst(", (?=[^,]*$)", " and ");
  }

  private static String digits(double value, int count) {
    return Formatting.number(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(count)).doubleValue()
            : value);
  }
}
