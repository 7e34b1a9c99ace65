package jdgo.library;

import java.util.List;
import java.util.stream.Collectors;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;

/** A library problem at one dimension, ready to solve. Any number of threads may share it. */
public final class Instance {
  private final TestProblem origin;
  private final Problem problem;
  private final ProblemData data;

  Instance(TestProblem origin, Problem problem, ProblemData data) {
    this.origin = origin;
    this.problem = problem;
    this.data = data;
  }

  /** The name, without the dimension: {@code Ackley}, or {@code Ackley/shifted:3} for a variant. */
  public String name() {
    return problem.name();
  }

  /** The number of variables. */
  public int dimension() {
    return data.bounds.dimension();
  }

  /**
   * The functions and bounds, under this instance's name. The functions expect {@link #dimension}
   * coordinates, and do not check.
   */
  public Problem problem() {
    return problem;
  }

  /**
   * The options that say which variables are discrete or on a log scale. A search needs them beside
   * its own.
   */
  public Options options() {
    return origin.options();
  }

  /** The best known value, or NaN if none is known at this dimension. */
  public double fMin() {
    return data.fMin;
  }

  /** A copy of a feasible point that gives {@link #fMin}; all NaN if that is NaN. */
  public double[] xMin() {
    return data.xMin.clone();
  }

  /** The value that a benchmark stops at: {@link #fMin}, unless the paper used a rounded one. */
  public double target() {
    return data.target;
  }

  /** The class. */
  public ProblemClass kind() {
    return origin.kind();
  }

  /** The problem's tags. A shifted or rotated variant drops convex and symmetric. */
  public List<String> tags() {
    return origin.tags().stream()
        .filter(tag -> !isVariant() || !("convex".equals(tag) || "symmetric".equals(tag)))
        .collect(Collectors.toList());
  }

  /**
   * This instance with its minimiser moved to a seeded point. Bounds and minimum stay.
   *
   * @throws DgoException {@code dgo:variant}, if it has constraints or no known minimum, or is a
   *     variant already
   */
  public Instance shifted(long seed) {
    return variant("shifted", seed, false);
  }

  /** As {@link #shifted}, and also rotated about the minimiser, which couples the variables. */
  public Instance rotated(long seed) {
    return variant("rotated", seed, true);
  }

  private Instance variant(String how, long seed, boolean rotate) {
    if (isVariant()) {
      throw refusal(how, "it is a variant already. Start from " + origin.name() + ".");
    }
    if (kind() == ProblemClass.MIXED) {
      throw refusal(how, "it has discrete variables. Choose a box problem.");
    }
    if (problem.constraints().isPresent()) {
      throw refusal(how, "it has constraints. Choose a box problem.");
    }
    if (Double.isNaN(fMin())) {
      throw refusal(how, "its minimum is unknown at this dimension. Choose a lower one.");
    }
    TransformedObjective transformed = new TransformedObjective(problem, data.xMin, seed, rotate);
    return new Instance(
        origin,
        Problem.of(transformed, data.bounds).named(name() + "/" + how + ":" + seed),
        new ProblemData(data.bounds, fMin(), transformed.minimiser(), target()));
  }

  private boolean isVariant() {
    return !name().equals(origin.name());
  }

  private DgoException refusal(String how, String reason) {
    return new DgoException("variant", this + " cannot be " + how + ": " + reason);
  }

  @Override
  public String toString() {
    return name() + " (n = " + dimension() + ")";
  }
}
