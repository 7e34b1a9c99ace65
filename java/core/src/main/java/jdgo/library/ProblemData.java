package jdgo.library;

import java.util.List;
import java.util.Map;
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

  /** The data of one of a problem's cases in {@code problems.json}. */
  static ProblemData of(Map<?, ?> fields) {
    Double fMin = (Double) fields.get("fmin");
    Double target = fields.containsKey("target") ? (Double) fields.get("target") : fMin;
    Bounds bounds = Bounds.of(vector(fields.get("lower")), vector(fields.get("upper")));
    return new ProblemData(bounds, fMin, vector(fields.get("xmin")), target);
  }

  static double[] vector(Object list) {
    return ((List<?>) list).stream().mapToDouble(Double.class::cast).toArray();
  }
}
