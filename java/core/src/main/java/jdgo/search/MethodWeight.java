package jdgo.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** A method's weight in the division of the evaluations: early in a run, and in the long run. */
public final class MethodWeight {
  /** For each landscape, the early and the late weight. */
  private final Map<Landscape, double[]> weights = new EnumMap<>(Landscape.class);

  /** The evaluations per variable before the method's first turn. */
  double delay;

  /** Takes the place of the boost for moving the incumbent; null for none. */
  DoubleSupplier boost;

  private MethodWeight() {}

  /** The same weights for any objective. */
  public static MethodWeight of(double early, double late) {
    MethodWeight weight = new MethodWeight();
    weight.weights.put(Landscape.SMOOTH, new double[] {early, late});
    return weight.ifRough(early, late);
  }

  /** Sets the weights for a rough or noisy objective. */
  public MethodWeight ifRough(double early, double late) {
    weights.put(Landscape.ROUGH, new double[] {early, late});
    return ifNoisy(early, late);
  }

  /** Sets the weights for a noisy objective. */
  public MethodWeight ifNoisy(double early, double late) {
    weights.put(Landscape.NOISY, new double[] {early, late});
    return this;
  }

  /** Allows no turn before the run has had so many evaluations per variable. */
  public MethodWeight after(double evaluations) {
    delay = evaluations;
    return this;
  }

  /** Multiplies the weight by a measure of success, in a search that has no one incumbent. */
  public MethodWeight times(DoubleSupplier success) {
    boost = success;
    return this;
  }

  /** The weight at an age from 0 (early) to 1 (late), interpolated geometrically. */
  public double at(double age, Landscape landscape) {
    double[] ends = weights.get(landscape);
    return ends[0] * StrictMath.pow(ends[1] / ends[0], age);
  }
}
