package jdgo.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.space.Axis;
import jdgo.space.Space;
import jdgo.text.Formatting;

/** A command's option {@code choices}: the texts for which a variable's values 1, 2, ... stand. */
public final class ChoiceTexts {
  private static final Pattern ENTRY = Pattern.compile("x([1-9]\\d{0,8})=(\\P{Cntrl}+)");

  /** A text in which no shell or interpreter finds syntax. */
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N} _.+:/-]+");

  /** For each variable with choices, counted from 0: its texts. */
  private final Map<Integer, List<String>> texts = new TreeMap<>();

  ChoiceTexts(ExternalSpec spec) {
    for (String entry : spec.list("choices")) {
      Matcher parts = ENTRY.matcher(entry);
      if (!parts.matches()) {
        throw new DgoException(
            "option",
            "The option choices has '"
                + entry
                + "': give a variable and one line of text that is not empty, as in x3=steel.");
      }
      texts
          .computeIfAbsent(Integer.parseInt(parts.group(1)) - 1, j -> new ArrayList<>())
          .add(parts.group(2));
    }
  }

  /**
   * Refuses a run in which a command's variable with choices could take a value that has no text.
   */
  public static void check(Problem problem, Options options) {
    Object scalar = problem.model().map(Object.class::cast).orElse(problem.objective());
    Object function = problem.vectorFunction().map(Object.class::cast).orElse(scalar);
    if (function instanceof Command) {
      ((Command) function).choices().check(new Space(problem.bounds(), options));
    }
  }

  private void check(Space space) {
    texts.keySet().forEach(j -> text(j, space.newPoint()[j]));
    for (int a = 0; a < space.dimension(); a++) {
      int j = space.variable(a);
      Axis axis = space.axis(a);
      if (texts.containsKey(j) && !axis.isDiscrete()) {
        throw refusal(j, "be continuous");
      }
      for (int k = 0; texts.containsKey(j) && k <= axis.lastLevel() - axis.firstLevel(); k++) {
        text(j, axis.value(axis.firstLevel() + k));
      }
    }
  }

  /** Refuses choices for a variable that the problem lacks. */
  void checkDimension(int n) {
    for (int j : texts.keySet()) {
      if (j >= n) {
        throw new DgoException(
            "option",
            "The option choices has texts for x("
                + (j + 1)
                + "), but D has "
                + Formatting.count(n, "variable")
                + ".");
      }
    }
  }

  /** All texts that can stand in a template, in the order of their variables. */
  List<String> in(String template) {
    List<String> found = new ArrayList<>();
    texts.forEach(
        (j, all) -> {
          if (Placeholders.names(template, j + 1)) {
            found.addAll(all);
          }
        });
    return found;
  }

  /**
   * Refuses a text that a shell or interpreter could take for code, if it stands in {@code script}.
   */
  void checkScript(String script, String where) {
    for (String text : in(script)) {
      if (!PLAIN.matcher(text).matches()) {
        throw new DgoException(
            "command",
            where
                + " may be a script, in which the choice '"
                + text
                + "' could run as code. Pass the choice as an argument of its own, or use only letters, digits, blanks and _ . + - : / in it.");
      }
    }
  }

  /** What the placeholders {x1}, {x2}, ... stand for at a point. */
  List<String> at(double[] x) {
    List<String> all = new ArrayList<>();
    for (int j = 0; j < x.length; j++) {
      all.add(texts.containsKey(j) ? text(j, x[j]) : Formatting.number(x[j]));
    }
    return all;
  }

  private String text(int j, double x) {
    List<String> choices = texts.get(j);
    if (!(x >= 1 && x <= choices.size() && x == Math.rint(x))) {
      throw refusal(j, "be " + Formatting.number(x));
    }
    return choices.get((int) x - 1);
  }

  private DgoException refusal(int j, String what) {
    int count = texts.get(j).size();
    return new DgoException(
        "option",
        "x("
            + (j + 1)
            + ") has "
            + Formatting.count(count, "text")
            + " in the command's option choices, so it cannot "
            + what
            + ": name it in OPTS.categories, and give it the bounds [1 "
            + count
            + "].");
  }
}
