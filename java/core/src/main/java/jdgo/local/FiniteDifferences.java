package jdgo.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdgo.numeric.Vectors;

/**
 * The gradients of the objective and the constraints, by finite differences inside the cube. Each
 * function (a <i>row</i>) is scaled by its own power of two, its <i>unit</i>, so that large or tiny
 * values cannot overflow later arithmetic.
 */
final class FiniteDifferences {
  /** The kinds of difference, in the order in which a stalled search tries them. */
  enum Kind {
    FORWARD,
    CENTRAL,
    /** Central, with a step that reaches across noise, rounded outputs and kinks. */
    WIDE
  }

  private static final double EPSILON = Math.ulp(1.0);
  private static final double ROOT_EPSILON = Math.sqrt(EPSILON);
  private static final double WIDE_STEP = 1e-3;
  private static final double LONGEST_STEP = 1e-2;

  /** A first gradient is measured again if its differences are below this many rounding errors. */
  private static final double CLEAR_SIGNAL = 300;

  /** First differences above this fraction of the value are tested for noise. */
  private static final double SUSPICIOUS = 2e-6;

  /** Noise above this fraction of the value is too much for any difference. */
  private static final double MOST_NOISE = 1e-4;

  /**
   * An adaptive search shortens the usual forward step by up to this factor, as the noise allows.
   */
  private static final double SHORTER = 300;

  /** The noise is measured once the curvature's error exceeds this fraction of the gradient. */
  private static final double TOLERATED_ERROR = 1e-4;

  /** It is measured with a step this many times shorter, at most so often in a search. */
  private static final double PROBE = 100;

  private static final int MOST_PROBES = 3;

  /** Beyond so many variables, finding the curvature along each axis takes too long. */
  private static final int MOST_FITTED_AXES = 50;

  /** By row and axis, in the rows' units. */
  final double[][] slopes;

  /** What a row is multiplied by. */
  final double[] units;

  /** For each axis: 1 if the point just above failed, -1 if the one below did, or else 0. */
  final int[] walls;

  private final LocalProblem problem;
  private final int n;
  private final double[] finest;
  private final double[] steps;
  private final double[][] offsets;
  private final double[][][] answers;
  private Kind kind;

  /**
   * The error of the objective in its unit, once {@link #shortenSteps} has measured it; else NaN.
   */
  private double measuredNoise = Double.NaN;

  private boolean noiseLimited;
  private int probes;

  /** The error of the objective, as a fraction of its value. */
  private double relativeNoise = EPSILON;

  /** The noise for which {@link #anticipate} chose the next steps, or NaN. */
  private double anticipatedNoise = Double.NaN;

  FiniteDifferences(LocalProblem problem, int rowCount, Kind kind) {
    this.problem = problem;
    this.kind = kind;
    n = problem.dimension();
    slopes = new double[rowCount][n];
    units = new double[rowCount];
    walls = new int[n];
    finest = new double[n];
    steps = new double[n];
    offsets = new double[2][n];
    answers = new double[2][n][rowCount];
  }

  Kind kind() {
    return kind;
  }

  void use(Kind next) {
    kind = next;
  }

  /** The forward step on an axis where rounding is no worse than usual. */
  double finest(int j) {
    return finest[j];
  }

  /** The length of a move, as a multiple of the finest steps. */
  double inSteps(double[] move) {
    double most = 0;
    for (int j = 0; j < n; j++) {
      most = Math.max(most, Math.abs(move[j]) / Math.min(finest[j], ROOT_EPSILON));
    }
    return most;
  }

  /** The rounding error of the objective at a point, in its unit. */
  double noise(Iterate at) {
    return at.hasValue() ? relativeNoise * Math.abs(at.value() * units[0]) : 0;
  }

  /** Measures without an estimate of the curvature, and chooses the units. */
  void measureAnew(Iterate at) {
    chooseSteps(at, null, 0);
    sample(at);
    if (problem.adaptive
        && kind == Kind.FORWARD
        && relativeNoise == EPSILON
        && at.hasValue()
        && !problem.isTooWide()) {
      measureNoise(at);
    }
    double signal = largestChange(at, 0) / Math.max(Math.ulp(at.value()), Double.MIN_NORMAL);
    if (at.hasValue() && signal < CLEAR_SIGNAL && kind != Kind.WIDE) {
      for (int j = 0; j < n; j++) {
        steps[j] = Math.min(LONGEST_STEP, 2 * Math.sqrt(steps[j] / Math.max(1, signal)));
      }
      sample(at);
    }
    rescale(at);
  }

  /**
   * Whether the scaled objective is now so large or small that its square may overflow or
   * underflow.
   */
  boolean hasOutgrownUnit(Iterate at) {
    double size = Math.max(Math.abs(at.value()), largestChange(at, 0)) * units[0];
    return (size > 0 && size < 1e-60) || size > 1e60;
  }

