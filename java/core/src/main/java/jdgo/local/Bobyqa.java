package jdgo.local;

import java.util.Arrays;
import jdgo.numeric.Vectors;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * Powell's BOBYQA (2009), from Hipparchus. With constraints or many variables, SQP runs instead.
 * Nelder-Mead runs instead with one variable, and continues where BOBYQA breaks down.
 */
final class Bobyqa {
  /** Beyond this, Hipparchus spends milliseconds on each point. */
  private static final int MOST_VARIABLES = 30;

  private static final double LAST_RADIUS = 1e-9;

  /** The cube must be wider than two radii. */
  private static final double LARGEST_RADIUS = 0.3;

  /** BOBYQA multiplies several values, and does not test for overflow. */
  private static final double LARGEST_VALUE = 1e30;

  /** Unwinds BOBYQA from a value that its model cannot hold. */
  private static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unusable() {
      super(null, null, false, false);
    }
  }

  private final LocalProblem problem;
  private final Iterate start;
  private final Iterate trial;

  /** What differences from the start's value are multiplied by; 0 until one is seen. */
  private double unit;

  private Bobyqa(LocalProblem problem) {
    this.problem = problem;
    start = problem.start();
    trial = problem.newPoint();
  }

  static void minimize(LocalProblem problem, double radius, boolean central) {
    if (problem.constraints().count() > 0 || problem.dimension() > MOST_VARIABLES) {
      Sqp.minimize(problem, radius, central);
    } else if (problem.dimension() == 1 || !new Bobyqa(problem).converges(radius)) {
      NelderMead.minimize(problem, radius);
    }
  }

  private boolean converges(double radius) {
    int n = problem.dimension();
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    try {
      new BOBYQAOptimizer(2 * n + 1, Math.min(radius, LARGEST_RADIUS), LAST_RADIUS)
          .optimize(
              new MaxEval(1000 * n),
              new ObjectiveFunction(this::value),
              GoalType.MINIMIZE,
              new InitialGuess(start.u),
              new SimpleBounds(new double[n], ones));
      return true;
    } catch (MathRuntimeException | Unusable e) {
      return false;
    }
  }

  private double value(double[] u) {
    if (!Double.isFinite(Vectors.largest(u))) {
      throw new Unusable();
    }
    trial.place(u, 0, u);
    problem.evaluate(trial);
    double difference = trial.value() / 2 - start.value() / 2;
    if (unit == 0 && difference != 0) {
      unit = Vectors.unitFor(Math.max(Math.abs(difference), Math.abs(start.value())));
    }
    if (!(Math.abs(difference * unit) < LARGEST_VALUE)) {
      throw new Unusable();
    }
    return difference * unit;
  }
}
