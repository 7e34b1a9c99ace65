package jdgo.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import jdgo.evaluation.Fingerprints;
import jdgo.host.protocol.ValueCodec;
import jdgo.library.Library;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** What the user put into P.f, P.constraint or P.model. */
final class HostFunction {
  /** The function's name or text; null if the field is absent. */
  final String text;

  /** The recipe of a function that lives in Java, or null for one of the host's. */
  final String recipe;

  /** What {@code dgo.internal.describe} says that a host's function depends on. */
  private Map<?, ?> dependencies = Collections.emptyMap();

  private HostFunction(String text, String recipe) {
    this.text = text;
    this.recipe = recipe;
  }

  static HostFunction inJava(String recipe) {
    return new HostFunction(JavaFunctions.name(recipe), recipe);
  }

  /**
   * Reads what {@code dgo.internal.describe} made of a field. A name that the host does not know is
   * looked up in the library, at dimension {@code n} (0 for its default).
   */
  static HostFunction read(Object described, String field, int n) {
    String kind = field.equals("constraint") ? "constraint" : "objective";
    if (described instanceof String) {
      return inJava(
          JavaFunctions.recipe(
              LibraryRequests.instance(libraryName((String) described, field, kind), n)));
    }
    Map<?, ?> handle = HostInput.fields(described);
    if (handle.get("dgo_recipe") != null) {
      return inJava((String) handle.get("dgo_recipe"));
    }
    if (described != null && handle.get("dgo_text") == null) {
      throw new DgoException(
          kind,
          "P."
              + field
              + " is "
              + ValueCodec.describe(described)
              + ": give a function handle or name.");
    }
    HostFunction function = new HostFunction((String) handle.get("dgo_text"), null);
    function.dependencies = HostInput.fields(handle.get("dgo_fingerprint"));
    return function;
  }

  /** Adds the hashes of this function, which the user gave as {@code field}. */
  void addFingerprint(String field, Map<String, String> all) {
    if (!dependencies.isEmpty()) {
      all.put("the text of " + field, Fingerprints.hash(String.valueOf(dependencies.get("text"))));
      all.put(
          "the values captured in " + field,
          Fingerprints.hash(String.valueOf(dependencies.get("captured"))));
      all.put("the file of " + field, Fingerprints.hash(String.valueOf(dependencies.get("file"))));
    }
  }

  /** The paper's library has the constraints of G06 in a function G06c. */
  private static String libraryName(String name, String field, String kind) {
    String stem = name.substring(0, name.length() - 1);
    if (field.equals("constraint") && name.endsWith("c") && LibraryRequests.has(stem)) {
      return stem;
    }
    if (!field.equals("model") && LibraryRequests.has(name)) {
      return name;
    }
    List<String> names = new ArrayList<>();
    Library.all().forEach(problem -> names.add(problem.name()));
    throw new DgoException(
        kind,
        "P."
            + field
            + " is '"
            + name
            + "', which is neither a function on the path nor a library problem."
            + Formatting.suggestion(name, names)
            + " Add its folder with addpath, or give a handle such as @(x) sum(x.^2).");
  }

  boolean isOfLibrary() {
    return JavaFunctions.isOfLibrary(recipe);
  }

  boolean isGiven() {
    return text != null;
  }
}
