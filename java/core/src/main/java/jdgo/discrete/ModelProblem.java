package jdgo.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdgo.evaluation.ConstraintSet;
import jdgo.evaluation.RunContext;
import jdgo.model.LinearConstraints;
import jdgo.numeric.Vectors;
import jdgo.surrogate.Quadratic;
import jdgo.surrogate.QuadraticRegression;

/**
 * The problem as it is predicted inside a trust region. Its <i>rows</i> are the objective, the
 * modelled constraints, and then the linear constraints, which are exact. A constraint's row is 0
 * at its limit. A model's variables are the ordered ones, and a 0 or 1 for each choice of a
 * category that a known point has and the centre has not.
 */
final class ModelProblem {
  /** The prior variance of a slope. An equality's is greater, because it is often linear. */
  private static final double SLOPES = 100;

  private static final double EQUALITY_SLOPES = 1e7;

  /** The errors among which a fit chooses: {cubic over the squared radius, noise}. */
  private static final double[][] ERRORS = {{1e-3, 0}, {3, 0}, {3, 1}};

  /** At most so many constraints are modelled: those nearest to their limits. */
  private static final int MOST_CONSTRAINTS = 40;

  /** A modelled constraint may miss by this much, in its row's units. */
  private static final double MODEL_TOLERANCE = 1e-3;

  /** One constraint or the objective. */
  static final class Row {
    /** The model, or null for a linear constraint. */
    Quadratic quadratic;

    /** A linear constraint's coefficients of the user's variables. */
    double[] coefficients;

    /** The row's value at the centre. */
    double atCentre;

    boolean equality;
    double tolerance;

    double miss(double value) {
      double miss = equality ? Math.abs(value) : value;
      return miss > tolerance ? miss : 0;
    }
  }

  final TrustBox box;
  final List<Row> rows = new ArrayList<>();

  /** For each 0-or-1 variable of the models: {the user's variable, its choice}. */
  final List<double[]> choices = new ArrayList<>();

  private ModelProblem(TrustBox box) {
    this.box = box;
  }

  /** The models of {@code points} around {@code centre}; empty if the objective has none. */
  static Optional<ModelProblem> fit(
      RunContext run, TrustBox box, KnownPoint centre, List<KnownPoint> points) {
    ModelProblem problem = new ModelProblem(box);
    if (points.isEmpty() || !centre.succeeded || !problem.addModels(run, centre, points)) {
      return Optional.empty();
    }
    ConstraintSet constraints = run.evaluator().constraints();
    LinearConstraints inequalities = run.spec().linearInequalities();
    LinearConstraints equalities = run.spec().linearEqualities();
    for (int i = 0; i < inequalities.count(); i++) {
      problem.addLinear(
          inequalities,
          i,
          false,
          constraints.tolerance(constraints.inequalities() - inequalities.count() + i));
    }
    for (int i = 0; i < equalities.count(); i++) {
      problem.addLinear(
          equalities, i, true, constraints.tolerance(constraints.count() - equalities.count() + i));
    }
    return Optional.of(problem);
  }

  private boolean addModels(RunContext run, KnownPoint centre, List<KnownPoint> points) {
    points.forEach(point -> addChoices(point.x));
    double[][] steps = points.stream().map(point -> steps(point.x)).toArray(double[][]::new);
    int spare = steps.length - steps[0].length;
    List<QuadraticRegression> regressions = new ArrayList<>();
    for (double[] errors : ERRORS) {
      QuadraticRegression.of(steps, SLOPES, errors[0] * box.radius * box.radius, errors[1])
          .ifPresent(regressions::add);
    }
    OutputModel objective =
        new OutputModel(column(0, centre, points), OutputModel.Kind.OBJECTIVE, spare);
    regressions.forEach(objective::consider);
    if (!add(objective)) {
      return false;
    }
    int firstEquality = run.evaluator().constraints().inequalities();
    Optional<QuadraticRegression> nearlyLinear = Optional.empty();
    for (int k : criticalConstraints(run, centre, points)) {
      boolean equality = k >= firstEquality;
      OutputModel model =
          new OutputModel(
              column(1 + k, centre, points),
              equality ? OutputModel.Kind.EQUALITY : OutputModel.Kind.INEQUALITY,
              spare);
      if (equality && !nearlyLinear.isPresent()) {
        nearlyLinear = QuadraticRegression.of(steps, EQUALITY_SLOPES, box.radius * box.radius, 0);
      }
      if (equality) {
        nearlyLinear.ifPresent(model::consider);
      } else {
        regressions.forEach(model::consider);
      }
      add(model);
    }
    return true;
  }

