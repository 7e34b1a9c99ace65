package jdgo.driver;

import java.util.Arrays;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RunContext;
import jdgo.store.DoubleList;

/**
 * A copy of a run's own evaluations, which outlives its archive. All arrays have one point after
 * the other.
 */
public final class SampleTable {
  private final DoubleList points = new DoubleList();
  private final DoubleList values = new DoubleList();
  private final DoubleList violations = new DoubleList();
  private final DoubleList[] outputs = new DoubleList[OutputKind.ALL.size()];

  /** The samples so far, or none unless they are {@code wanted}. */
  SampleTable(RunContext run, boolean wanted) {
    Arrays.setAll(outputs, o -> new DoubleList());
    Evaluator evaluator = run.evaluator();
    Batch sample = evaluator.newBatch();
    for (int row = wanted ? evaluator.archive().priorRows() : 0;
        wanted && row < evaluator.archive().size();
        row++) {
      evaluator.load(row, sample);
      points.addAll(sample.point(0));
      values.add(evaluator.inUserSign(sample.value(0)));
      violations.add(sample.violation(0));
      OutputKind.ALL.forEach(output -> outputs[output.index].addAll(sample.raw().get(0, output)));
    }
  }

  /** The number of samples. */
  public int size() {
    return values.size();
  }

  /** The points. */
  public double[] points() {
    return points.toArray(0);
  }

  /** The values in the user's sign, with NaN for none. */
  public double[] values() {
    return values.toArray(0);
  }

  /** The violations. */
  public double[] violations() {
    return violations.toArray(0);
  }

  /** An output of the user's functions. Linear constraints are not among g and h. */
  public double[] output(OutputKind output) {
    return outputs[output.index].toArray(0);
  }
}