  /** Chooses the units anew, and gives the last slopes in them. */
  void rescale(Iterate at) {
    measuredNoise = Double.NaN;
    for (int k = 0; k < units.length; k++) {
      double size = Double.isFinite(at.rows[k]) ? Math.abs(at.rows[k]) : 0;
      units[k] = Vectors.unitFor(Math.max(size, largestChange(at, k)));
    }
    divide(at, false);
  }

  /** Measures with steps that balance the objective's rounding against its curvature. */
  void measure(Iterate at, BfgsHessian hessian) {
    chooseSteps(at, hessian, Double.isNaN(anticipatedNoise) ? noise(at) : anticipatedNoise);
    anticipatedNoise = Double.NaN;
    sample(at);
    divide(at, true);
    if (problem.adaptive
        && slopes.length == 1
        && n <= MOST_FITTED_AXES
        && !noiseLimited
        && !hessian.isFresh()) {
      shortenSteps(at, hessian);
    }
  }

  /**
   * If the curvature spoils the differences, measures the noise with one much shorter step. From
   * then on the steps balance that noise against the curvature.
   */
  private void shortenSteps(Iterate at, BfgsHessian hessian) {
    int worst = 0;
    double error = 0;
    for (int j = 0; j < n; j++) {
      double truncation = steps[j] * hessian.diagonal(j) / 2;
      worst = truncation > error ? j : worst;
      error = Math.max(error, truncation);
    }
    if (error > TOLERATED_ERROR * Vectors.largest(slopes[0]) && kind == Kind.FORWARD) {
      problem.begin(at);
      double offset = problem.addNeighbour(worst, offsets[0][worst] / PROBE);
      problem.evaluateBatch();
      double change = (problem.value(0) - at.value()) * units[0];
      // Neither the slope's truncation error nor a wild estimate of it must pass for noise.
      double excess = change - slopes[0][worst] * offset;
      double deviation = Math.min(Math.abs(excess), Math.abs(excess + error * Math.abs(offset)));
      if (change != 0 && Double.isFinite(deviation)) {
        measuredNoise = deviation;
      }
      noiseLimited =
          ++probes == MOST_PROBES || change == 0 || !(8 * measuredNoise < error * steps[worst]);
    }
  }

  /** The number of points that {@link #measure} takes. */
  int points() {
    return kind == Kind.FORWARD ? n : 2 * n;
  }

  /** Adds a trial point to the batch, and the neighbours that {@link #measure} would take there. */
  void anticipate(Iterate from, Iterate trial, BfgsHessian hessian) {
    anticipatedNoise = noise(from);
    problem.add(trial);
    chooseSteps(hessian, anticipatedNoise);
    addNeighbours(trial, new double[2][n]);
  }

  /**
   * Evaluates a start that has no value yet, together with the neighbours for its first gradient.
   */
  static void prefetchFirst(LocalProblem problem) {
    FiniteDifferences differences = new FiniteDifferences(problem, 1, Kind.FORWARD);
    Iterate start = problem.start();
    problem.add(start);
    differences.chooseSteps(null, 0);
    differences.addNeighbours(start, differences.offsets);
    problem.prefetch();
  }

  /**
   * If most differences are large, halves one step. That halves a smooth function's difference, or
   * quarters it at a minimum. Otherwise the differences are noise.
   */
  private void measureNoise(Iterate at) {
    double[] changes = new double[n];
    Arrays.setAll(changes, j -> Math.abs(answers[0][j][0] - at.value()));
    double[] sorted = changes.clone();
    Arrays.sort(sorted);
    double typical = sorted[n / 3];
    double size = Math.max(Math.abs(at.value()), problem.variation());
    if (!(typical > SUSPICIOUS * size && Double.isFinite(typical))) {
      return;
    }
    int j = IntStream.range(0, n).filter(axis -> changes[axis] == typical).findFirst().getAsInt();
    problem.begin(at);
    double fraction = problem.addNeighbour(j, offsets[0][j] / 2) / offsets[0][j];
    problem.evaluateBatch();
    double[] halfway = new double[at.rows.length];
    problem.read(0, halfway);
    double ratio = (halfway[0] - at.value()) / (answers[0][j][0] - at.value());
    if (Math.abs(ratio - fraction) > 0.01 && Math.abs(ratio - fraction * fraction) > 0.01) {
      relativeNoise = Math.max(sorted[n / 2], typical) / Math.abs(at.value());
      if (!(sorted[n / 2] < MOST_NOISE * size && relativeNoise < 1)) {
        problem.endAsNoisy();
      }
      Arrays.fill(steps, Math.min(LONGEST_STEP, Math.sqrt(relativeNoise)));
      sample(at);
    }
  }

  private void chooseSteps(Iterate at, BfgsHessian hessian, double noise) {
    problem.begin(at);
    chooseSteps(hessian, noise);
  }

