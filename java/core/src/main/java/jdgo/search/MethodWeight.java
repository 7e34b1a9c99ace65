package jdgo.search;

/** A method's claim on the evaluations: at the start of a run, and in the long run. */
public final class MethodWeight {
  private final double smoothEarly;
  private final double smoothLate;
  private final double roughEarly;
  private final double roughLate;

  /** The run's points, for each axis, before the method's first turn. */
  final double delay;

  private MethodWeight(
      double smoothEarly, double smoothLate, double roughEarly, double roughLate, double delay) {
    this.delay = delay;
    this.smoothEarly = smoothEarly;
    this.smoothLate = smoothLate;
    this.roughEarly = roughEarly;
    this.roughLate = roughLate;
  }

  /** The same for any objective. */
  public static MethodWeight of(double early, double late) {
    return new MethodWeight(early, late, early, late, 0);
  }

  /** With other weights while the objective is rough at the best point. */
  public MethodWeight ifRough(double early, double late) {
    return new MethodWeight(smoothEarly, smoothLate, early, late, delay);
  }

  /** With no turn before the run has had so many points for each axis. */
  public MethodWeight after(double points) {
    return new MethodWeight(smoothEarly, smoothLate, roughEarly, roughLate, points);
  }

  /** The weight at an age from 0 to 1. Its ratios change evenly. */
  public double at(double age, boolean rough) {
    double early = rough ? roughEarly : smoothEarly;
    return early * StrictMath.pow((rough ? roughLate : smoothLate) / early, age);
  }
}
