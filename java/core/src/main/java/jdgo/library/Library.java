package jdgo.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** The library's problems, by name. The first call reads their data. */
public final class Library {
  private static final List<TestProblem> PROBLEMS = read();
  private static final Map<String, TestProblem> BY_NAME = index();

  private Library() {}

  private static List<TestProblem> read() {
    Map<?, ?> file = ProblemsFile.read("problems.json");
    Map<?, ?> citations = (Map<?, ?>) file.get("sources");
    return ProblemsFile.each(
        file.get("problems"), entry -> new PaperProblem((Map<?, ?>) entry, citations));
  }

  private static Map<String, TestProblem> index() {
    Map<String, TestProblem> index = new LinkedHashMap<>();
    for (TestProblem problem : PROBLEMS) {
      index.put(key(problem.name()), problem);
      for (String alias : problem.aliases()) {
        index.put(key(alias), problem);
      }
    }
    return index;
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The paper's problems: box problems, then constrained ones, then engineering ones. */
  public static List<TestProblem> all() {
    return PROBLEMS;
  }

  /** The problem with this name or alias, in any letter case, if there is one. */
  public static Optional<TestProblem> find(String name) {
    TestProblem ofPaper = BY_NAME.get(key(name));
    if (ofPaper != null) {
      return Optional.of(ofPaper);
    }
    Optional<TestProblem> mixed = MixedProblems.find(name);
    Optional<TestProblem> other = mixed.isPresent() ? mixed : BbobProblem.find(name);
    return other.isPresent() ? other : NistProblem.find(name);
  }

  /**
   * The problem with this name or alias, in any letter case.
   *
   * @throws DgoException {@code dgo:problem}, with the nearest name, if there is none
   */
  public static TestProblem named(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  private static DgoException unknown(String name) {
    List<String> names =
        Stream.of(PROBLEMS, MixedProblems.ALL, NistProblem.all())
            .flatMap(List::stream)
            .map(TestProblem::name)
            .collect(Collectors.toList());
    String hint =
        key(name).startsWith("bbob")
            ? " BBOB's are BBOB_f1 to BBOB_f24, and BBOB_f7/i3 is instance 3 of f7."
            : Formatting.suggestion(name, names) + " For the names, use dgo.problems or jdgo list.";
    return new DgoException("problem", "'" + name + "' is not a library problem." + hint);
  }
}
