package jdgo.bridge;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.TestProblem;
import jdgo.model.DgoException;

/** The problem library as a host sees it. */
final class LibraryRequests {
  private static final Pattern VARIANT = Pattern.compile("(.+)/(shifted|rotated):(-?\\d{1,18})");

  private LibraryRequests() {}

  /** The instance of a name such as Ackley or Ackley/rotated:3; n is 0 for its default. */
  static Instance instance(String name, int n) {
    Matcher variant = VARIANT.matcher(name);
    if (variant.matches()) {
      Instance plain = instance(variant.group(1), n);
      long seed = Long.parseLong(variant.group(3));
      return variant.group(2).equals("shifted") ? plain.shifted(seed) : plain.rotated(seed);
    }
    TestProblem problem = Library.named(name);
    return problem.at(n == 0 ? problem.defaultDimension() : n);
  }

  /** Whether the library has a problem, or a variant, of this name. */
  static boolean has(String name) {
    return Library.find(plainName(name)).isPresent();
  }

  private static String plainName(String name) {
    Matcher variant = VARIANT.matcher(name);
    return variant.matches() ? variant.group(1) : name;
  }

  /** For {@code dgo.problem}. */
  static Map<String, Object> problem(Object name, Object dimension) {
    double[] n = HostInput.matrix(dimension, "dimension", "The dimension").cells;
    if (n.length > 1 || (n.length == 1 && !(n[0] >= 1 && n[0] == Math.rint(n[0])))) {
      throw new DgoException("dimension", "The dimension must be a whole number of at least 1.");
    }
    String text = HostInput.text(name, "problem", "The problem's name");
    return describe(instance(text, n.length == 0 ? 0 : (int) n[0]));
  }

  /** The struct of an instance, with recipes where {@code dgo.internal.toproblem} puts handles. */
  static Map<String, Object> describe(Instance instance) {
    String recipe = JavaFunctions.recipe(instance);
    Map<String, Object> fields =
        ValueCodec.struct(
            "f", recipe,
            "constraint", instance.problem().constraints().isPresent() ? recipe : null,
            "bounds", Matrix.of(instance.problem().bounds()),
            "globalmin", instance.fMin(),
            "xmin", instance.xMin());
    if (instance.problem().vectorFunction().isPresent()) {
      fields.put("residuals", recipe);
    }
    fields.putAll(facts(Library.named(plainName(instance.name()))));
    fields.put("name", instance.name());
    fields.put("n", instance.dimension());
    fields.put("tags", instance.tags());
    return fields;
  }

  /** For {@code dgo.problems}. */
  static List<Object> problems() {
    return Library.all().stream().map(LibraryRequests::facts).collect(Collectors.toList());
  }

  private static Map<String, Object> facts(TestProblem problem) {
    return ValueCodec.struct(
        "name", problem.name(),
        "class", problem.kind().label(),
        "n", problem.defaultDimension(),
        "scalable", problem.scalable(),
        "tags", problem.tags(),
        "description", problem.description(),
        "source", problem.source());
  }
}
