package jdgo.library;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdgo.model.DgoException;

/** A problem of the library, before its dimension is chosen. */
public final class TestProblem {
  private final Map<?, ?> entry;
  private final String source;
  private final List<ProblemData> cases;

  /** Takes the problem's entry in {@code problems.json}, and that file's citations by key. */
  TestProblem(Map<?, ?> entry, Map<?, ?> citations) {
    this.entry = entry;
    source =
        String.join(
            "; ", ProblemsFile.each(entry.get("source"), key -> (String) citations.get(key)));
    cases = ProblemsFile.each(entry.get("cases"), fields -> ProblemData.of((Map<?, ?>) fields));
  }

  /** The name, such as {@code Ackley}. */
  public String name() {
    return (String) entry.get("name");
  }

  /** The other names under which the paper's authors have published it. */
  public List<String> aliases() {
    return ProblemsFile.each(entry.get("aliases"), String.class::cast);
  }

  /** The class. */
  public ProblemClass kind() {
    return ProblemClass.valueOf(entry.get("class").toString().toUpperCase(Locale.ROOT));
  }

  /** Any of {@code convex}, {@code multimodal}, {@code symmetric} and {@code scalable}. */
  public List<String> tags() {
    return ProblemsFile.each(entry.get("tags"), String.class::cast);
  }

  /** A sentence or two, with any departure from the textbook's problem. */
  public String description() {
    return (String) entry.get("description");
  }

  /** The citations that DIRECTLib gives for it, separated by semicolons. */
  public String source() {
    return source;
  }

  /** Whether it takes other dimensions than those that the paper ran. */
  public boolean scalable() {
    return tags().contains("scalable");
  }

  /** The smallest dimension that the paper ran. */
  public int defaultDimension() {
    return cases.get(0).bounds.dimension();
  }

  /** The dimensions that the paper ran, in ascending order. */
  public List<Integer> dimensions() {
    return cases.stream().map(c -> c.bounds.dimension()).collect(Collectors.toList());
  }

  /**
   * The problem with {@code n} variables.
   *
   * @throws DgoException {@code dgo:dimension}, if it cannot have so many
   */
  public Instance at(int n) {
    Formula formula = Formulas.of(name());
    ProblemData data = dataAt(n, formula);
    return new Instance(this, formula.problem(data.bounds).named(name()), data);
  }

  private ProblemData dataAt(int n, Formula formula) {
    for (ProblemData listed : cases) {
      if (listed.bounds.dimension() == n) {
        return listed;
      }
    }
    if (!scalable()) {
      throw refusal(n, "only dimension " + defaultDimension());
    }
    if (n < formula.minDimension() || n > formula.maxDimension()) {
      throw refusal(
          n, "a dimension from " + formula.minDimension() + " to " + formula.maxDimension());
    }
    return formula.scale(n, cases.get(0).bounds);
  }

  private DgoException refusal(int n, String allowed) {
    return new DgoException("dimension", name() + " takes " + allowed + ", not " + n + ".");
  }

  @Override
  public String toString() {
    return name();
  }
}
