package jdgo.host.protocol;

import java.util.Arrays;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;

/**
 * What {@code dgo.internal.answer} tells: how many points, the lengths of g and h, then what was
 * asked: all f, all g, all h.
 */
public final class ReplyCodec {
  private static final int HEADER = 3;

  private ReplyCodec() {}

  /** The number by which {@code .m} code knows a request: 1 objective, 2 constraints, 3 both. */
  public static int code(RequestedOutputs request) {
    return (request.wantsObjective() ? 1 : 0) + (request.wantsConstraints() ? 2 : 0);
  }

  /** Answers the points from {@code first} on, except those that have failed; says how many. */
  public static int store(double[] told, RawBatch query, int first) {
    RequestedOutputs request = query.request();
    int count = (int) told[0];
    int inequalities = (int) told[1];
    int equalities = (int) told[2];
    int gStart = HEADER + (request.wantsObjective() ? count : 0);
    int hStart = gStart + count * inequalities;
    for (int k = 0, i = first; k < count; k++, i++) {
      if (query.error(i) == null && request.wantsConstraints()) {
        query.setConstraints(
            i, slice(told, gStart, k, inequalities), slice(told, hStart, k, equalities));
      }
      if (query.error(i) == null && request.wantsObjective()) {
        query.setValue(i, told[HEADER + k]);
      }
    }
    return count;
  }

  private static double[] slice(double[] told, int start, int k, int length) {
    return Arrays.copyOfRange(told, start + k * length, start + (k + 1) * length);
  }
}
