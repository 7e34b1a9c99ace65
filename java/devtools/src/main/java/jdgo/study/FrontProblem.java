package jdgo.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import jdgo.model.Bounds;
import jdgo.pareto.NondominatedSet;

/** A test problem with several objectives, and what is known of its Pareto front. */
public final class FrontProblem {
  /** The reference point, where the front's extremes are 0 and 1. */
  private static final double REFERENCE = 1.1;

  public final String name;
  public final Bounds bounds;
  public final int objectives;
  public final int constraints;
  private final UnaryOperator<double[]> function;
  private double[] ideal;
  private double[] nadir;
  private double volume = 1;
  private List<double[]> sample;

  /** {@code function} returns the objectives and then the constraints, which must be at most 0. */
  FrontProblem(String name, Bounds bounds, int objectives, UnaryOperator<double[]> function) {
    this.name = name;
    this.bounds = bounds;
    this.objectives = objectives;
    this.function = function;
    this.constraints = function.apply(bounds.upper()).length - objectives;
  }

  /** Takes the front's extremes and its scaled hypervolume from a publication. */
  FrontProblem withFront(double[] least, double[] greatest, double hypervolume) {
    ideal = least;
    nadir = greatest;
    volume = hypervolume;
    return this;
  }

  /** Takes them from a dense sample of points among which the Pareto set lies. */
  FrontProblem withFront(List<double[]> points) {
    sample = points;
    return this;
  }

  private void measure(List<double[]> points) {
    NondominatedSet<double[]> front = new NondominatedSet<>(f -> f);
    points.stream()
        .map(function)
        .filter(out -> Arrays.stream(out, objectives, out.length).allMatch(g -> g <= 1e-9))
        .forEach(out -> front.add(Arrays.copyOf(out, objectives)));
    ideal = front.ideal();
    nadir = front.nadir();
    List<double[]> members = front.members();
    Collections.shuffle(members, new Random(1));
    volume = fraction(members.toArray(new double[0][]));
  }

  /** The objectives and then the constraints at a point. */
  public double[] outputs(double[] x) {
    return function.apply(x);
  }

  /** The hypervolume of these objective vectors, as a fraction of the front's. */
  public double fraction(double[][] points) {
    if (ideal == null) {
      measure(sample);
    }
    double[] scale = new double[objectives];
    double[] reference = new double[objectives];
    Arrays.setAll(scale, k -> nadir[k] - ideal[k]);
    Arrays.setAll(reference, k -> ideal[k] + REFERENCE * scale[k]);
    NondominatedSet<double[]> front = new NondominatedSet<>(f -> f);
    double sum = 0;
    for (double[] f : points) {
      sum += front.gain(f, reference, scale, Collections.emptyList());
      front.add(f);
    }
    return sum / volume;
  }
}
