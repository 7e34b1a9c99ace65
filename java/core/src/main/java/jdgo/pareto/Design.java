package jdgo.pareto;

/** An evaluated point, and what the search has learned about steps from it. */
final class Design {
  /** The trust radius of a point from which no model has stepped yet. */
  static final double FIRST_RADIUS = 0.25;

  final double[] x;
  final double[] unit;

  /** The objectives, lower being better; null if the point has failed. */
  final double[] f;

  final double[] constraints;
  final double violation;

  /** The hypervolume that it added, until a method has been credited with it. */
  double gain;

  /** How many model steps from here have come to nothing. */
  int failures;

  /** The longest step, along any axis of the cube, for which a model is trusted here. */
  double radius = FIRST_RADIUS;

  Design(double[] x, double[] unit, double[] f, double[] constraints, double violation) {
    this.x = x;
    this.unit = unit;
    this.f = f;
    this.constraints = constraints;
    this.violation = violation;
  }
}
