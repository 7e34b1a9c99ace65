package jdgo.direct;

import jdgo.evaluation.Batch;
import jdgo.model.Option;
import jdgo.partition.MeritFunction;
import jdgo.text.Formatting;

/** Adds the weighted violation to each value, and says at the end if the weight was too small. */
public final class Penalty implements MeritFunction, IterationHook {
  private final SearchBuilder boxes;
  private final double weight;

  public Penalty(SearchBuilder boxes) {
    this.boxes = boxes;
    this.weight = boxes.run.options().get(Option.PENALTY);
  }

  @Override
  public double key(Batch batch, int sample) {
    return batch.value(sample) + batch.violation(sample, weight);
  }

  @Override
  public void afterEnd() {
    if (boxes.byValue.record() < boxes.run.evaluator().incumbentValue()) {
      String cure = "try a larger OPTS.penalty than " + Formatting.number(weight) + ".";
      boxes
          .run
          .notices()
          .remark("An infeasible point leads the search even with its penalty: " + cure);
    }
  }
}
