package jdgo.partition;

import jdgo.space.Space;

/** A one-to-one map from the unit cube onto the part of the user's box that is searched. */
public interface DomainMap {
  /** Maps a point of the cube into {@code x}, which came from {@link Space#newPoint}. */
  void toUser(double[] unit, double[] x);

  /** The inverse, up to rounding. */
  double[] toUnit(double[] x);

  /** The map onto the whole box. */
  static DomainMap of(Space space) {
    return new DomainMap() {
      @Override
      public void toUser(double[] unit, double[] x) {
        space.toUser(unit, x);
      }

      @Override
      public double[] toUnit(double[] x) {
        return space.toUnit(x);
      }
    };
  }
}