  /** Chooses the steps at the point that the problem has mapped last. */
  private void chooseSteps(BfgsHessian hessian, double noise) {
    double steepest = Vectors.largest(slopes[0]);
    for (int j = 0; j < n; j++) {
      double size = problem.magnitude(j);
      finest[j] = ROOT_EPSILON * (size > 1 ? Math.sqrt(size) : Math.max(size, 1e-5));
      boolean fitted = hessian != null && !Double.isNaN(measuredNoise) && !hessian.isFresh();
      double step = finest[j] / (fitted ? SHORTER : 1);
      if (hessian != null) {
        double balanced =
            2
                * Math.sqrt(
                    (fitted ? Math.max(noise, measuredNoise) : noise)
                        / Math.max(steepest, fitted ? hessian.diagonal(j) : hessian.curvature(j)));
        step = balanced > step ? balanced : step;
      }
      if (kind != Kind.FORWARD) {
        step =
            Math.min((fitted ? 8 : 64) * step, Math.max(step, 0.2 * StrictMath.cbrt(step * step)));
      }
      steps[j] = Vectors.clamp(step, kind == Kind.WIDE ? WIDE_STEP : 0, LONGEST_STEP);
    }
  }

  /** Evaluates the neighbours. A forward difference that fails is taken backward. */
  private void sample(Iterate at) {
    problem.begin(at);
    boolean twoSided = kind != Kind.FORWARD;
    addNeighbours(at, offsets);
    problem.evaluateBatch();
    for (int j = 0; j < n; j++) {
      problem.read(twoSided ? 2 * j : j, answers[0][j]);
      if (twoSided) {
        problem.read(2 * j + 1, answers[1][j]);
      }
    }
    if (!twoSided) {
      retry(at);
    }
  }

  private void addNeighbours(Iterate at, double[][] taken) {
    for (int j = 0; j < n; j++) {
      boolean down = at.u[j] + steps[j] > 1 || (walls[j] > 0 && at.u[j] >= steps[j]);
      taken[0][j] = problem.addNeighbour(j, down ? -steps[j] : steps[j]);
      taken[1][j] = kind != Kind.FORWARD ? addSecond(at, j, taken[0][j]) : 0;
    }
  }

  private double addSecond(Iterate at, int j, double firstOffset) {
    double first = Math.copySign(steps[j], firstOffset);
    double opposite = at.u[j] - first;
    return problem.addNeighbour(j, opposite >= 0 && opposite <= 1 ? -first : 2 * first);
  }

  private void retry(Iterate at) {
    problem.begin(at);
    boolean any = false;
    for (int j = 0; j < n; j++) {
      if (fails(at, answers[0][j])) {
        offsets[1][j] = addSecond(at, j, offsets[0][j]);
        any = true;
      }
    }
    if (any) {
      problem.evaluateBatch();
      int i = 0;
      for (int j = 0; j < n; j++) {
        if (fails(at, answers[0][j])) {
          problem.read(i++, answers[1][j]);
        }
      }
    }
  }

  private static boolean fails(Iterate at, double[] answer) {
    for (int k = 0; k < answer.length; k++) {
      if (Double.isFinite(at.rows[k]) && !Double.isFinite(answer[k])) {
        return true;
      }
    }
    return false;
  }

  private double largestChange(Iterate at, int k) {
    double most = 0;
    for (int side = 0; side < 2; side++) {
      for (int j = 0; j < n; j++) {
        double change = Math.abs(answers[side][j][k] - at.rows[k]);
        if (offsets[side][j] != 0 && change > most && Double.isFinite(change)) {
          most = change;
        }
      }
    }
    return most;
  }

  /** With {@code keep}, a slope that neither side can give stays as it was. */
  private void divide(Iterate at, boolean keep) {
    for (int j = 0; j < n; j++) {
      double a = offsets[0][j];
      double b = offsets[1][j];
      for (int k = 0; k < units.length; k++) {
        double first = quotient(at, 0, j, k);
        double second = quotient(at, 1, j, k);
        if (Double.isFinite(first) && Double.isFinite(second) && a != b) {
          slopes[k][j] = (first * b - second * a) / (b - a);
        } else if (Double.isFinite(first) || Double.isFinite(second)) {
          slopes[k][j] = Double.isFinite(first) ? first : second;
        } else if (!keep) {
          slopes[k][j] = 0;
        }
      }
      walls[j] = isWall(at, 0, j) ? (int) Math.signum(a) : 0;
      walls[j] += isWall(at, 1, j) && a * b < 0 ? (int) Math.signum(b) : 0;
    }
  }

  private double quotient(Iterate at, int side, int j, int k) {
    double offset = offsets[side][j];
    return offset == 0
        ? Double.NaN
        : (answers[side][j][k] * units[k] - at.rows[k] * units[k]) / offset;
  }

  /** Whether a neighbour failed, and no constraint tells why. */
  private boolean isWall(Iterate at, int side, int j) {
    double[] answer = answers[side][j];
    if (offsets[side][j] == 0 || !fails(at, answer)) {
      return false;
    }
    for (int k = 1; k < answer.length; k++) {
      double miss = k > problem.constraints().inequalities() ? Math.abs(answer[k]) : answer[k];
      if (miss > problem.constraints().tolerance(k - 1) && Double.isFinite(miss)) {
        return false;
      }
    }
    return true;
  }
}
