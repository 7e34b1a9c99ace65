package jdgo.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;

/** Short secants that make a {@link SecantModel} accurate. Lengths are in units of the scales. */
final class SlopeProbes {
  /** The length of the first probes. */
  private static final double FIRST_LENGTH = 0.003;

  /** A later one is this fraction of the error that it mends, or of the step that it follows. */
  private static final double FRACTION = 0.03;

  private static final double LONGEST = 0.3;

  /** After a failed probe along an axis comes the other side, and then a shorter probe. */
  private static final int ATTEMPTS = 6;

  private final LocalProblem problem;
  private final SecantModel model;
  private final double[] scale;
  private int nextAxis;
  private boolean reversed;

  /** {@code scale} is the search's own array, which it keeps up to date. */
  SlopeProbes(LocalProblem problem, SecantModel model, double[] scale) {
    this.problem = problem;
    this.model = model;
    this.scale = scale;
  }

  /** Starts the model anew, with a probe along each axis. False if some axis has no valid one. */
  boolean alongAxes(FitPoint base) {
    model.clear();
    List<Integer> open = IntStream.range(0, scale.length).boxed().collect(Collectors.toList());
    double length = Math.max(FIRST_LENGTH, Math.sqrt(model.noise()));
    for (int attempt = 0; attempt < ATTEMPTS && !open.isEmpty(); attempt++) {
      List<double[]> points = new ArrayList<>();
      for (int j : open) {
        points.add(alongAxis(base.u, j, length));
      }
      List<FitPoint> found = problem.evaluateFits(points);
      for (int k = found.size() - 1; k >= 0; k--) {
        if (found.get(k).hasValue()) {
          model.add(base, found.get(k));
          open.remove(k);
        }
      }
      length *= attempt % 2 == 0 ? -1 : -FRACTION;
    }
    return open.isEmpty();
  }

  /** Measures the slope along a direction. Returns the number of probes: 0 if none can help. */
  int along(FitPoint base, double[] direction) {
    double error = model.weights().error(direction);
    if (!(error > Math.sqrt(model.noise()) / 2)) {
      return 0;
    }
    double[] forward = moved(base.u, length(error), direction);
    double[] backward = moved(base.u, -length(error), direction);
    // The bounds may cut one side short.
    boolean isForward =
        Geometry.distance(forward, base.u) >= 0.99 * Geometry.distance(backward, base.u);
    List<double[]> points = new ArrayList<>();
    points.add(isForward == reversed ? backward : forward);
    fillSlots(points, base.u, error);
    List<FitPoint> found = problem.evaluateFits(points);
    found.stream().filter(FitPoint::hasValue).forEach(point -> model.add(base, point));
    reversed = !reversed && !found.get(0).hasValue();
    return points.size();
  }

  /**
   * Adds probes around a point for the free slots of {@code maxpending}, one axis after another.
   */
  void fillSlots(List<double[]> points, double[] centre, double distance) {
    for (int k = 0; k < scale.length && points.size() < problem.width(); k++) {
      points.add(alongAxis(centre, nextAxis, length(distance)));
      nextAxis = (nextAxis + 1) % scale.length;
    }
  }

  /** At the square root of the noise, the errors from noise and from curvature are equal. */
  private double length(double distance) {
    return Math.min(LONGEST, Math.max(2 * Math.sqrt(model.noise()), FRACTION * distance));
  }

  private double[] alongAxis(double[] from, int j, double length) {
    double[] u = from.clone();
    double step = length * scale[j];
    u[j] += u[j] + step >= 0 && u[j] + step <= 1 ? step : -step;
    return u;
  }

  /** The point of the cube that is nearest to a multiple of a scaled step. */
  double[] moved(double[] from, double multiple, double[] step) {
    double[] u = new double[from.length];
    Arrays.setAll(u, j -> Vectors.clamp(from[j] + multiple * step[j] * scale[j], 0, 1));
    return u;
  }
}
