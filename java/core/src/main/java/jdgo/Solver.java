package jdgo;

import java.util.ArrayList;
import java.util.List;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;

/**
 * An algorithm, by its name. A solver is immutable, and any number of threads may use it at once.
 *
 * <pre>{@code
 * Objective f = x -> Math.abs(x[0] - 1) + (x[1] + 2) * (x[1] + 2);
 * Problem problem = Problem.of(f, Bounds.cube(2, -5, 5));
 * Result result = Solver.named("DIRECT_GL").minimize(problem, Options.defaults().maxEvals(2000));
 * }</pre>
 */
public final class Solver {
  private final Algorithm algorithm;

  private Solver(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  /** The solver of this name, in any letter case. */
  public static Solver named(String name) {
    return new Solver(Catalog.named(name));
  }

  /** The names of all solvers. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Algorithm algorithm : Catalog.all()) {
      names.add(algorithm.name());
    }
    return names;
  }

  /** Its name. */
  public String name() {
    return algorithm.name();
  }

  /** Searches with the default options. */
  public Result minimize(Problem problem) {
    return minimize(problem, Options.defaults());
  }

  /**
   * Searches on the calling thread until a limit is met.
   *
   * @throws jdgo.model.DgoException before any evaluation, if the input is refused
   * @throws jdgo.model.SearchException with what was found so far, if the objective throws
   */
  public Result minimize(Problem problem, Options options) {
    return Driver.minimize(algorithm, problem, options);
  }

  /** Starts a search whose caller does the evaluating. Close it when done. */
  public Search search(Bounds bounds, Options options) {
    return new Search(algorithm, bounds, options);
  }

  @Override
  public String toString() {
    return name();
  }
}
