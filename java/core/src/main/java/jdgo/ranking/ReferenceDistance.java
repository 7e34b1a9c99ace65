package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.partition.Partition;

/** Measures regions from the reference point, for all the groups of one {@link DistanceRanking}. */
final class ReferenceDistance {
  /**
   * Distances closer than this, relatively, can round to the same score after a product and a
   * quotient.
   */
  static final double NEAR_TIE = 4 * Math.ulp(1.0);

  /** The squares of shorter distances underflow. */
  static final double TINY = 1e-150;

  final Partition partition;

  /** 1 if the nearest region leads. With -1 the farthest does, and distances are negative. */
  final double sign;

  /** A bound on the relative rounding error of a distance. */
  final double rounding;

  /** The loaded centre: the one that the methods here and in the indexes work on. */
  final double[] centre;

  /**
   * The reference point. Each move makes a new array, so a group can keep an old one and detect a
   * move by identity.
   */
  private double[] origin;

  ReferenceDistance(Partition partition, double sign) {
    this.partition = partition;
    this.sign = sign;
    this.rounding = (partition.dimension() + 8) * Math.ulp(1.0);
    this.origin = new double[partition.dimension()];
    this.centre = new double[partition.dimension()];
  }

  /** The greatest distance within {@link #NEAR_TIE} of this one. */
  static double widened(double distance) {
    return distance * (1 + Math.copySign(NEAR_TIE, distance));
  }

  /** The current reference point. */
  double[] origin() {
    return origin;
  }

  /** Loads a region's centre into {@link #centre}. */
  void load(int region) {
    partition.centre(region, centre);
  }

  /** The signed distance of the loaded centre from the reference point. */
  double measure() {
    return measureFrom(origin);
  }

  double measureFrom(double[] point) {
    return sign * Geometry.distance(point, centre);
  }

  void follow(ReferencePoint reference) {
    reference.locate(centre);
    for (int j = 0; j < origin.length; j++) {
      if (origin[j] != centre[j]) {
        origin = centre.clone();
        return;
      }
    }
  }
}
