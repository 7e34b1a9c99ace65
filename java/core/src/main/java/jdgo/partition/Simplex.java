package jdgo.partition;

/** A working copy of one simplex from its table. */
final class Simplex {
  /** The numbers of its vertices. A new vertex takes the place of the one that it replaces. */
  final int[] numbers;

  /** Their coordinates, where the partition has looked them up. */
  final double[][] vertices;

  /** The number of divisions that led to it. */
  int generation;

  /** The number of the point that it has inherited as its centre, or {@link Partition#NONE}. */
  int centre;

  /** The squared length of edge (a, b), at a &middot; (n + 1) + b for a &lt; b. */
  final double[] squares;

  Simplex(int n) {
    squares = new double[(n + 1) * (n + 1)];
    numbers = new int[n + 1];
    vertices = new double[n + 1][n];
  }

  /** Fills {@code unit} with the mean of the vertices, summed in their order. */
  void mean(double[] unit) {
    double weight = 1.0 / vertices.length;
    for (int j = 0; j < unit.length; j++) {
      unit[j] = weight * vertices[0][j];
    }
    for (int i = 1; i < vertices.length; i++) {
      double[] vertex = vertices[i];
      for (int j = 0; j < unit.length; j++) {
        unit[j] += weight * vertex[j];
      }
    }
  }

  /** The distance from a point to the farthest vertex. */
  double radius(double[] from) {
    double farthest = 0;
    for (double[] vertex : vertices) {
      double square = Geometry.squaredDistance(from, vertex);
      farthest = square > farthest ? square : farthest;
    }
    return Math.sqrt(farthest);
  }

  /**
   * Fills {@link #squares}, and returns the index there of the first longest edge, or 0 if all have
   * length 0. A later edge wins only if it is longer by more than {@code margin}.
   */
  int longestEdge(double margin) {
    int edge = 0;
    double longest = 0;
    for (int a = 0; a < vertices.length; a++) {
      for (int b = a + 1; b < vertices.length; b++) {
        int index = a * vertices.length + b;
        squares[index] = Geometry.squaredDistance(vertices[a], vertices[b]);
        // Lengths decide, not their squares: the root's rounding can make a tie.
        if (squares[index] > squares[edge] && Math.sqrt(squares[index]) - longest > margin) {
          longest = Math.sqrt(squares[index]);
          edge = index;
        }
      }
    }
    return edge;
  }
}
