package jdgo.host.protocol;

import jdgo.evaluation.OutputKind;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;

/**
 * Decodes a host's answers to some points: the number of points, the lengths of g and h, and then
 * what was requested: f at all points, g at all points, h at all points. The length of f follows
 * from that of the reply. If each point has just one number, the host may give -1 as their count.
 */
public final class ReplyCodec {
  private static final int HEADER = 3;

  private ReplyCodec() {}

  /** The number by which {@code .m} code knows a request: 1 objective, 2 constraints, 3 both. */
  public static int code(RequestedOutputs request) {
    return (request.wants(OutputKind.F) ? 1 : 0) + (request.wants(OutputKind.G) ? 2 : 0);
  }

  /**
   * Gives the first points of the queue their outputs, unless they have failed. Returns how many.
   */
  public static int store(double[] reply, QueueBackend queue) {
    int count = reply[0] < 0 ? reply.length - HEADER : (int) reply[0];
    RawBatch batch = queue.batch();
    int at = HEADER;
    int objectiveLength =
        (reply.length - HEADER) / Math.max(1, count) - (int) (reply[1] + reply[2]);
    for (OutputKind output : OutputKind.ALL) {
      int length = output == OutputKind.F ? objectiveLength : (int) reply[output.index];
      for (int k = 0; k < count && queue.requested().wants(output); k++, at += length) {
        if (batch.error(queue.index(k)) == null) {
          batch.set(queue.index(k), output, reply, at, length);
        }
      }
    }
    return count;
  }
}
