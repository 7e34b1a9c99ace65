package jdgo.experiment;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import jdgo.library.Instance;
import jdgo.library.ProblemClass;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;

/** A problem of a benchmark, with the value that counts as solving it. */
public final class BenchmarkProblem {
  private final String name;
  final String kind;
  private final Bounds bounds;
  private final double target;
  private final Problem problem;

  /** The options that say which variables are discrete. */
  final Options variables;

  private BenchmarkProblem(
      String name, String kind, Bounds bounds, double target, Problem problem, Options variables) {
    this.variables = variables;
    this.name = RunRecord.oneLine(name);
    this.kind = kind;
    this.bounds = bounds;
    this.target = target;
    this.problem = problem;
    if (!Double.isFinite(target)) {
      throw new DgoException(
          "benchmark", this + " has no known minimum, so no run could count as solving it.");
    }
  }

  /** A library problem, to be solved to its own target. */
  public static BenchmarkProblem of(Instance instance) {
    return of(instance.problem(), instance.kind().label(), instance.target(), instance.options());
  }

  /** A problem in Java, under its own name. {@code kind} is its class in the tables. */
  public static BenchmarkProblem of(Problem problem, String kind, double target) {
    return of(problem, kind, target, Options.defaults());
  }

  /** The same, with the options that say which variables are discrete. */
  public static BenchmarkProblem of(
      Problem problem, String kind, double target, Options variables) {
    return new BenchmarkProblem(problem.name(), kind, problem.bounds(), target, problem, variables);
  }

  /** A problem whose functions live in a host, which has to make its runs. */
  public static BenchmarkProblem inHost(String name, String kind, Bounds bounds, double target) {
    return new BenchmarkProblem(name, kind, bounds, target, null, Options.defaults());
  }

  /** The name, without the dimension. */
  public String name() {
    return name;
  }

  /** The number of variables. */
  public int dimension() {
    return bounds.dimension();
  }

  /** The box. */
  public Bounds bounds() {
    return bounds;
  }

  /** Whether it has discrete variables. */
  public boolean isMixed() {
    return kind.equals(ProblemClass.MIXED.label());
  }

  /** The value to reach. */
  public double target() {
    return target;
  }

  Optional<Problem> inJava() {
    return Optional.ofNullable(problem);
  }

  /** A checksum of the bounds, to detect a stored run that was made with other bounds. */
  String boundsDigest() {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * dimension());
    bytes.asDoubleBuffer().put(bounds.lower()).put(bounds.upper());
    CRC32 sum = new CRC32();
    sum.update(bytes.array());
    return String.format(Locale.ROOT, "crc%08x", sum.getValue());
  }

  @Override
  public String toString() {
    return name + " (n = " + dimension() + ")";
  }
}
