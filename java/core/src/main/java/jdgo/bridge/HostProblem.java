package jdgo.bridge;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jdgo.evaluation.ProblemSpec;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.text.Formatting;

/** A host's P and D, checked, with the options that P implies. */
final class HostProblem {
  private static final List<String> FIELDS =
      Arrays.asList("f", "constraint", "model", "A", "b", "Aeq", "beq");

  /** The fields of P that can hold the objective. */
  private static final List<String> OBJECTIVES = Arrays.asList("f", "residuals", "dgo_objectives");

  /** Ignoring one of these would solve another problem than the user meant, without a word. */
  private static final List<String> MISNAMED =
      Arrays.asList(
          "constraint", "constraints", "nonlcon", "confun", "aineq", "bineq", "aeq", "beq");

  final HostFunction objective;
  final HostFunction constraint;
  final Options options;
  final ObjectiveKind kind;

  /** The field of P that holds the objective. */
  final String field;

  private final Map<?, ?> fields;
  private final HostFunction model;
  private final Bounds bounds;

  /** What lives in Java of the objective and the constraints. */
  private final Problem functions;

  private final double[][] a;
  private final double[] b;
  private final double[][] aEq;
  private final double[] bEq;

  /** {@code described} is what {@code dgo.internal.describe} made of P. */
  HostProblem(Object described, Object typedBounds, Options given) {
    if (!(described instanceof Map)) {
      throw new DgoException(
          "objective",
          "P is "
              + ValueCodec.describe(described)
              + ": give a struct whose field f is the objective.");
    }
    fields = HostInput.fields(described);
    checkNames();
    Object box = typedBounds != null ? typedBounds : fields.get("bounds");
    int n =
        box != null ? HostInput.bounds(box).dimension() : given.get(Option.DIMENSION).intValue();
    field = objectiveField();
    HostFunction f = HostFunction.read(fields.get(field), field, n);
    HostFunction integer = HostFunction.read(fields.get("model"), "model", n);
    // A command is a model in either field.
    boolean swapped = integer.recipe != null && !f.isGiven();
    objective = swapped ? integer : f;
    model = swapped ? f : integer;
    constraint = readConstraint(n);
    checkFunctions();
    bounds =
        (box == null && objective.isOfLibrary())
            ? JavaFunctions.open(objective.recipe).bounds()
            : HostInput.bounds(box);
    checkDimensions(given);
    functions = openFunctions();
    kind = readKind(given);
    a = HostInput.matrix(fields.get("A"), "constraint", "P.A").transposed().toColumns();
    b = HostInput.matrix(fields.get("b"), "constraint", "P.b").cells;
    aEq = HostInput.matrix(fields.get("Aeq"), "constraint", "P.Aeq").transposed().toColumns();
    bEq = HostInput.matrix(fields.get("beq"), "constraint", "P.beq").cells;
    options = given.orElse(implied(given));
  }

  private String objectiveField() {
    List<String> given =
        OBJECTIVES.stream().filter(name -> fields.get(name) != null).collect(Collectors.toList());
    // A fit of the library has both its residuals and their sum of squares.
    if (given.size() > 1 && !isSameRecipe(given.get(0), given.get(1))) {
      throw new DgoException(
          "objective",
          "P." + given.get(1) + " takes the place of P." + given.get(0) + ": give one of them.");
    }
    return given.isEmpty() ? "f" : given.get(0);
  }

  private boolean isSameRecipe(String first, String second) {
    Object recipe = HostInput.fields(fields.get(first)).get("dgo_recipe");
    return recipe != null && recipe.equals(HostInput.fields(fields.get(second)).get("dgo_recipe"));
  }

  /** A function in Java knows what it returns. For a host's, its field or the options say it. */
  private ObjectiveKind readKind(Options given) {
    ObjectiveKind ofField =
        field.equals("f")
            ? ObjectiveKind.VALUE
            : field.equals("residuals") ? ObjectiveKind.RESIDUALS : ObjectiveKind.OBJECTIVES;
    if (objective.recipe == null) {
      return ofField == ObjectiveKind.VALUE ? ProblemSpec.kindOf(given) : ofField;
    }
    if (ofField != ObjectiveKind.VALUE && ofField != functions.objectiveKind()) {
      throw new DgoException(
          "objective",
          "P."
              + field
              + " is "
              + objective.text
              + ", which does not return "
              + ofField.word()
              + ": give it as P.f or, if it is a command that prints them, give their number as the command's option "
              + ofField.word()
              + ".");
    }
    return functions.objectiveKind();
  }

  private void checkNames() {
    for (Object name : fields.keySet()) {
      if (!FIELDS.contains(name.toString())
          && MISNAMED.contains(name.toString().toLowerCase(Locale.ROOT))) {
        throw new DgoException(
            "constraint",
            "P."
                + name
                + " would be ignored: give constraints as P.constraint, as P.A and P.b,"
                + " or as P.Aeq and P.beq.");
      }
    }
  }

