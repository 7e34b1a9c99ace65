package jdgo.partition;

import java.util.function.Consumer;
import jdgo.space.Space;

/** The initial simplices of a search, over numbered vertices. */
public abstract class Triangulation {
  private Consumer<double[]> correction = x -> {};

  /**
   * The map from the vertices' unit cube to the user's units. It has the same free variables as the
   * run's space.
   */
  public abstract Space space();

  /** The number of vertices. */
  public abstract int vertices();

  /** Fills {@code unit} with a vertex. */
  public abstract void vertex(int number, double[] unit);

  /** The number of simplices. */
  public abstract int simplices();

  /** Fills {@code numbers} with the n + 1 vertices of a simplex, in their order. */
  public abstract void simplex(int index, int[] numbers);

  /** Lets {@code other} adjust each sample, in the user's units, before it is evaluated. */
  public final Triangulation correctedBy(Consumer<double[]> other) {
    correction = other;
    return this;
  }

  /** Fills {@code x} with the point to evaluate for a point of the cube. */
  final void toSample(double[] unit, double[] x) {
    space().toUser(unit, x);
    correction.accept(x);
  }
}
