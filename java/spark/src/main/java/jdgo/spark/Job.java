package jdgo.spark;

import java.io.Serializable;
import jdgo.app.BackendFactory;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.PointException;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.DgoException;
import jdgo.parallel.TimeSlice;
import jdgo.text.Formatting;

/** Points on their way to an executor. */
final class Job implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BackendFactory factory;
  private final RequestedOutputs request;
  private final double[][] points;

  /** All queued points. */
  Job(BackendFactory factory, QueueBackend queue) {
    this.factory = factory;
    this.request = queue.requested();
    this.points = new double[queue.queued()][];
    for (int k = 0; k < points.length; k++) {
      points[k] = queue.batch().point(queue.index(k));
    }
  }

  /** In the executor. The user's errors go back as data, or Spark would run the task again. */
  Reply run() {
    RawBatch batch = new RawBatch(points[0].length, new OutputLayout());
    for (double[] point : points) {
      batch.add(point);
    }

    try {
      ExecutorCache.lend(
          factory, backend -> TimeSlice.answer(backend, batch, request, SparkBackend.GRAIN));
      return new Reply(batch, null);
    } catch (PointException | DgoException e) {
      return new Reply(batch, e);
    }
  }

  @Override
  public String toString() {
    String more =
        points.length > 1 ? " and " + Formatting.count(points.length - 1, "other point") : "";
    return "x = " + Formatting.vector(points[0]) + more;
  }
}
