package jdgo.partition;

import jdgo.space.Space;

/** The first simplices of a search, over numbered vertices. */
public interface Triangulation {
  /** The map from the cube in which the vertices lie. It has the axes of the run's own. */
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
