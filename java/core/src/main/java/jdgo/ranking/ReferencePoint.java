package jdgo.ranking;

import java.util.Arrays;

/** The point from which a {@link DistanceRanking} measures. */
@FunctionalInterface
public interface ReferencePoint {
  /** Fills {@code unit} with the point for the selection that now begins. */
  void locate(double[] unit);

  /** Where this point was at the previous selection; at first the cube's centre. */
  default ReferencePoint lagging(int dimension) {
    double[] previous = new double[dimension];
    Arrays.fill(previous, 0.5);
    return unit -> {
      System.arraycopy(previous, 0, unit, 0, dimension);
      locate(previous);
    };
  }
}
