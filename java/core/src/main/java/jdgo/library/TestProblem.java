package jdgo.library;

import java.util.List;
import java.util.stream.Collectors;
import jdgo.model.DgoException;

/** A problem of the library, before its dimension is chosen. */
public final class TestProblem {
  private final ProblemMetadata entry;

  TestProblem(ProblemMetadata entry) {
    this.entry = entry;
  }

  /** The name, such as {@code Ackley}. */
  public String name() {
    return entry.name;
  }

  /** The other names under which the paper's authors have published it. */
  public List<String> aliases() {
    return entry.aliases;
  }

  /** The class. */
  public ProblemClass kind() {
    return entry.kind;
  }

  /**
   * Those that apply of {@code convex}, {@code multimodal}, {@code symmetric}, {@code scalable}.
   */
  public List<String> tags() {
    return entry.tags;
  }

  /** A sentence or two, with any departure from the textbook's problem. */
  public String description() {
    return entry.description;
  }

  /** The citations that DIRECTLib gives for it, separated by semicolons. */
  public String source() {
    return entry.source;
  }

  /** Whether it takes other dimensions than those that the paper ran. */
  public boolean scalable() {
    return entry.tags.contains("scalable");
  }

  /** The least dimension that the paper ran. */
  public int defaultDimension() {
    return entry.cases.get(0).bounds.dimension();
  }

  /** The dimensions that the paper ran, in ascending order. */
  public List<Integer> dimensions() {
    return entry.cases.stream().map(c -> c.bounds.dimension()).collect(Collectors.toList());
  }

  /**
   * The problem with {@code n} variables.
   *
   * @throws DgoException {@code dgo:dimension}, if it cannot have so many
   */
  public Instance at(int n) {
    Formula formula = Formulas.of(name());
    ProblemData numbers = numbersAt(n, formula);
    return new Instance(this, formula.problem(numbers.bounds).named(name()), numbers);
  }

  private ProblemData numbersAt(int n, Formula formula) {
    for (ProblemData listed : entry.cases) {
      if (listed.bounds.dimension() == n) {
        return listed;
      }
    }
    if (!scalable()) {
      throw refusal(n, "only dimension " + defaultDimension());
    }
    if (n < formula.leastDimension() || n > formula.mostDimension()) {
      throw refusal(
          n, "a dimension from " + formula.leastDimension() + " to " + formula.mostDimension());
    }
    return formula.scale(n, entry.cases.get(0).bounds);
  }

  private DgoException refusal(int n, String allowed) {
    return new DgoException("dimension", name() + " takes " + allowed + ", not " + n + ".");
  }

  @Override
  public String toString() {
    return name();
  }
}