  private void addChoices(double[] x) {
    for (int j : box.axes.modelledCategories) {
      if (x[j] != box.centre[j]
          && choices.stream().noneMatch(choice -> choice[0] == j && choice[1] == x[j])) {
        choices.add(new double[] {j, x[j]});
      }
    }
  }

  /**
   * One output at the centre and at the points, divided by its size so that squares stay finite.
   */
  private static double[] column(int output, KnownPoint centre, List<KnownPoint> points) {
    double[] values = new double[points.size() + 1];
    Arrays.setAll(values, i -> (i == 0 ? centre : points.get(i - 1)).outputs[output]);
    double largest = Vectors.largest(values);
    if (largest > 1e100 || (largest < 1e-100 && largest > 0)) {
      Arrays.setAll(values, i -> values[i] / largest);
    }
    return values;
  }

  /** The constraints of the user's function that come near their limits, nearest first. */
  private static int[] criticalConstraints(
      RunContext run, KnownPoint centre, List<KnownPoint> points) {
    int inequalities = run.spec().layout().inequalities();
    int firstEquality = run.evaluator().constraints().inequalities();
    double[] slack = new double[firstEquality + run.spec().layout().equalities()];
    for (int k = 0; k < inequalities; k++) {
      double slope = 0;
      for (KnownPoint point : points) {
        slope =
            Math.max(
                slope,
                Math.abs(point.outputs[1 + k] - centre.outputs[1 + k])
                    / Math.max(1, point.distance));
      }
      slack[k] = -centre.outputs[1 + k] / slope;
    }
    double reach = 2 * Math.sqrt(centre.x.length);
    return IntStream.range(0, slack.length)
        .filter(k -> k >= firstEquality || (k < inequalities && slack[k] < reach))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> slack[k]))
        .limit(MOST_CONSTRAINTS)
        .mapToInt(k -> k)
        .toArray();
  }

  private boolean add(OutputModel model) {
    boolean fitted = model.fit();
    if (fitted) {
      Row row = new Row();
      row.quadratic = model.quadratic;
      row.atCentre = -model.zero;
      row.equality = model.kind == OutputModel.Kind.EQUALITY;
      // An equality such as a remainder has no smooth model, and must not bind the search to one.
      row.tolerance = Math.max(MODEL_TOLERANCE, row.equality ? 2 * model.error : 0);
      rows.add(row);
    }
    return fitted;
  }

  private void addLinear(LinearConstraints constraints, int i, boolean equality, double tolerance) {
    double[] a = constraints.coefficients(i);
    double[] slopes = new double[box.scale.length];
    Arrays.setAll(slopes, j -> a[box.axes.ordered[j].variable] * (box.high[j] - box.low[j]) / 2);
    double unit = Vectors.norm(slopes) > 0 ? Vectors.norm(slopes) : 1;
    Arrays.setAll(a, j -> a[j] / unit);
    Row row = new Row();
    row.coefficients = a;
    row.atCentre = constraints.residual(i, box.centre) / unit;
    row.equality = equality;
    row.tolerance = tolerance / unit;
    rows.add(row);
  }

  /** The models' variables at a point. */
  double[] steps(double[] x) {
    int ordered = box.scale.length;
    double[] s = new double[ordered + choices.size()];
    for (int j = 0; j < ordered; j++) {
      s[j] = box.stepToValue(j, x[box.axes.ordered[j].variable]);
    }
    for (int c = 0; c < choices.size(); c++) {
      s[ordered + c] = x[(int) choices.get(c)[0]] == choices.get(c)[1] ? 1 : 0;
    }
    return s;
  }

  /** Predicts all rows at a point, which need not be allowed. */
  Prediction at(double[] x) {
    return new Prediction(this, x);
  }
}
