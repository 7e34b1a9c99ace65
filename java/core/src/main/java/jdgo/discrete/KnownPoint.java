package jdgo.discrete;

import java.util.Arrays;
import jdgo.evaluation.Sample;

/** An evaluated point, with the coordinates of its ordered variables. */
final class KnownPoint {
  final double[] x;
  final double[] coordinates;

  /** The value, and then the constraints. */
  final double[] outputs;

  /** Whether all outputs are finite, so that models can use the point. */
  final boolean succeeded;

  /** The distance from the centre of the latest trust region. */
  double distance;

  KnownPoint(Sample sample, SearchAxes axes) {
    x = sample.x();
    coordinates = coordinates(x, axes);
    double[] constraints = sample.constraints();
    outputs = new double[1 + constraints.length];
    outputs[0] = sample.value();
    System.arraycopy(constraints, 0, outputs, 1, constraints.length);
    succeeded =
        Double.isFinite(sample.violation()) && Arrays.stream(outputs).allMatch(Double::isFinite);
  }

  static double[] coordinates(double[] x, SearchAxes axes) {
    double[] coordinates = new double[axes.ordered.length];
    Arrays.setAll(coordinates, j -> axes.ordered[j].coordinate(x[axes.ordered[j].variable]));
    return coordinates;
  }
}
