package jdgo.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** A function to minimize in a box, with any constraints. */
public final class Problem {
  private final Bounds bounds;
  private final Functions functions;
  private final LinearConstraints linearInequalities;
  private final LinearConstraints linearEqualities;
  private final String name;

  /** The user's code: an objective, perhaps with constraints, or a model in place of both. */
  private static final class Functions {
    final Objective objective;
    final Constraints constraints;
    final Model model;
    final int inequalities;
    final int equalities;
    final Vector vector;

    Functions(
        Objective objective, Constraints constraints, Model model, int g, int h, Vector vector) {
      this.vector = vector;
      if (g < 0 || h < 0) {
        throw new DgoException("constraint", "A count of constraints must be 0 or more.");
      }
      this.objective = objective;
      this.constraints = constraints;
      this.model = model;
      this.inequalities = g;
      this.equalities = h;
    }
  }

  /** An objective that returns {@code count} numbers. A model's g and h follow them. */
  private static final class Vector {
    static final Vector NONE = new Vector(null, ObjectiveKind.VALUE, 1);

    final VectorFunction function;
    final ObjectiveKind kind;
    final int count;

    Vector(VectorFunction function, ObjectiveKind kind, int count) {
      this.function = function;
      this.kind = kind;
      this.count = count;
    }
  }

  private Problem(
      Bounds bounds,
      Functions functions,
      LinearConstraints linearInequalities,
      LinearConstraints linearEqualities,
      String name) {
    this.bounds = Objects.requireNonNull(bounds, "bounds");
    this.functions = functions;
    this.linearInequalities = linearInequalities;
    this.linearEqualities = linearEqualities;
    this.name = Objects.requireNonNull(name, "name");
  }

  /** The problem of minimizing {@code objective} within {@code bounds}. */
  public static Problem of(Objective objective, Bounds bounds) {
    Objects.requireNonNull(objective, "objective");
    return unnamed(new Functions(objective, null, null, 0, 0, Vector.NONE), bounds);
  }

  /** The problem of a simulation that runs once per point, with so many constraints. */
  public static Problem ofModel(Model model, int inequalities, int equalities, Bounds bounds) {
    Objects.requireNonNull(model, "model");
    Objective objective = x -> model.evaluate(x, new double[inequalities], new double[equalities]);
    Constraints constraints = inequalities + equalities == 0 ? null : model::evaluate;
    return unnamed(
        new Functions(objective, constraints, model, inequalities, equalities, Vector.NONE),
        bounds);
  }

  /** The problem of minimizing the sum of squares of {@code count} residuals. */
  public static Problem ofResiduals(VectorFunction residuals, int count, Bounds bounds) {
    return ofVectorModel(residuals, ObjectiveKind.RESIDUALS, count, 0, 0, bounds);
  }

  /** The problem of minimizing {@code count} objectives at once. */
  public static Problem ofObjectives(VectorFunction objectives, int count, Bounds bounds) {
    return ofVectorModel(objectives, ObjectiveKind.OBJECTIVES, count, 0, 0, bounds);
  }

  /**
   * The problem of a simulation that runs once per point, and fills one array with {@code count}
   * residuals or objectives, then g, then h.
   */
  public static Problem ofVectorModel(
      VectorFunction function,
      ObjectiveKind kind,
      int count,
      int inequalities,
      int equalities,
      Bounds bounds) {
    Objects.requireNonNull(function, "function");
    if (count < 1 || (kind == ObjectiveKind.VALUE && count > 1)) {
      throw new DgoException(
          "objective",
          "The count is "
              + count
              + ": give the number of "
              + kind.word()
              + " that the function returns, at least 1.");
    }
    Model model =
        (x, g, h) -> {
          double[] all = new double[count + inequalities + equalities];
          function.evaluate(x, all);
          System.arraycopy(all, count, g, 0, inequalities);
          System.arraycopy(all, count + inequalities, h, 0, equalities);
          return kind.value(Arrays.copyOf(all, count));
        };
    Functions scalar = ofModel(model, inequalities, equalities, bounds).functions;
    return unnamed(
        new Functions(
            scalar.objective,
            scalar.constraints,
            scalar.constraints == null ? null : model,
            inequalities,
            equalities,
            new Vector(function, kind, count)),
        bounds);
  }

  private static Problem unnamed(Functions functions, Bounds bounds) {
    return new Problem(bounds, functions, LinearConstraints.NONE, LinearConstraints.NONE, "");
  }

  /**
   * This problem with a function that gives so many inequalities and equalities, in place of any
   * earlier one. A model that gives constraints is refused.
   */
  public Problem withConstraints(int inequalities, int equalities, Constraints constraints) {
    Objects.requireNonNull(constraints, "constraints");
    if (functions.model != null && functions.constraints != null) {
      throw new DgoException(
          "constraint",
          "The model gives its own constraints, which withConstraints would drop: let the model give all of them.");
    }
    Functions both =
        new Functions(objective(), constraints, null, inequalities, equalities, functions.vector);
    return new Problem(bounds, both, linearInequalities, linearEqualities, name);
  }

  /** This problem with A&middot;x &le; b. */
  public Problem withLinearInequalities(double[][] a, double[] b) {
    LinearConstraints rows = LinearConstraints.inequalities(a, b, bounds.dimension());
    return new Problem(bounds, functions, rows, linearEqualities, name);
  }

  /** This problem with A&middot;x = b. */
  public Problem withLinearEqualities(double[][] a, double[] b) {
    LinearConstraints rows = LinearConstraints.equalities(a, b, bounds.dimension());
    return new Problem(bounds, functions, linearInequalities, rows, name);
  }

  /** This problem in another box of the same dimension. */
  public Problem withBounds(Bounds other) {
    if (other.dimension() != bounds.dimension()) {
      throw new DgoException(
          "bounds", "D must have " + bounds.dimension() + " rows, one for each variable.");
    }
    return new Problem(other, functions, linearInequalities, linearEqualities, name);
  }

  /** This problem with a name. A journal records it, and a resumed run warns if it differs. */
  public Problem named(String newName) {
    return new Problem(bounds, functions, linearInequalities, linearEqualities, newName);
  }

  /** The name, or the empty string. */
  public String name() {
    return name;
  }

  /** The box. */
  public Bounds bounds() {
    return bounds;
  }

  /** What the objective returns. */
  public ObjectiveKind objectiveKind() {
    return functions.vector.kind;
  }

  /** How many numbers the objective returns. */
  public int objectiveLength() {
    return functions.vector.count;
  }

  /** The function that gives residuals or several objectives, and after them a model's g and h. */
  public Optional<VectorFunction> vectorFunction() {
    return Optional.ofNullable(functions.vector.function);
  }

  /** The objective; for residuals, their sum of squares. For a model, each call runs the model. */
  public Objective objective() {
    return functions.objective;
  }

  /** The constraint function, if there is one. For a model, each call runs the model. */
  public Optional<Constraints> constraints() {
    return Optional.ofNullable(functions.constraints);
  }

  /** The model, if the problem was made from one. */
  public Optional<Model> model() {
    return Optional.ofNullable(functions.model);
  }

  /** The length of the constraint function's g. */
  public int inequalities() {
    return functions.inequalities;
  }

  /** The length of the constraint function's h. */
  public int equalities() {
    return functions.equalities;
  }

  /** The rows of A&middot;x &le; b. */
  public LinearConstraints linearInequalities() {
    return linearInequalities;
  }

  /** The rows of A&middot;x = b. */
  public LinearConstraints linearEqualities() {
    return linearEqualities;
  }
}
