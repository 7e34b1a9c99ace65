package jdgo.pareto;

import java.util.Collections;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.space.Axis;

/**
 * Changes one variable of a member of the front, or a few. Long steps find other pieces of a broken
 * front, and short ones need neither smoothness nor continuity.
 */
final class Mutation extends FrontMethod {
  /** The range of a short step, in the unit cube. */
  private static final double SHORTEST = 1e-3;

  private static final double LONGEST = 0.3;

  /** The probability of changing one more variable. */
  private static final double ANOTHER = 0.2;

  Mutation(RunContext run, Designs designs, SuccessRate success, SplitMix64 random) {
    super(run, designs, success, random);
  }

  @Override
  public boolean turn() {
    if (designs.front.size() == 0) {
      return false;
    }
    Design parent = designs.parent(random);
    double[] unit = parent.unit.clone();
    do {
      int a = axis();
      unit[a] = changed(a, parent);
    } while (random.uniform() < ANOTHER);
    evaluate(Collections.singletonList(toUser(unit, parent)));
    return true;
  }

  /** Half of the time, an axis along which the front extends is preferred. */
  private int axis() {
    int a = (int) (n * random.uniform());
    if (random.uniform() < 0.5) {
      double[] one = designs.member(random).unit;
      double[] other = designs.member(random).unit;
      for (int b = 0; b < n; b++) {
        a = Math.abs(one[b] - other[b]) > Math.abs(one[a] - other[a]) ? b : a;
      }
    }
    return a;
  }

  private double changed(int a, Design parent) {
    Axis axis = run.space().axis(a);
    if (random.uniform() < 0.5 || axis.isCategory()) {
      // It reaches past the bounds, so that they are tried themselves.
      return 1.1 * random.uniform() - 0.05;
    }
    double sign = random.uniform() < 0.5 ? -1 : 1;
    if (axis.isDiscrete() && random.uniform() < 0.7) {
      double level = axis.level(parent.x[run.space().variable(a)]) + sign;
      return axis.toUnit(axis.value(Vectors.clamp(level, axis.firstLevel(), axis.lastLevel())));
    }
    return parent.unit[a] + sign * random.scale(SHORTEST, LONGEST);
  }
}
