package jdgo.local;

import jdgo.evaluation.Sample;
import jdgo.local.FiniteDifferences.Kind;
import jdgo.numeric.Vectors;

/**
 * Sequential quadratic programming on finite differences. When it stalls it turns from forward to
 * central and then to wide differences, unless the stall is plain convergence.
 */
final class Sqp {
  /** A step shorter than so many finite differences is no progress. */
  private static final double SHORT = 4;

  /** If a line search fails on a step below this many finite differences, rounding is the cause. */
  private static final double SMALL = 300;

  /** Beyond this condition number, the error of forward differences moves the minimum. */
  private static final double ILL_CONDITIONED = 100;

  /** So many steps in a row that cannot meet the linearized constraints end the search. */
  private static final int RELAXED_STEPS = 8;

  /** At a smooth minimum, the gradient has fallen to this fraction of the largest one seen. */
  private static final double SETTLED = 1e-4;

  private static final int LAST_PROJECTIONS = 6;

  /** A metric beyond this condition number is rounding noise. */
  private static final double SINGULAR = 1e16;

  /** The Hessian is reset when one step shrinks the gradient by more than this factor. */
  private static final double GRADIENT_COLLAPSE = 1e12;

  private final LocalProblem problem;
  private final int n;
  private final double radius;
  private final FiniteDifferences differences;
  private final Linearization model;
  private final BfgsHessian hessian;
  private final LineSearch line;
  private final FeasibilityRestoration restoration;
  private final Iterate point;
  private final Iterate next;
  private final double[] step;
  private final double[] move;
  private final double[] before;
  private final double[] turn;
  private int relaxedSteps;

  /** The greatest slope of the objective since its unit was chosen. */
  private double steepest;

  private Sqp(LocalProblem problem, Iterate start, double radius, boolean central) {
    this.radius = radius;
    n = problem.dimension();
    point = start;
    next = problem.newPoint();
    differences =
        new FiniteDifferences(problem, point.rows.length, central ? Kind.CENTRAL : Kind.FORWARD);
    model = new Linearization(problem, differences);
    hessian = new BfgsHessian(n);
    this.problem = problem;
    restoration = new FeasibilityRestoration(problem, model);
    line = new LineSearch(problem, differences, model, hessian, restoration);
    step = new double[n];
    move = new double[n];
    before = new double[n];
    turn = new double[n];
  }

  static void minimize(LocalProblem problem, double radius, boolean central) {
    if (ParallelNewton.suits(problem) && ParallelNewton.minimize(problem, radius)) {
      return;
    }
    Sample start = problem.best();
    Sqp bold = new Sqp(problem, problem.start(), radius, central);
    boolean valued = bold.point.hasValue();
    bold.descend();
    if (valued && bold.model.isRelaxed() && bold.point.violation > 0) {
      // If it stalls at an infeasible point, it restarts and rejects infeasible steps.
      Iterate again = problem.hideInfeasible(problem.best().isFeasible() ? problem.best() : start);
      new Sqp(problem, again, radius, central).descend();
    }
  }

  private void descend() {
    restart();

    double[] curvatures = problem.takeCurvatures();
    if (curvatures != null) {
      hessian.reset(curvatures, differences.units[0]);
    }
    int left = 200 + 20 * n;
    while (left > 0 && iterate()) {
      left--;
    }
    restoration.project(point, LAST_PROJECTIONS);
  }

  /** Measures the slopes and forgets all else. */
  private void restart() {
    differences.measureAnew(point);
    model.refresh();
    steepest = 0;
    forget();
  }

  private void forget() {
    line.reset();
    double steepness = Vectors.norm(differences.slopes[0]);
    hessian.reset(steepness > 0 && Double.isFinite(steepness) ? steepness / radius : 1);
  }

  private void measure() {
    differences.measure(point, hessian);
    model.refresh();
  }

  /** One step. False when the search is over. */
  private boolean iterate() {
    if (!point.hasValue()) {
      model.noteHidden();
      return restore();
    }
    if (!model.step(point, hessian, step)) {
      return point.violation > 0 ? restore() : escalate();
    }
    relaxedSteps = model.isRelaxed() && point.violation > 0 ? relaxedSteps + 1 : 0;
    problem.reportSlope(Vectors.largest(differences.slopes[0]) / differences.units[0]);
    steepest = Math.max(steepest, Vectors.largest(differences.slopes[0]));
    double length = differences.inSteps(step);
    boolean promising = line.aim(point, step) > 2 * differences.noise(point) && length > 0.01;
    boolean moved = promising && line.search(next, SHORT / 4 / length);
    if (moved) {
      Vectors.subtract(next.u, point.u, move);
      point.set(next);
      if (differences.inSteps(move) > SHORT) {
        learn();
        return relaxedSteps < RELAXED_STEPS;
      }
    }
    return overcomeStall(length > SMALL, promising);
  }

  /**
   * After a step without progress: tries another kind of step or difference. False ends the search.
   */
  private boolean overcomeStall(boolean longStep, boolean promising) {
    if (point.violation > 0 && (model.isRelaxed() || longStep)) {
      return restore();
    }
    // Noise shortens the steps as a minimum does, but leaves the gradient large, or exactly 0.
    boolean blind = steepest > 0 && Vectors.largest(differences.slopes[0]) == 0;
    if (blind || (promising && longStep) || model.residual() > SETTLED * steepest) {
      return escalate();
    }
    boolean biased = !model.isAtVertex() && hessian.condition() > ILL_CONDITIONED;
    return biased && differences.kind() == Kind.FORWARD && escalate();
  }

  private void learn() {
    model.lagrangian(before);
    double steepness = Vectors.largest(differences.slopes[0]);
    measure();
    double fall = Vectors.largest(differences.slopes[0]) / steepness;
    if ((fall > 0 && fall < 1 / GRADIENT_COLLAPSE) || differences.hasOutgrownUnit(point)) {
      steepest = 0;
      differences.rescale(point);
      model.refresh();
      forget();
      return;
    }
    model.lagrangian(turn);
    Vectors.subtract(turn, before, turn);
    for (int j = 0; j < n; j++) {
      if (move[j] == 0 && (point.u[j] == 0 || point.u[j] == 1)) {
        hessian.detach(j);
        turn[j] = 0;
      }
    }
    if (!model.isRelaxed()) {
      hessian.update(move, turn);
    }
    if (!(hessian.condition() < SINGULAR)) {
      forget();
    }
  }

  private boolean restore() {
    if (!restoration.step(point)) {
      return differences.kind() == Kind.FORWARD && !model.isRelaxed() && escalate();
    }
    restart();
    return true;
  }

  /** Turns to the next kind of difference. False if there is none. */
  private boolean escalate() {

    switch (differences.kind()) {
      case FORWARD:
        differences.use(Kind.CENTRAL);
        if (hessian.isFresh()) {
          restart();
        } else {
          measure();
        }
        return true;
      case CENTRAL:
        differences.use(Kind.WIDE);
        restart();
        return true;
      default:
        return false;
    }
  }
}
