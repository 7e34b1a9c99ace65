package jdgo.ranking;

import jdgo.partition.Geometry;
import jdgo.partition.Partition;

/** Measures regions from the anchor, for all the groups of one {@link DistanceRanking}. */
final class ReferenceDistance {
  /** Distances that a product and a quotient can round to one score differ by less than this. */
  static final double ALIKE = 4 * Math.ulp(1.0);

  /** The squares of shorter distances underflow. */
  static final double TINY = 1e-150;

  final Partition partition;

  /** 1 if the nearest region leads. With -1 the farthest does, and distances are negative. */
  final double sign;

  /** The share of a distance that its rounding may amount to. */
  final double rounding;

  /** The centre that is being worked on. */
  final double[] centre;

  /** A move makes a new array, so groups can keep an old one, and tell a move by it. */
  private double[] origin;

  ReferenceDistance(Partition partition, double sign) {
    this.partition = partition;
    this.sign = sign;
    this.rounding = (partition.dimension() + 8) * Math.ulp(1.0);
    this.origin = new double[partition.dimension()];
    this.centre = new double[partition.dimension()];
  }

  /** The greatest distance that is {@link #ALIKE} to this one. */
  static double widened(double distance) {
    return distance * (1 + Math.copySign(ALIKE, distance));
  }

  /** Where the anchor is. */
  double[] origin() {
    return origin;
  }

  /** Makes a region's centre the one that is worked on. */
  void load(int region) {
    partition.centre(region, centre);
  }

  /** The distance of that centre from the anchor. */
  double measure() {
    return measureFrom(origin);
  }

  double measureFrom(double[] point) {
    return sign * Geometry.distance(point, centre);
  }

  void follow(ReferencePoint anchor) {
    anchor.locate(centre);
    for (int j = 0; j < origin.length; j++) {
      if (origin[j] != centre[j]) {
        origin = centre.clone();
        return;
      }
    }
  }
}
