package jdgo.library;

import java.util.List;
import jdgo.model.DgoException;
import jdgo.model.Options;

/** A problem of the library, before its dimension is chosen. */
public abstract class TestProblem {
  TestProblem() {}

  /** The name, such as {@code Ackley}. */
  public abstract String name();

  /** The other names under which its authors have published it. */
  public abstract List<String> aliases();

  /** The class. */
  public abstract ProblemClass kind();

  /** Any of {@code convex}, {@code multimodal}, {@code symmetric} and {@code scalable}. */
  public abstract List<String> tags();

  /** A sentence or two, with any departure from the textbook's problem. */
  public abstract String description();

  /** The citations of its origin, separated by semicolons. */
  public abstract String source();

  /** The dimensions that it has in a suite, in ascending order. */
  public abstract List<Integer> dimensions();

  /**
   * The problem with {@code n} variables.
   *
   * @throws DgoException {@code dgo:dimension}, if it cannot have so many
   */
  public abstract Instance at(int n);

  /** The options that say which of its variables are discrete or on a log scale. */
  Options options() {
    return Options.defaults();
  }

  /** Whether it takes other dimensions than those of its suite. */
  public final boolean scalable() {
    return tags().contains("scalable");
  }

  /** The smallest dimension that it has in a suite. */
  public final int defaultDimension() {
    return dimensions().get(0);
  }

  @Override
  public final String toString() {
    return name();
  }
}
