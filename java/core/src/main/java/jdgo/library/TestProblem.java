package jdgo.library;

import java.util.List;
import java.util.stream.Collectors;
import jdgo.model.DgoException;

/** A problem of the library, before its dimension is chosen. */
public final class TestProblem {
  private final ProblemMetadata metadata;

  TestProblem(ProblemMetadata metadata) {
    this.metadata = metadata;
  }

  /** The name, such as {@code Ackley}. */
  public String name() {
    return metadata.name;
  }

  /** The other names under which the paper's authors have published it. */
  public List<String> aliases() {
    return metadata.aliases;
  }

  /** The class. */
  public ProblemClass kind() {
    return metadata.kind;
  }

  /** Any of {@code convex}, {@code multimodal}, {@code symmetric} and {@code scalable}. */
  public List<String> tags() {
    return metadata.tags;
  }

  /** A sentence or two, with any departure from the textbook's problem. */
  public String description() {
    return metadata.description;
  }

  /** The citations that DIRECTLib gives for it, separated by semicolons. */
  public String source() {
    return metadata.source;
  }

  /** Whether it takes other dimensions than those that the paper ran. */
  public boolean scalable() {
    return metadata.tags.contains("scalable");
  }

  /** The smallest dimension that the paper ran. */
  public int defaultDimension() {
    return metadata.cases.get(0).bounds.dimension();
  }

  /** The dimensions that the paper ran, in ascending order. */
  public List<Integer> dimensions() {
    return metadata.cases.stream().map(c -> c.bounds.dimension()).collect(Collectors.toList());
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
    for (ProblemData listed : metadata.cases) {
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
    return formula.scale(n, metadata.cases.get(0).bounds);
  }

  private DgoException refusal(int n, String allowed) {
    return new DgoException("dimension", name() + " takes " + allowed + ", not " + n + ".");
  }

  @Override
  public String toString() {
    return name();
  }
}
