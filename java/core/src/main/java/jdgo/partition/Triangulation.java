package jdgo.partition;

import jdgo.space.Space;

/** The initial simplices of a search, over numbered vertices. */
public interface Triangulation {
  /**
   * The map from the vertices' unit cube to the user's units. It has the same free variables as the
   * run's space.
   */
  Space space();

  /** The number of vertices. */
  int vertices();

  /** Fills {@code unit} with a vertex. */
  void vertex(int number, double[] unit);

  /** The number of simplices. */
  int simplices();

  /** Fills {@code numbers} with the n + 1 vertices of a simplex, in their order. */
  void simplex(int index, int[] numbers);
}
