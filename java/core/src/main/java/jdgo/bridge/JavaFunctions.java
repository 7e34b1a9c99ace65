package jdgo.bridge;

import java.util.LinkedHashMap;
import java.util.Map;
import jdgo.external.ExternalSpec;
import jdgo.library.Instance;
import jdgo.model.Bounds;
import jdgo.model.Problem;

/**
 * Functions that live in Java, behind a host's handles. A handle holds only a <i>recipe</i>, a text
 * from which any process can make the function, so it can be saved or sent to a worker. A search
 * that is given such handles reads the recipe and never leaves Java.
 */
final class JavaFunctions {
  private static final String LIBRARY = "library ";
  private static final int CACHED = 16;
  private static final Map<String, Problem> RECENT = new LinkedHashMap<>();

  private JavaFunctions() {}

  static String recipe(Instance instance) {
    return LIBRARY + instance.dimension() + " " + instance.name();
  }

  /** The instance of a library problem's recipe. */
  static Instance instance(String recipe) {
    String[] parts = recipe.split(" ", 3);
    return LibraryRequests.instance(parts[2], Integer.parseInt(parts[1]));
  }

  /** The functions of a library problem's recipe, in their own box. */
  static synchronized Problem open(String recipe) {
    if (!RECENT.containsKey(recipe)) {
      if (RECENT.size() == CACHED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      RECENT.put(recipe, instance(recipe).problem());
    }
    return RECENT.get(recipe);
  }

  /** Whether a recipe is that of a library problem, and not of a command or compiled function. */
  static boolean isOfLibrary(String recipe) {
    return recipe != null && recipe.startsWith(LIBRARY);
  }

  static String name(String recipe) {
    return isOfLibrary(recipe) ? open(recipe).name() : ExternalSpec.parse(recipe).name();
  }

  /** The problem of minimizing a recipe's function, with the constraints that a command prints. */
  static Problem problem(String recipe, Bounds bounds) {
    if (!isOfLibrary(recipe)) {
      return ExternalSpec.parse(recipe).problem(bounds);
    }
    Problem own = open(recipe);
    return own.vectorFunction().isPresent()
        ? own.withBounds(bounds)
        : Problem.of(own.objective(), bounds);
  }

  /** A problem with the constraints of a recipe. */
  static Problem constrain(Problem problem, String recipe) {
    if (!isOfLibrary(recipe)) {
      return ExternalSpec.parse(recipe).constrain(problem);
    }
    Problem other = open(recipe);
    return problem.withConstraints(
        other.inequalities(), other.equalities(), other.constraints().get());
  }
}
