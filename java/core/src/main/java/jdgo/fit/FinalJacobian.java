package jdgo.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.Vectors;
import jdgo.space.Axis;
import jdgo.space.Space;
import org.hipparchus.util.MathArrays;

/**
 * The slopes of the residuals and constraints at a fit's result, in the user's units, by finite
 * differences. As far as the budget allows, each variable's step climbs or descends by factors of
 * ten until two steps agree. That finds a step above the noise, and measures the column's error.
 */
final class FinalJacobian {
  /** The first step, as a fraction of the variable's size or of its range, whichever is less. */
  private static final double FIRST_STEP = 1e-4;

  private static final double LONGEST_STEP = 0.11;
  private static final double RATIO = 10;
  private static final int MOST_ROUNDS = 12;

  /** Two columns that differ by less than this fraction agree. */
  private static final double AGREEMENT = 1e-5;

  /** One estimate of a column. */
  private static final class Difference {
    double step;
    double[] slopes;

    /** The second difference over the first. Noise raises it at short steps, curvature at long. */
    double roughness;

    double error;
  }

  /** The search for one variable's step. */
  static final class Column {
    final int variable;
    final Axis axis;
    private double step;
    private double ratio = RATIO;

    /** 0 for a point on each side; 1 or -1 for both on one side, after a point has failed. */
    private int side;

    private int rounds;
    private boolean open = true;
    private Difference last;
    private Difference best;

    private Column(int variable, Axis axis, double x) {
      this.variable = variable;
      this.axis = axis;
      double range = axis.upper() - axis.lower();
      this.step = FIRST_STEP * (x == 0 ? Math.min(1, range) : Math.min(Math.abs(x), range));
    }

    boolean isKnown() {
      return best != null;
    }

    /** The slopes of the residuals, and then of the constraints. */
    double[] slopes() {
      return best.slopes;
    }

    /** The error of the residuals' slopes, as a fraction of their norm. */
    double error() {
      return best.error;
    }
  }

  /** A column for each real variable that is not fixed. */
  final List<Column> columns = new ArrayList<>();

  private final Evaluator evaluator;
  private final double[] x;
  private final double[] outputs;
  private final int m;

  FinalJacobian(RunContext run, Sample at) {
    evaluator = run.evaluator();
    x = at.x();
    outputs = MathArrays.concatenate(at.residuals(), at.constraints());
    m = outputs.length - at.constraints().length;
    Space space = run.space();
    for (int a = 0; a < space.dimension(); a++) {
      if (!space.axis(a).isDiscrete()) {
        columns.add(new Column(space.variable(a), space.axis(a), x[space.variable(a)]));
      }
    }
  }

  /** Evaluates the differences, a batch for each round, until they agree or the budget is spent. */
  void measure() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Column> open = new ArrayList<>(columns);
      open.removeIf(column -> !column.open);
      // Unknown columns come first, then the least accurate.
      open.sort((a, b) -> Double.compare(b.isKnown() ? b.error() : 2, a.isKnown() ? a.error() : 2));
      long unknown = open.stream().filter(column -> !column.isKnown()).count();
      int points = evaluator.budgetLeft() >= 2 * unknown ? 2 : 1;
      open = open.subList(0, (int) Math.min(open.size(), evaluator.budgetLeft() / points));
      Batch batch = evaluator.newFitBatch();
      for (Column column : open) {
        for (double offset : Arrays.copyOf(offsets(column), points)) {
          double[] point = x.clone();
          point[column.variable] =
              Vectors.clamp(x[column.variable] + offset, column.axis.lower(), column.axis.upper());
          batch.add(point);
        }
      }
      evaluator.evaluate(batch);
      for (int k = 0; k < open.size(); k++) {
        update(open.get(k), difference(open.get(k), batch, k * points, points));
      }
    }
  }

  private double[] offsets(Column column) {
    double above = column.axis.upper() - x[column.variable];
    double below = x[column.variable] - column.axis.lower();
    double step = column.step;
    if (column.side == 0 && Math.min(above, below) >= step) {
      return new double[] {step, -step};
    }
    double sign = column.side != 0 ? column.side : above > below ? 1 : -1;
    return new double[] {sign * step, 2 * sign * step};
  }

  /** The slope at x of the line or parabola through x and the points; null if one has failed. */
  private Difference difference(Column column, Batch batch, int first, int points) {
    double[][] secants = new double[points][];
    double[] offsets = new double[points];
    for (int k = 0; k < points; k++) {
      Sample sample = evaluator.withResiduals(batch, first + k);
      double[] there = MathArrays.concatenate(sample.residuals(), sample.constraints());
      double offset = sample.x()[column.variable] - x[column.variable];
      if (there.length != outputs.length || !Double.isFinite(Vectors.largest(there) / offset)) {
        // Try the other side alone; if that fails too, both sides with a shorter step.
        column.step /= column.side == 0 ? 1 : 2;
        column.side = column.side != 0 ? 0 : offset > 0 ? -1 : 1;
        return null;
      }
      Arrays.setAll(there, i -> (there[i] - outputs[i]) / offset);
      secants[k] = there;
      offsets[k] = offset;
    }
    Difference found = new Difference();
    found.step = column.step;
    found.slopes = secants[0];
    found.error = FIRST_STEP;
    if (points > 1 && offsets[0] != offsets[1]) {
      found.roughness = disagreement(secants[0], secants[1]);
      found.error = Math.max(found.roughness * found.roughness, AGREEMENT / RATIO);
      Vectors.subtract(secants[1], secants[0], secants[1]);
      Vectors.add(found.slopes, offsets[0] / (offsets[0] - offsets[1]), secants[1]);
    }
    return found;
  }

  /** How much the residuals' slopes differ, as a fraction of their size; 1 if both are 0. */
  private double disagreement(double[] a, double[] b) {
    double[] gap = new double[m];
    Arrays.setAll(gap, i -> a[i] - b[i]);
    double size = Math.sqrt(Math.max(Vectors.dot(a, a, 0, m), Vectors.dot(b, b, 0, m)));
    return size > 0 ? Math.min(1, Vectors.norm(gap) / size) : 1;
  }

  private void update(Column column, Difference found) {
    if (found == null) {
      return;
    }
    Difference last = column.last;
    column.last = found;
    if (last == null) {
      column.best = found;
    } else {
      double gap = disagreement(found.slopes, last.slopes);
      Difference smoother = found.roughness < last.roughness ? found : last;
      boolean isSecond = column.rounds == 1;
      boolean improves = isSecond || gap / RATIO <= column.best.error;
      if (improves) {
        smoother.error = gap / RATIO;
        column.best = smoother;
      }
      column.open = gap > AGREEMENT && (improves || column.best.error > 0.01);
      if (isSecond && smoother.equals(last) && found.roughness < 1) {
        column.ratio = 1 / RATIO;
        column.last = last;
      }
    }
    column.rounds++;
    boolean blind = Vectors.dot(found.slopes, found.slopes, 0, m) == 0;
    double longest = LONGEST_STEP * (column.axis.upper() - column.axis.lower());
    column.step = column.last.step * column.ratio;
    if (blind && column.ratio > 1) {
      // The residuals have not changed at all, so the step may be far too short.
      column.step =
          Math.max(
              column.step, Math.min(longest, Math.max(RATIO * column.step, FIRST_STEP * longest)));
    }
    column.open &= column.step <= longest;
  }
}
