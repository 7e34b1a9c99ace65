package jdgo.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/**
 * The paper's sets of instances, in its order, the variants of its box suite, BBOB, the mixed suite
 * and NIST's fits.
 */
public final class Suites {
  /** The seed of the variants when the caller gives none. */
  public static final long DEFAULT_SEED = 1;

  private static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList(
              "box",
              "constrained",
              "linear",
              "engineering",
              "box-shifted",
              "box-rotated",
              "bbob",
              "mixed",
              "nist"));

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
   * The suite with this name, in any letter case. The seed chooses the shifted and rotated
   * variants, and BBOB's instance.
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
      case "bbob":
        return instances(UnaryOperator.identity(), BbobProblem.all(seed).stream());
      case "mixed":
        return instances(UnaryOperator.identity(), MixedProblems.ALL.stream());
      case "nist":
        return instances(
            UnaryOperator.identity(), NistProblem.all().stream().map(TestProblem.class::cast));
      default:
        String hint =
            Formatting.suggestion(name, NAMES) + " The suites are " + String.join(", ", NAMES);
        throw new DgoException("suite", "'" + name + "' is not a suite." + hint + ".");
    }
  }

  private static List<Instance> instances(UnaryOperator<Instance> variant, ProblemClass... kinds) {
    List<ProblemClass> wanted = Arrays.asList(kinds);
    return instances(
        variant, Library.all().stream().filter(problem -> wanted.contains(problem.kind())));
  }

  private static List<Instance> instances(
      UnaryOperator<Instance> variant, Stream<TestProblem> problems) {
    return Collections.unmodifiableList(
        problems
            .flatMap(problem -> problem.dimensions().stream().map(problem::at))
            .map(variant)
            .collect(Collectors.toList()));
  }
}
