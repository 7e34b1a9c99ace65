package jdgo.model;

import java.util.Optional;

/** What a run has found so far. Only jDGO implements this, and later releases may add to it. */
public interface Progress {
  /** The least value of a feasible point (with {@code maximize}, the greatest), or NaN. */
  double fMin();

  /** The point of {@link #fMin}; without one, the least violating point, or all NaN. */
  double[] xMin();

  /** With several objectives, their front; {@link #fMin} is then the end of the first one. */
  Optional<Front> front();

  /** The number of points that the user's code was asked about. */
  long evaluations();

  /** The number of iterations, counting one that is under way. */
  int iterations();

  /** The seconds that the run has taken. */
  double seconds();
}
