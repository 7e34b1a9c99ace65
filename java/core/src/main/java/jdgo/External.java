package jdgo;

import java.nio.file.Path;
import java.util.Arrays;
import jdgo.external.ExternalSpec;
import jdgo.model.Bounds;
import jdgo.model.Problem;

/**
 * A function outside Java: a program, or a function of a shared library. It is immutable.
 *
 * <pre>{@code
 * Problem simulated = External.command("./simulate", "--fast").with("timeout", 60).problem(bounds);
 * Problem compiled = External.library(Paths.get("libmodel.so"), "f").problem(bounds);
 * }</pre>
 */
public final class External {
  private final ExternalSpec recipe;

  private External(ExternalSpec recipe) {
    this.recipe = recipe;
  }

  /** A program and its arguments. It reads x from its standard input, and prints f, g and h. */
  public static External command(String... words) {
    return new External(ExternalSpec.command(System.getProperty("user.dir"), Arrays.asList(words)));
  }

  /** A C function with NLopt's signature, or a Fortran function f(n, x). */
  public static External library(Path file, String function) {
    return new External(
        ExternalSpec.library(System.getProperty("user.dir"), file.toString(), function));
  }

  /** This function with an option of {@code dgo.command} or {@code dgo.native}. */
  public External with(String option, Object value) {
    return new External(recipe.with(option, value));
  }

  /**
   * The problem of minimizing this function, with the constraints that a command prints.
   *
   * @throws jdgo.model.DgoException if the program, the library or the function is missing
   */
  public Problem problem(Bounds bounds) {
    return recipe.problem(bounds);
  }

  /** The given problem, with this function of a library as its constraints. */
  public Problem constrain(Problem problem) {
    return recipe.constrain(problem);
  }
}
