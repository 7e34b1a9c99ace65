package jdgo.spark;

import java.io.Serializable;
import jdgo.app.BackendFactory;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.PointException;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.DgoException;
import jdgo.parallel.TimeSlice;
import jdgo.text.Formatting;

/** Points on their way to an executor. */
final class Job implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BackendFactory blueprint;
  private final RequestedOutputs request;
  private final double[][] points;

  /** The points of the query from {@code first} on. */
  Job(BackendFactory blueprint, RawBatch query, int first) {
    this.blueprint = blueprint;
    this.request = query.request();
    this.points = new double[query.size() - first][];
    for (int k = 0; k < points.length; k++) {
      points[k] = query.point(first + k);
    }
  }

  /** In the executor. The user's errors go back as data, or Spark would run the task again. */
  Reply run() {
    RawBatch query = new RawBatch(points[0].length, new OutputLayout());
    for (double[] point : points) {
      query.add(point);
    }
    query.ask(request);
    try {
      ExecutorCache.lend(blueprint, source -> TimeSlice.answer(source, query, SparkBackend.GRAIN));
      return new Reply(query, null);
    } catch (PointException | DgoException e) {
      return new Reply(query, e);
    }
  }

  @Override
  public String toString() {
    String more =
        points.length > 1 ? " and " + Formatting.count(points.length - 1, "other point") : "";
    return "x = " + Formatting.vector(points[0]) + more;
  }
}
