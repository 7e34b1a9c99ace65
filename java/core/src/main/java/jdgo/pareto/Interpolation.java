package jdgo.pareto;

import java.util.Arrays;
import java.util.List;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;

/**
 * Tries a point on the line through two neighbours on the front: the one that would add most
 * hypervolume if the objectives were linear there. It needs no smoothness across the Pareto set.
 */
final class Interpolation extends FrontMethod {
  /** This fraction of the candidates lies beyond the parent, where it may extend the front. */
  private static final double BEYOND = 0.25;

  /** A sparse step leaves out coordinates that move less than this fraction of the largest move. */
  private static final double MINOR = 0.3;

  /** This fraction of the candidates is sparse. */
  private static final double SPARSE = 0.4;

  private double[] x;
  private double[] predicted;
  private double expected;

  Interpolation(RunContext run, Designs designs, SuccessRate success, SplitMix64 random) {
    super(run, designs, success, random);
  }

  @Override
  public boolean turn() {
    expected = 0;
    List<double[]> taken = taken();
    for (int left = effort(2, 12); left > 0 && designs.front.size() > 1; left--) {
      Design parent = designs.parent(random);
      List<Design> near = designs.neighbours(parent);
      for (int k = effort(2, 6); k > 0 && !near.isEmpty(); k--) {
        consider(parent, near.get((int) (near.size() * random.uniform())), taken);
      }
    }
    if (expected == 0) {
      idle();
      return designs.front.size() > 1;
    }
    evaluate(x, predicted);
    if (designs.gain(predicted, taken) > expected / 2) {
      avoid(predicted);
    }
    return true;
  }

  /** Predicts the gain of a random point on the line, and keeps it if it is the best so far. */
  private void consider(Design parent, Design other, List<double[]> taken) {
    boolean beyond = random.uniform() < BEYOND;
    double t = beyond ? -random.scale(0.2, 2) : 0.25 + 0.5 * random.uniform();
    double least = random.uniform() < SPARSE ? MINOR * Vectors.gap(parent.unit, other.unit) : 0;
    double[] unit = parent.unit.clone();
    for (int a = 0; a < n; a++) {
      double move = other.unit[a] - parent.unit[a];
      if (Math.abs(move) > least && !run.space().axis(a).isCategory()) {
        unit[a] = Vectors.clamp(unit[a] + t * move, 0, 1);
      }
    }
    double[] point = toUser(unit, parent);
    // Bounds and discrete variables may have shortened the step.
    double along =
        Math.copySign(
            Geometry.distance(run.space().toUnit(point), parent.unit)
                / Geometry.distance(other.unit, parent.unit),
            t);
    double[] f = parent.f.clone();
    Arrays.setAll(f, k -> f[k] + along * (other.f[k] - f[k]));
    double gain = designs.isKnown(point) ? 0 : designs.gain(f, taken);
    if (gain > expected) {
      expected = gain;
      x = point;
      predicted = f;
    }
  }
}
