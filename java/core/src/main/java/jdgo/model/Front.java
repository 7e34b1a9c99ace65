package jdgo.model;

/**
 * The Pareto front of a run with several objectives: the feasible points that no other evaluated
 * point dominates, in the order of the first objective. Of points with equal objectives it has the
 * earliest. Only jDGO implements this, and releases may add to it.
 */
public interface Front {
  /** The number of points. */
  int size();

  /** A row for each point. There is none if no feasible point was found. */
  double[][] points();

  /** The objectives, in a row for each point. */
  double[][] objectives();

  /** The point beyond the worst value of each objective on the front, by a tenth of its range. */
  double[] reference();

  /** The volume between the front and the {@link #reference}, in the objectives' own units. */
  double hypervolume();

  /** Rows {evaluations, hypervolume}, for the same reference point. The last is the present one. */
  double[][] history();

  /**
   * The index of the knee, or -1 without points. With each objective scaled to its range, it has
   * the least sum. With two objectives it is the farthest from the line between the ends. If no
   * point lies in front of that line, it is the point whose worst objective is least.
   */
  int knee();
}
