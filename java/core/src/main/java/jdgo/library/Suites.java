package jdgo.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** The paper's sets of instances, in its order, and the variants of its box suite. */
public final class Suites {
  /** The seed of the variants when the caller gives none. */
  public static final long DEFAULT_SEED = 1;

  private static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList(
              "box", "constrained", "linear", "engineering", "box-shifted", "box-rotated"));

  private Suites() {}

  /** The names of all suites. */
  public static List<String> names() {
    return NAMES;
  }

  /** The suite with this name; variants take {@link #DEFAULT_SEED}. */
  public static List<Instance> named(String name) {
    return named(name, DEFAULT_SEED);
  }

  /**
   * The suite with this name, in any letter case. Only the shifted and rotated suites use the seed.
   *
   * @throws DgoException {@code dgo:suite}, if there is none
   */
  public static List<Instance> named(String name, long seed) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "box":
        return instances(UnaryOperator.identity(), ProblemClass.BOX);
      case "constrained":
        return instances(UnaryOperator.identity(), ProblemClass.LINEAR, ProblemClass.NONLINEAR);
      case "linear":
        return instances(UnaryOperator.identity(), ProblemClass.LINEAR);
      case "engineering":
        return instances(UnaryOperator.identity(), ProblemClass.ENGINEERING);
      case "box-shifted":
        return instances(instance -> instance.shifted(seed), ProblemClass.BOX);
      case "box-rotated":
        return instances(instance -> instance.rotated(seed), ProblemClass.BOX);
      default:
        String hint =
            Formatting.suggestion(name, NAMES) + " The suites are " + String.join(", ", NAMES);
        throw new DgoException("suite", "'" + name + "' is not a suite." + hint + ".");
    }
  }

  private static List<Instance> instances(UnaryOperator<Instance> variant, ProblemClass... kinds) {
    List<Instance> suite = new ArrayList<>();
    for (TestProblem problem : Library.all()) {
      if (Arrays.asList(kinds).contains(problem.kind())) {
        for (int n : problem.dimensions()) {
          suite.add(variant.apply(problem.at(n)));
        }
      }
    }
    return Collections.unmodifiableList(suite);
  }
}