  /** A library problem that is given by its name brings its constraints. */
  private HostFunction readConstraint(int n) {
    HostFunction own = HostFunction.read(fields.get("constraint"), "constraint", n);
    if (own.isOfLibrary() && !JavaFunctions.open(own.recipe).constraints().isPresent()) {
      throw new DgoException(
          "constraint",
          "P.constraint names " + own.text + ", which has no constraints: remove it.");
    }
    boolean brought =
        !own.isGiven()
            && fields.get("f") instanceof String
            && JavaFunctions.open(objective.recipe).constraints().isPresent();
    return brought ? objective : own;
  }

  private void checkFunctions() {
    if (!objective.isGiven() && !model.isGiven()) {
      throw new DgoException(
          "objective",
          "P.f is missing: give the objective as a handle or a name, as in P.f = @(x) sum(x.^2).");
    }
    if (model.isGiven() && (objective.isGiven() || constraint.isGiven())) {
      throw new DgoException(
          "objective",
          "P.model takes the place of P." + field + " and P.constraint: give it, or them.");
    }
  }

  /** Opens also what the host will call, so that a missing file is refused before the start. */
  private Problem openFunctions() {
    Problem problem =
        objective.recipe == null
            ? Problem.of(x -> Double.NaN, bounds)
            : JavaFunctions.problem(objective.recipe, bounds);
    if (problem.model().isPresent() && constraint.isGiven()) {
      throw new DgoException(
          "constraint",
          "The command prints its own constraints: remove P.constraint, and let it print all.");
    }
    return constraint.recipe == null
        ? problem
        : JavaFunctions.constrain(problem, constraint.recipe);
  }

  private void checkDimensions(Options given) {
    String rows = "D has " + Formatting.count(bounds.dimension(), "row");
    for (HostFunction function : Arrays.asList(objective, constraint)) {
      int n =
          function.isOfLibrary()
              ? JavaFunctions.open(function.recipe).bounds().dimension()
              : bounds.dimension();
      if (n != bounds.dimension()) {
        throw new DgoException(
            "bounds",
            rows
                + ", but this "
                + function.text
                + " has "
                + n
                + " variables: give a row for each.");
      }
    }
    double dimension = given.get(Option.DIMENSION);
    if (dimension > 0 && dimension != bounds.dimension()) {
      throw new DgoException(
          "option",
          "OPTS.dimension is " + Formatting.number(dimension) + ", but " + rows + ": drop one.");
    }
  }

  /**
   * P.penalty, as the reference toolbox has it, and a library problem's discrete variables and
   * minimum.
   */
  private Options implied(Options given) {
    Options implied =
        // The log scales of a fit suit its own bounds only.
        objective.isOfLibrary()
                && (kind == ObjectiveKind.VALUE
                    || bounds.equals(JavaFunctions.open(objective.recipe).bounds()))
            ? JavaFunctions.instance(objective.recipe).options()
            : Options.defaults();
    if (fields.get("penalty") != null) {
      implied =
          implied.with(
              Option.PENALTY, HostInput.matrix(fields.get("penalty"), "option", "P.penalty").cells);
    }
    if (!given.get(Option.TESTFLAG) || given.has(Option.GLOBALMIN)) {
      return implied;
    }
    double[] known = HostInput.matrix(fields.get("globalmin"), "option", "P.globalmin").cells;
    if (known.length == 0 && fields.get("f") instanceof String) {
      known = new double[] {JavaFunctions.instance(objective.recipe).fMin()};
    }
    return known.length == 0 ? implied : implied.with(Option.GLOBALMIN, known);
  }

  /** The problem, if all of its functions live in Java. */
  Optional<Problem> inJava() {
    if (objective.recipe == null || (constraint.isGiven() && constraint.recipe == null)) {
      return Optional.empty();
    }
    return Optional.of(
        functions.withLinearInequalities(a, b).withLinearEqualities(aEq, bEq).named(name()));
  }

  /** The problem without its functions, which the host calls. */
  ProblemSpec inHost() {
    ProblemSpec.Form separate =
        constraint.isGiven() ? ProblemSpec.Form.CONSTRAINED : ProblemSpec.Form.OBJECTIVE;
    return new ProblemSpec(
            name(),
            bounds,
            model.isGiven() ? ProblemSpec.Form.MODEL : separate,
            kind,
            LinearConstraints.inequalities(a, b, bounds.dimension()),
            LinearConstraints.equalities(aEq, bEq, bounds.dimension()))
        .withFingerprint(this::fingerprint);
  }

  private Map<String, String> fingerprint() {
    boolean partlyInJava = objective.recipe != null || constraint.recipe != null;
    Map<String, String> all =
        new TreeMap<>(
            partlyInJava ? ProblemSpec.of(functions).fingerprint() : Collections.emptyMap());
    objective.addFingerprint("P." + field, all);
    constraint.addFingerprint("P.constraint", all);
    model.addFingerprint("P.model", all);
    return all;
  }

  private String name() {
    String name = model.isGiven() ? model.text : objective.text;
    return (constraint.isGiven() && !constraint.text.equals(name))
        ? name + " subject to " + constraint.text
        : name;
  }
}
