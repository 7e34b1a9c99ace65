package jdgo.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;
import jdgo.space.Axis;
import jdgo.surrogate.NearbyPoints;
import jdgo.surrogate.Quadratic;

/**
 * A derivative-free trust-region search from the incumbent. Its quadratic interpolates the nearest
 * points of the archive, whoever evaluated them, with the least change to the last Hessian, as in
 * Powell's NEWUOA. So a step costs one evaluation, and a prior supplies the model for nothing.
 */
final class ModelTrustRegion {
  /** Beyond so many variables, a fit takes more than a millisecond. */
  private static final int MOST_AXES = 40;

  /** The most points of a fit: per variable, and in all. */
  private static final double POINTS_PER_AXIS = 5.5;

  private static final int MOST_POINTS = 90;

  /** Points within so many radii count when the model's geometry is judged. */
  private static final double NEAR = 3;

  /**
   * A near point adds a direction if it leaves the span of the others by this fraction of the
   * radius.
   */
  private static final double INDEPENDENT = 0.1;

  /** A step that gains this fraction of what the model predicted lets the radius grow. */
  private static final double GOOD = 0.7;

  private static final double POOR = 0.1;
  private static final double SHRINK = 0.5;

  /** After a good step, the radius keeps at least this fraction. */
  private static final double KEEP = 0.7;

  /** A model is exact if it predicted the last gain to within this fraction. */
  private static final double EXACT = 0.01;

  /** A step below this fraction of the radius is tried only with an exact model. */
  private static final double SHORT = 0.05;

  private final RunContext run;
  private final UnitBatch batch;
  private final int n;
  private NearbyPoints nearby;
  private double[][] hessian;
  private double[] centre;
  private double value;
  private double radius;
  private boolean exact;

  ModelTrustRegion(RunContext run) {
    this.run = run;
    this.batch = new UnitBatch(run);
    this.n = run.space().dimension();
  }

  /**
   * Whether the problem suits this search: it models neither constraints, integers nor too wide a
   * range.
   */
  boolean applies() {
    Sample best = run.evaluator().best();
    return n <= MOST_AXES
        && best.isFeasible()
        && !best.hasConstraints()
        && !run.space().hasDiscreteAxes()
        && IntStream.range(0, n)
            .noneMatch(
                a ->
                    run.space().axis(a).excessWidth(best.x()[run.space().variable(a)])
                        > Axis.TOO_WIDE);
  }

  /**
   * Searches until the radius falls below {@code last}, or for so many evaluations, or so many
   * steps without a gain.
   */
  void search(double first, double last, double evaluations, double patience) {
    centre = batch.bestPoint();
    value = run.evaluator().incumbentValue();
    radius = first;
    nearby = new NearbyPoints(run, centre);
    hessian = new double[n][n];
    int known = nearby.size();
    int failures = 0;
    for (int step = 0;
        step < 2 * evaluations
            && radius >= last
            && nearby.size() - known < evaluations
            && failures < patience;
        step++) {
      double before = value;
      if (!step() && !improveGeometry()) {
        radius *= SHRINK;
      }
      failures += value < before ? 0 : 1;
    }
  }

  /** Tries the model's minimizer. Returns whether it gained about as much as predicted. */
  private boolean step() {
    int count =
        (int) Math.min(Math.min(MOST_POINTS, POINTS_PER_AXIS * n + 1), (n + 1) * (n + 2) / 2 + 2);
    Optional<Quadratic> model = nearby.interpolate(centre, value, radius, count, hessian);
    if (!model.isPresent()) {
      return false;
    }
    hessian = model.get().hessian;
    double[] step =
        model
            .get()
            .minimizer(
                radius,
                Arrays.stream(centre).map(u -> -u).toArray(),
                Arrays.stream(centre).map(u -> 1 - u).toArray());
    double predicted = -model.get().value(step);
    double length = Vectors.norm(step);
    if (!(predicted > 1e-13 * Math.abs(value)
        && (length > SHORT * radius || (exact && length > 0)))) {
      radius *= SHRINK;
      return false;
    }
    double before = value;
    evaluate(step);
    double ratio = (before - value) / predicted;
    exact = Math.abs(ratio - 1) < EXACT;
    if (ratio > GOOD) {
      radius = Math.min(0.5 * Math.sqrt(n), Math.max(radius * KEEP, 2 * length));
    } else if (ratio > POOR) {
      radius = Math.max(radius * SHRINK, length);
    }
    return ratio > POOR;
  }

  /** Evaluates a point in a direction that the near points do not span. False if they span all. */
  private boolean improveGeometry() {
    double[] direction = nearby.missingDirection(centre, NEAR * radius, INDEPENDENT * radius);
    if (direction == null) {
      return false;
    }
    double inward = 0;
    for (int j = 0; j < n; j++) {
      inward += direction[j] * (0.5 - centre[j]);
    }
    double length = Math.copySign(radius, inward);
    int known = nearby.size();
    evaluate(Arrays.stream(direction).map(d -> length * d).toArray());
    return nearby.size() > known;
  }

  private void evaluate(double[] step) {
    double[] point = new double[n];
    Arrays.setAll(point, j -> Vectors.clamp(centre[j] + step[j], 0, 1));
    double reached = batch.evaluate(point).feasibleValue();
    nearby.add(point, reached);
    if (reached < value) {
      centre = point;
      value = reached;
    }
  }
}
