package jdgo.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.ConstraintSet;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;
import jdgo.space.Axis;
import jdgo.space.Space;

/**
 * The problem as one local search sees it: the unit cube without its integer axes. It counts the
 * search's evaluations and keeps its best sample.
 */
final class LocalProblem {
  /** Unwinds a solver whose cap or watch ends the search. */
  static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Ended() {
      super(null, null, false, false);
    }
  }

  /**
   * The last few points are cached, because a solver repeats a point when the bounds clip its
   * steps.
   */
  private static final int REMEMBERED = 4;

  /** A narrowed axis reaches this many times the variable's size to each side. */
  private static final double WINDOW = 30;

  /** On a log scale, the {@link #scale} of a variable, in its natural logarithm. */
  private static final double LOG_SCALE = 2.5;

  private final RunContext run;
  private final Batch batch;
  private final long cap;
  final boolean adaptive;
  private double[] curvatures;
  private final LocalSearch.Watch watch;
  private final Axis[] fullAxes;

  /** The axes of the search, which {@link #zoom} may have narrowed. */
  private final Axis[] axes;

  private final int[] variables;

  /** The last point mapped, in both units. A start keeps its bits on the axes that stay. */
  private final double[] x;

  private final double[] u;
  private final Iterate[] recent = new Iterate[REMEMBERED];
  private int oldest;
  private boolean hiding;
  private long evaluations;
  private Sample best;

  LocalProblem(RunContext run, Sample start, LocalSearch settings) {
    this.run = run;
    this.batch = run.evaluator().newFitBatch();
    this.cap = settings.cap;
    this.watch = settings.watch;
    this.adaptive = settings.adaptive;
    this.curvatures = settings.curvatures;
    Space space = run.space();
    int[] real =
        IntStream.range(0, space.dimension()).filter(a -> !space.axis(a).isDiscrete()).toArray();
    axes = new Axis[real.length];
    variables = new int[real.length];
    for (int j = 0; j < real.length; j++) {
      axes[j] = space.axis(real[j]);
      variables[j] = space.variable(real[j]);
    }
    fullAxes = axes.clone();
    x = start.x();
    u = new double[real.length];
    best = start;
  }

  int dimension() {
    return axes.length;
  }

  ConstraintSet constraints() {
    return run.evaluator().constraints();
  }

  Sample best() {
    return best;
  }

  Iterate newPoint() {
    return new Iterate(axes.length, 1 + constraints().count());
  }

  /**
   * Narrows each axis whose bounds are far wider than the best point's size, as when 1e20 stands
   * for "no bound". Returns whether another search is due: an axis was too wide, or the best point
   * lies at the edge of a narrowed one.
   */
  boolean zoom() {
    double[] at = best.x();
    boolean due = false;
    for (int j = 0; j < axes.length; j++) {
      double value = at[variables[j]];
      double unit = axes[j].toUnit(value);
      boolean atEdge =
          (unit < 0.01 && axes[j].lower() > fullAxes[j].lower())
              || (unit > 0.99 && axes[j].upper() < fullAxes[j].upper());
      if (atEdge || axes[j].excessWidth(value) > Axis.TOO_WIDE) {
        axes[j] = fullAxes[j].around(value, WINDOW * Math.max(1, Math.abs(value)));
        due = true;
      }
    }
    if (due) {
      hiding = false;
      Arrays.fill(recent, null);
    }
    return due;
  }

  /** Whether some axis is too wide for finite differences at the last point mapped. */
  boolean isTooWide() {
    return IntStream.range(0, axes.length)
        .anyMatch(j -> axes[j].excessWidth(x[variables[j]]) > Axis.TOO_WIDE);
  }

  /** Stops the run if its time is up. Long computations between evaluations call this. */
  void checkDeadline() {
    run.deadline().check();
  }

  /** The best sample as a new point, for a solver to start from. */
  Iterate start() {
    return pointOf(best);
  }

  /**
   * From now on, infeasible points have no value, except in finite differences. Returns a new
   * start.
   */
  Iterate hideInfeasible(Sample start) {
    hiding = true;
    Arrays.fill(recent, null);
    return pointOf(start);
  }

  private Iterate pointOf(Sample sample) {
    Iterate start = newPoint();
    System.arraycopy(sample.x(), 0, x, 0, x.length);
    for (int j = 0; j < u.length; j++) {
      u[j] = axes[j].toUnit(x[variables[j]]);
      start.u[j] = u[j];
    }
    double[] constraints = sample.constraints();
    System.arraycopy(constraints, 0, start.rows, 1, constraints.length);
    start.rows[0] = sample.value();
    setViolation(start, sample.violation());
    remember(start);
    return start;
  }

  void evaluateStart() {
    batch.clear();
    batch.add(x);
    evaluateBatch();
    best = run.evaluator().sample(batch, 0);
  }

  /** If the start failed, looks along each axis for a point that does not. False without one. */
  boolean findValidStart(double radius) {
    if (best.violation() == Double.POSITIVE_INFINITY) {
      begin(start());
      // A host tells the number of constraints only with its first answer that does not fail.
      Arrays.fill(recent, null);
      for (int j = 0; j < u.length; j++) {
        if (u[j] < 1) {
          addNeighbour(j, radius);
        }
        if (u[j] > 0) {
          addNeighbour(j, -radius);
        }
      }
      evaluateBatch();
    }
    return best.violation() < Double.POSITIVE_INFINITY;
  }

  /**
   * The size of variable {@code j} at the last point mapped, as a fraction of its range. As in most
   * solvers, a variable near 0 is taken to be of size 1, unless its range is smaller.
   */
  double magnitude(int j) {
    double width = axes[j].upper() - axes[j].lower();
    double size = Math.max(Math.abs(x[variables[j]]), Math.min(1, width)) / width;
    return axes[j].isLogarithmic() ? Math.max(1, size) : size;
  }

  /** Evaluates one point, unless it is one of the last few. */
  void evaluate(Iterate point) {
    for (Iterate known : recent) {
      if (known != null && Arrays.equals(known.u, point.u)) {
        point.set(known);
        return;
      }
    }
    begin(point);
    batch.add(x);
    evaluateBatch();
    read(0, point);
    remember(point);
  }

  /** Evaluates the points from index {@code first} on, in one batch. */
  void evaluate(Iterate[] points, int first) {
    batch.clear();
    for (int i = first; i < points.length; i++) {
      map(points[i]);
      batch.add(x);
    }
    evaluateBatch();
    for (int i = first; i < points.length; i++) {
      read(i - first, points[i]);
    }
  }

  private void remember(Iterate point) {
    if (recent[oldest] == null) {
      recent[oldest] = newPoint();
    }
    recent[oldest].set(point);
    oldest = (oldest + 1) % REMEMBERED;
  }

  /** Starts an empty batch of neighbours of {@code centre}. */
  void begin(Iterate centre) {
    batch.clear();
    map(centre);
  }

  /** Gives a point that has been prefetched its outputs. */
  void recall(Iterate point) {
    begin(point);
    batch.add(x);
    prefetch();
    read(0, point);
  }

  /** Adds a point to the batch. Neighbours that are added next are this point's. */
  void add(Iterate point) {
    map(point);
    batch.add(x);
  }

  /** The value of point {@code i} of the batch. */
  double value(int i) {
    return batch.value(i);
  }

  /** By how much the objective varies over long distances; 0 if that is unknown. */
  double variation() {
    return watch.variation();
  }

  /** The second derivatives to start from, or null. They hold for the first call only. */
  double[] takeCurvatures() {
    double[] known = curvatures;
    curvatures = null;
    return known;
  }

  /** How many points may be evaluated at once. */
  int width() {
    return watch.width();
  }

  /** Tells the watch the steepest slope along an axis at the current iterate. */
  void reportSlope(double steepest) {
    watch.slope(steepest);
  }

  /** Ends the search, because noise hides the gradient. */
  void endAsNoisy() {
    watch.noisy();
    throw new Ended();
  }

  private void map(Iterate point) {
    for (int j = 0; j < u.length; j++) {
      if (u[j] != point.u[j]) {
        u[j] = point.u[j];
        x[variables[j]] = axes[j].toUser(u[j]);
      }
    }
  }

  /** Adds the centre's neighbour along an axis, and returns the step as rounding has left it. */
  double addNeighbour(int j, double step) {
    Axis axis = axes[j];
    double centre = x[variables[j]];
    double moved = axis.toUser(Vectors.clamp(u[j] + step, 0, 1));
    x[variables[j]] = moved;
    batch.add(x);
    x[variables[j]] = centre;
    return axis.isLogarithmic() ? step : (moved - centre) / (axis.upper() - axis.lower());
  }

  /** Evaluates what has been added since {@link #begin}. */
  void evaluateBatch() {
    if (batch.size() > cap - evaluations) {
      throw new Ended();
    }
    prefetch();
    count(batch.size());
  }

  /** Counts evaluations of this search, and asks the watch whether it goes on. */
  void count(int points) {
    evaluations += points;
    if (!watch.goesOn(best, evaluations)) {
      throw new Ended();
    }
  }

  /**
   * Evaluates the batch in case its points are needed. The archive then answers them at no cost.
   */
  void prefetch() {
    run.evaluator().evaluate(batch);
    run.stopIfOnTarget();
    int leader = 0;
    for (int i = 1; i < batch.size(); i++) {
      if (Sample.isBetter(
          batch.value(i), batch.violation(i), batch.value(leader), batch.violation(leader))) {
        leader = i;
      }
    }
    if (best.losesTo(batch.value(leader), batch.violation(leader))) {
      best = run.evaluator().sample(batch, leader);
    }
  }

  /** Fills {@code rows} with the value and the constraints of point {@code i} of the batch. */
  void read(int i, double[] rows) {
    rows[0] = batch.value(i);
    for (int k = 1; k < rows.length; k++) {
      rows[k] = batch.constraint(i, k - 1);
    }
  }

  private void read(int i, Iterate point) {
    read(i, point.rows);
    setViolation(point, batch.violation(i));
  }

  private void setViolation(Iterate point, double violation) {
    point.violation = violation;
    if (hiding && violation > 0) {
      point.rows[0] = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * The best sample as the start of a least-squares search. It is evaluated if it lacks residuals.
   */
  FitPoint fitStart() {
    double[] at = start().u;
    if (!best.hasResiduals()) {
      batch.clear();
      batch.add(x);
      evaluateBatch();
      best = run.evaluator().withResiduals(batch, 0);
    }
    return new FitPoint(at, best);
  }

  /** Evaluates points of a least-squares search, in one batch. */
  List<FitPoint> evaluateFits(List<double[]> points) {
    Iterate point = newPoint();
    batch.clear();
    for (double[] at : points) {
      System.arraycopy(at, 0, point.u, 0, at.length);
      add(point);
    }
    evaluateBatch();
    List<FitPoint> found = new ArrayList<>();
    for (double[] at : points) {
      found.add(new FitPoint(at, run.evaluator().withResiduals(batch, found.size())));
    }
    return found;
  }

  /**
   * The distance in the cube, at coordinate {@code at} of axis {@code j}, that changes the variable
   * by about its own size. On a linear scale it is at least {@code least}.
   */
  double scale(int j, double at, double least) {
    Axis axis = axes[j];
    double size =
        axis.isLogarithmic()
            ? LOG_SCALE / Math.abs(StrictMath.log(axis.upper() / axis.lower()))
            : Math.max(least, Math.abs(axis.toUser(at)) / (axis.upper() - axis.lower()));
    return Vectors.clamp(size, 1e-12, 0.5);
  }

  /** The value of the run's incumbent, or +Inf. */
  double incumbentValue() {
    return run.evaluator().incumbentValue();
  }

  /** Records where a least-squares search has ended. */
  void noteEnd(boolean converged, boolean flat, double resolution) {
    run.minima().add(best, converged, flat, resolution);
  }
}
