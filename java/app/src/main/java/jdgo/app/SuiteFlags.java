package jdgo.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import jdgo.experiment.BenchmarkProblem;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.Suites;
import jdgo.library.TestProblem;
import jdgo.model.DgoException;
import picocli.CommandLine.Option;

/** The flags of {@code bench} that choose its problems. */
final class SuiteFlags {
  @Option(names = "--suite", paramLabel = "NAME", description = "A suite: see jdgo list suites.")
  private String suite;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "The seed of a suite of variants, or the instance number of bbob ("
              + Suites.DEFAULT_SEED
              + ").")
  private Long seed;

  @Option(
      names = "--problems",
      split = ",",
      paramLabel = "NAME[:N]",
      hideParamSyntax = true,
      description = {
        "Library problems, separated by commas: at the paper's dimensions, or at N."
            + " With --suite, only these of it."
      })
  private List<String> problems;

  List<BenchmarkProblem> problems() {
    if (suite == null && problems == null) {
      throw new DgoException("usage", "Give --suite or --problems, as in --suite box.");
    }
    List<Instance> all = suite == null ? Collections.emptyList() : entireSuite();
    if (seed != null && (all.isEmpty() || origin(all.get(0)).equals(all.get(0).name()))) {
      throw new DgoException(
          "usage", "--seed needs a suite of variants, such as box-shifted, or bbob.");
    }
    List<Instance> chosen = problems == null ? all : new ArrayList<>();
    if (problems != null) {
      problems.forEach(word -> chosen.addAll(pick(word.trim(), all)));
    }
    return chosen.stream().map(BenchmarkProblem::of).collect(Collectors.toList());
  }

  private List<Instance> entireSuite() {
    return Suites.named(suite, seed == null ? Suites.DEFAULT_SEED : seed);
  }

  private List<Instance> pick(String word, List<Instance> ofSuite) {
    boolean hasDimension = word.matches(".*:\\d{1,9}");
    int colon = hasDimension ? word.lastIndexOf(':') : word.length();
    TestProblem problem = Library.named(word.substring(0, colon));
    List<Integer> dimensions =
        hasDimension
            ? Collections.singletonList(Integer.valueOf(word.substring(colon + 1)))
            : problem.dimensions();
    if (suite == null) {
      return dimensions.stream().map(problem::at).collect(Collectors.toList());
    }
    List<Instance> members =
        ofSuite.stream()
            .filter(instance -> origin(instance).equals(problem.name()))
            .filter(instance -> dimensions.contains(instance.dimension()))
            .collect(Collectors.toList());
    if (members.isEmpty()) {
      throw new DgoException(
          "usage", word + " is not in the suite " + suite + ". Leave out --suite to run it.");
    }
    return members;
  }

  /** The name of an instance's problem, without the suffix of a variant. */
  private static String origin(Instance instance) {
    return instance.name().replaceAll("/.*", "");
  }
}
