package jdgo.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * Descends a {@link ModelProblem} by moves between levels, and offers every point that it passes. A
 * move is one or two unit steps, or one or two vectors of a reduced basis. In that basis's metric,
 * a change of an equality is very long, so the short vectors keep the equalities. They also follow
 * the objective's valleys and the active inequalities.
 */
final class LatticeDescent {
  /** The weights in the metric of an equality's squared change, and of an active inequality's. */
  private static final double EQUALITY_WEIGHT = 1e6;

  private static final double INEQUALITY_WEIGHT = 3;

  /** The range of the weight of a move's own squared length. It varies, so that the moves do. */
  private static final double LEAST_LENGTH_WEIGHT = 1e-3;

  private static final double MOST_LENGTH_WEIGHT = 0.1;

  private static final int MOST_SWEEPS = 10;

  /** A change of some levels. */
  private static final class Move {
    final int[] axes;
    final double[] levels;

    Move(double[] vector) {
      int count = 0;
      for (double entry : vector) {
        count += entry != 0 ? 1 : 0;
      }
      axes = new int[count];
      levels = new double[count];
      for (int j = vector.length - 1; j >= 0; j--) {
        if (vector[j] != 0) {
          axes[--count] = j;
          levels[count] = vector[j];
        }
      }
    }
  }

  private final ModelProblem problem;
  private final Proposals proposals;
  private final ModelAxis[] axes;
  private final int n;
  private final List<Move> singles = new ArrayList<>();
  private final List<Move> pairs = new ArrayList<>();
  private final double[] lowest;
  private final double[] highest;

  /** The current point and its levels. */
  private Prediction here;

  private final double[] levels;

  /** The move that is being tried: for each of its axes, the step and the new value. */
  private final double[] steps;

  private final double[] values;

  /** Moves that suit the models at {@code near}, where the Lagrangian has this Hessian. */
  LatticeDescent(
      ModelProblem problem,
      Prediction near,
      double[][] hessian,
      Proposals proposals,
      SplitMix64 random) {
    this.problem = problem;
    this.proposals = proposals;
    axes = problem.box.axes.ordered;
    n = problem.box.axes.discrete;
    lowest =
        IntStream.range(0, n).mapToDouble(j -> axes[j].axis.level(problem.box.low[j])).toArray();
    highest =
        IntStream.range(0, n).mapToDouble(j -> axes[j].axis.level(problem.box.high[j])).toArray();
    levels = new double[n];
    steps = new double[n];
    values = new double[n];
    double[][] units = new double[n][n];
    IntStream.range(0, n).forEach(j -> units[j][j] = 1);
    double[][] reduced =
        ReducedBasis.of(
            metric(near, hessian, random.scale(LEAST_LENGTH_WEIGHT, MOST_LENGTH_WEIGHT)));
    addMoves(reduced, 2);
    addMoves(units, 0);
  }

  private double[][] metric(Prediction near, double[][] hessian, double lengthWeight) {
    TrustBox box = problem.box;
    double[] perLevel = new double[n];
    Arrays.setAll(
        perLevel,
        j ->
            (box.stepToValue(j, box.high[j]) - box.stepToValue(j, box.low[j]))
                / (highest[j] - lowest[j]));
    double[][] metric = new double[n][];
    Arrays.setAll(metric, i -> Arrays.copyOf(hessian[i], n));
    for (int k = 1; k < problem.rows.size(); k++) {
      ModelProblem.Row row = problem.rows.get(k);
      double weight =
          row.equality
              ? Math.min(EQUALITY_WEIGHT, 1 / (row.tolerance * row.tolerance))
              : near.values[k] > -0.1 ? INEQUALITY_WEIGHT : 0;
      double[] slopes = Arrays.copyOf(near.slopes[k], n);
      for (int i = 0; i < n; i++) {
        Vectors.add(metric[i], weight * slopes[i], slopes);
      }
    }
    for (int i = 0; i < n; i++) {
      metric[i][i] += lengthWeight;
      for (int j = 0; j < n; j++) {
        metric[i][j] *= perLevel[i] * perLevel[j];
      }
    }
    return metric;
  }

  /**
   * Adds the vectors and their sums and differences, if they are longer than {@code least} units.
   */
  private void addMoves(double[][] basis, int least) {
    for (int i = 0; i < n; i++) {
      if (length(basis[i]) >= least) {
        singles.add(new Move(basis[i]));
      }
      for (int k = 0; k < i; k++) {
        for (int sign = -1; sign <= 1 && length(basis[i]) + length(basis[k]) > least; sign += 2) {
          double[] sum = basis[i].clone();
          Vectors.add(sum, sign, basis[k]);
          pairs.add(new Move(sum));
        }
      }
    }
  }

  private static double length(double[] vector) {
    return Vectors.dot(vector, vector);
  }

  /** Descends from an allowed point until no move gains. */
  void from(Prediction start) {
    moveTo(start);
    proposals.offer(start);
    int sweeps = 0;
    while (sweeps < MOST_SWEEPS && (sweep(singles) || sweep(pairs))) {
      sweeps++;
    }
  }

  private void moveTo(Prediction point) {
    here = point;
    Arrays.setAll(levels, j -> axes[j].axis.level(point.x[axes[j].variable]));
  }

  /** Tries each move in both directions, and makes those that gain. Returns whether any did. */
  private boolean sweep(List<Move> moves) {
    boolean gained = false;
    for (Move move : moves) {
      gained |= attempt(move, 1) || attempt(move, -1);
    }
    return gained;
  }

  private boolean attempt(Move move, int sign) {
    for (int i = 0; i < move.axes.length; i++) {
      int j = move.axes[i];
      double level = levels[j] + sign * move.levels[i];
      if (!(level >= lowest[j] && level <= highest[j])) {
        return false;
      }
      values[i] = axes[j].axis.value(level);
      steps[i] = problem.box.step(j, axes[j].coordinateOfLevel(level)) - here.steps[j];
    }
    double value = row(0, move);
    double violation = 0;
    for (int k = 1; here.losesTo(value, violation) || proposals.wants(value, violation); k++) {
      if (k == here.values.length) {
        return take(move, value, violation);
      }
      double miss = problem.rows.get(k).miss(row(k, move));
      violation += miss * miss;
    }
    return false;
  }

  private boolean take(Move move, double value, double violation) {
    double[] x = here.x.clone();
    for (int i = 0; i < move.axes.length; i++) {
      x[axes[move.axes[i]].variable] = values[i];
    }
    proposals.offer(x, value, violation);
    boolean gains = here.losesTo(value, violation);
    if (gains) {
      moveTo(problem.at(x));
    }
    return gains;
  }

  /** A row's value after the move that is being tried. */
  private double row(int k, Move move) {
    ModelProblem.Row row = problem.rows.get(k);
    double value = here.values[k];
    for (int i = 0; i < move.axes.length; i++) {
      int j = move.axes[i];
      if (row.quadratic == null) {
        value += row.coefficients[axes[j].variable] * (values[i] - here.x[axes[j].variable]);
      } else {
        double[] curvature = row.quadratic.hessian[j];
        double slope = here.slopes[k][j] + curvature[j] * steps[i] / 2;
        for (int other = 0; other < i; other++) {
          slope += curvature[move.axes[other]] * steps[other];
        }
        value += slope * steps[i];
      }
    }
    return value;
  }
}
