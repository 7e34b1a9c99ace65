package jdgo.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.fit.FinalJacobian.Column;
import jdgo.model.Fit;
import jdgo.model.ObjectiveKind;
import jdgo.numeric.Vectors;
import jdgo.space.Space;
import org.hipparchus.distribution.continuous.FDistribution;

/** The analysis of a fit's result. It holds copies only. */
public final class FitResult implements Fit {
  /**
   * The differences get up to so many evaluations per variable, and this fraction of the budget.
   */
  private static final int MOST_PER_VARIABLE = 10;

  private static final double BUDGET_FRACTION = 0.1;

  /** Even one evaluation per variable must leave the search so many times as much. */
  private static final int LEAST_BUDGET = 3;

  private static final int MOST_ALTERNATIVES = 3;

  private final double[] residuals;

  /** A column for each variable, or null where it is unknown. */
  private final double[][] slopes;

  private final double[][] covariance;
  private final List<Sample> alternatives = new ArrayList<>();
  private String report;

  private FitResult(RunContext run, Sample at) {
    int n = at.x().length;
    residuals = at.hasResiduals() ? at.residuals() : nans(run.spec().layout().length(OutputKind.F));
    slopes = new double[n][];
    covariance = new double[n][];
    Arrays.setAll(covariance, j -> nans(n));
  }

  private static double[] nans(int count) {
    double[] nans = new double[count];
    Arrays.fill(nans, Double.NaN);
    return nans;
  }

  /**
   * The evaluations to reserve for {@link #measure}, out of {@code spare}; 0 if they are too few.
   */
  public static double budget(RunContext run, double spare) {
    Space space = run.space();
    long real =
        IntStream.range(0, space.dimension()).filter(a -> !space.axis(a).isDiscrete()).count();
    if (run.spec().kind() != ObjectiveKind.RESIDUALS
        || real == 0
        || spare < (LEAST_BUDGET + 1) * real) {
      return 0;
    }
    // A round of central differences takes two for each variable.
    return real
        * Vectors.clamp(2 * Math.floor(BUDGET_FRACTION * spare / real / 2), 1, MOST_PER_VARIABLE);
  }

  /** A result without errors. {@code reason} completes "There are no standard errors, because". */
  public static FitResult without(RunContext run, Sample at, String reason) {
    FitResult fit = new FitResult(run, at);
    fit.report = new FitReport(run, at, fit).without(reason);
    return fit;
  }

  /**
   * Evaluates the Jacobian at a feasible sample that has its residuals, and analyses it.
   *
   * @param ofIncumbent whether the result is the incumbent, which a difference may still improve
   */
  public static FitResult measure(RunContext run, Sample centre, boolean ofIncumbent) {
    FinalJacobian jacobian = new FinalJacobian(run, centre);
    jacobian.measure();
    Sample best = run.evaluator().incumbent().reported();
    Sample at = ofIncumbent && best.hasResiduals() ? best : centre;
    FitResult fit = new FitResult(run, at);
    List<Column> known =
        jacobian.columns.stream().filter(Column::isKnown).collect(Collectors.toList());
    known.forEach(column -> fit.slopes[column.variable] = column.slopes());
    List<Integer> unknown =
        jacobian.columns.stream()
            .filter(column -> !column.isKnown())
            .map(column -> column.variable)
            .collect(Collectors.toList());
    if (unknown.isEmpty()) {
      ParameterErrors errors =
          new ParameterErrors(run.evaluator().constraints(), at, known, fit.covariance);
      fit.findAlternatives(run, at, errors);
      fit.report = new FitReport(run, at, fit).of(errors, fit.alternatives);
    } else {
      fit.report =
          new FitReport(run, at, fit)
              .without(
                  "the residuals have no value next to the result along "
                      + FitReport.names(unknown));
    }
    return fit;
  }

  /**
   * Keeps the minima inside the 95 % confidence region of the F test that the linear model puts far
   * outside it. Those that differ only in undetermined parameters are left out.
   */
  private void findAlternatives(RunContext run, Sample at, ParameterErrors errors) {
    double equal = run.minima().upperEqual(at.value());
    double margin =
        errors.freedom > 0 && errors.rank > 0
            ? errors.rank
                * errors.variance
                * new FDistribution(errors.rank, errors.freedom).inverseCumulativeProbability(0.95)
            : 0;
    double limit = equal + margin;
    for (Sample other : run.minima().upTo(limit)) {
      if (alternatives.size() < MOST_ALTERNATIVES
          && separation(at, other, errors) > 10 * (limit - at.value())
          && alternatives.stream()
              .allMatch(kept -> separation(kept, other, errors) > 10 * (limit - at.value()))) {
        alternatives.add(other);
      }
    }
  }

  /**
   * The rise of the sum of squares between two points by the linear model, with the undetermined
   * parameters left out; +Inf if they differ in an integer.
   */
  private double separation(Sample from, Sample to, ParameterErrors errors) {
    double[] move = new double[slopes.length];
    Vectors.subtract(to.x(), from.x(), move);
    double[] change = new double[residuals.length];
    for (int j = 0; j < move.length; j++) {
      if (slopes[j] == null && move[j] != 0) {
        return Double.POSITIVE_INFINITY;
      }
      if (slopes[j] != null && !errors.isUndetermined(j)) {
        Vectors.add(change, move[j], Arrays.copyOf(slopes[j], change.length));
      }
    }
    return Vectors.dot(change, change);
  }

  @Override
  public double[] residuals() {
    return residuals.clone();
  }

  @Override
  public double[] stderr() {
    return IntStream.range(0, covariance.length)
        .mapToDouble(j -> Math.sqrt(Math.max(0, covariance[j][j])))
        .toArray();
  }

  @Override
  public double[][] covariance() {
    return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public double[][] jacobian() {
    return IntStream.range(0, residuals.length)
        .mapToObj(
            i ->
                Arrays.stream(slopes)
                    .mapToDouble(column -> column == null ? Double.NaN : column[i])
                    .toArray())
        .toArray(double[][]::new);
  }

  @Override
  public List<double[]> alternatives() {
    return Collections.unmodifiableList(
        alternatives.stream().map(Sample::x).collect(Collectors.toList()));
  }

  @Override
  public String report() {
    return report;
  }
}
