package jdgo.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import jdgo.evaluation.Archive;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;

/** The evaluated points that one search uses: the nearest in the archive, and its own. */
final class KnownPoints {
  /** So many are kept. They come from the prior, and from so many of the latest rows. */
  private static final int KEPT = 300;

  private static final int LATEST = 3000;

  /** Points nearer than this many steps, such as those of finite differences, count as one. */
  private static final double SAME = 0.05;

  private final SearchAxes axes;
  private final InertVariables inert;
  private final List<KnownPoint> points = new ArrayList<>();
  private final List<KnownPoint> failed = new ArrayList<>();

  KnownPoints(RunContext run, TrustBox box) {
    axes = box.axes;
    inert = new InertVariables(axes);
    Archive archive = run.evaluator().archive();
    Batch one = run.evaluator().newBatch();
    double[] x = run.space().newPoint();
    double[] unit = new double[run.space().dimension()];
    int recent = Math.max(archive.priorRows(), archive.size() - LATEST);
    // A large prior is read in full only until the run has as many points of its own.
    int first = recent > archive.priorRows() ? Math.max(0, archive.priorRows() - LATEST) : 0;
    for (int row = first; row < archive.size(); row++) {
      row = row == archive.priorRows() ? recent : row;
      archive.point(row, x);
      if (Arrays.stream(axes.outside).allMatch(j -> x[j] == box.centre[j])
          && (archive.isAllowed(row) || run.space().locate(x, unit))) {
        run.evaluator().load(row, one);
        keep(new KnownPoint(run.evaluator().sample(one, 0), axes));
      }
    }
    sort(box);
    for (int i = 0; i < points.size(); i++) {
      if (axes.categoriesApart(points.get(i).x, box.centre) == 0) {
        inert.compare(points.get(i), points.subList(0, i));
      }
    }
  }

  void add(Sample sample) {
    KnownPoint point = new KnownPoint(sample, axes);
    if (point.succeeded) {
      inert.compare(point, points);
    }
    keep(point);
  }

  private void keep(KnownPoint point) {
    (point.succeeded ? points : failed).add(point);
  }

  /** Whether a point must have the value of a known one, which is not below {@code best}. */
  boolean cannotBeat(double[] x, double best) {
    return inert.exist()
        && points.stream()
            .anyMatch(point -> point.outputs[0] >= best && inert.isEquivalent(x, point));
  }

  private void sort(TrustBox box) {
    for (List<KnownPoint> list : Arrays.asList(points, failed)) {
      list.forEach(point -> point.distance = box.distance(point));
      list.sort(Comparator.comparingDouble(point -> point.distance));
      list.subList(Math.min(KEPT, list.size()), list.size()).clear();
    }
  }

  /**
   * Up to {@code count} distinct points with outputs, nearest first and without the box's centre.
   */
  List<KnownPoint> nearest(TrustBox box, int count) {
    sort(box);
    List<KnownPoint> chosen = new ArrayList<>();
    for (int i = 0; i < points.size() && chosen.size() < count; i++) {
      KnownPoint point = points.get(i);
      boolean distinct = point.distance > SAME || !axes.haveSameLevels(point.x, box.centre);
      for (int k = chosen.size() - 1;
          distinct && k >= 0 && point.distance - chosen.get(k).distance < SAME;
          k--) {
        distinct = !isSame(box, point.x, point.coordinates, chosen.get(k));
      }
      if (distinct && point.distance > 0) {
        chosen.add(point);
      }
    }
    return chosen;
  }

  private boolean isSame(TrustBox box, double[] x, double[] coordinates, KnownPoint point) {
    return axes.haveSameLevels(x, point.x) && box.distance(x, coordinates, point) < SAME;
  }

  /** Whether a point is hardly new, or is likely to fail because its nearest neighbour did. */
  boolean ruleOut(TrustBox box, double[] x) {
    if (failed.isEmpty() && !axes.hasContinuous()) {
      return false;
    }
    double[] coordinates = KnownPoint.coordinates(x, axes);
    double toFailure = Double.POSITIVE_INFINITY;
    for (KnownPoint point : failed) {
      toFailure = Math.min(toFailure, box.distance(x, coordinates, point));
    }
    boolean fails = !failed.isEmpty();
    for (KnownPoint point : points) {
      if (isSame(box, x, coordinates, point)) {
        return true;
      }
      fails = fails && toFailure < box.distance(x, coordinates, point);
    }
    return fails;
  }
}
