package jdgo.library;

import jdgo.model.Bounds;

/** A problem's bounds, minimum and target at one dimension. */
final class ProblemData {
  final Bounds bounds;
  final double fMin;
  final double[] xMin;
  final double target;

  ProblemData(Bounds bounds, double fMin, double[] xMin, double target) {
    this.bounds = bounds;
    this.fMin = fMin;
    this.xMin = xMin;
    this.target = target;
  }
}
