package jdgo.bridge;

import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.PointException;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Problem;
import jdgo.store.DoubleList;
import jdgo.text.Formatting;

/**
 * A host calls a handle whose function lives in Java.
 *
 * <p>A call is 1 for the objective, 2 for the constraints or 4 for a library problem's residuals,
 * the rows of x, then x. A reply is 1, the number of points, the lengths of f, g and h, then f, g
 * and h for each point, NaN where not asked, and a packed text if a command failed; or 0 and a
 * packed error.
 */
public final class JavaFunctionCall {
  private static final long WAIT_MILLIS = 90;
  private static final long CLOSING_MILLIS = 1000;

  private final FutureTask<double[]> reply;
  private final Thread thread;

  /** Starts a call on a thread of its own, so that the host notices Ctrl-C meanwhile. */
  public JavaFunctionCall(String recipe, double[] call) {
    reply = new FutureTask<>(() -> evaluate(recipe, call));
    thread = new Thread(reply, "jdgo-call");
    thread.setDaemon(true);
    thread.start();
  }

  /** The reply; or, if it has not come within a moment, nothing. */
  public double[] await() throws InterruptedException, ExecutionException {
    try {
      return reply.get(WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException notYet) {
      return new double[0];
    }
  }

  /** Ends the call's process, if that still runs. */
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join(CLOSING_MILLIS);
  }

  /** Makes a call on the host's own thread. */
  public static double[] evaluate(String recipe, double[] call) {
    DoubleList reply = new DoubleList();
    try {
      answer(recipe, call, reply);
    } catch (DgoException | PointException e) {
      Throwable cause = e instanceof PointException ? e.getCause() : e;
      reply.clear();
      reply.add(0);
      reply.addAll(
          ValueCodec.error(
              cause instanceof DgoException
                  ? (DgoException) cause
                  : new DgoException("objective", e.getMessage())));
    }
    return reply.toArray(0);
  }

  private static void answer(String recipe, double[] call, DoubleList reply) {
    int cells = call.length - 2;
    boolean wantsObjective = call[0] != 2;
    Problem problem = problem(recipe, wantsObjective, call[1] == 1 ? cells : (int) call[1]);
    if (call[0] == 1 && JavaFunctions.isOfLibrary(recipe)) {
      problem = Problem.of(problem.objective(), problem.bounds()).named(problem.name());
    }
    int n = problem.bounds().dimension();
    if (call[1] != n && !(call[1] == 1 && cells == n)) {
      throw new DgoException(
          "dimension",
          problem.name()
              + " takes a point of "
              + Formatting.count(n, "value")
              + ", or such columns.");
    }
    RawBatch batch = new RawBatch(n, ProblemSpec.of(problem).layout());
    for (int at = 2; at < call.length; at += n) {
      batch.add(Arrays.copyOfRange(call, at, at + n));
    }
    RequestedOutputs wanted =
        RequestedOutputs.of(wantsObjective, !wantsObjective || problem.model().isPresent());
    new JavaBackend(problem, false).answer(batch, wanted, i -> {});
    boolean constrained = wanted.wants(OutputKind.G);
    reply.addAll(
        1,
        batch.size(),
        problem.objectiveLength(),
        constrained ? problem.inequalities() : 0,
        constrained ? problem.equalities() : 0);
    String failure = null;
    for (int i = 0; i < batch.size(); i++) {
      for (OutputKind output : constrained ? OutputKind.ALL : OutputKind.ALL.subList(0, 1)) {
        reply.addAll(batch.get(i, output));
      }
      failure = failure == null ? batch.error(i) : failure;
    }
    String warning = failure;
    if (warning != null) {
      reply.addAll(ValueCodec.reply(() -> warning));
    }
  }

  /** A function outside Java takes points of any length. */
  private static Problem problem(String recipe, boolean wantsObjective, int length) {
    if (JavaFunctions.isOfLibrary(recipe)) {
      return JavaFunctions.open(recipe);
    }
    if (length < 1 || length > Bounds.MAX_DIMENSION) {
      throw new DgoException(
          "dimension",
          "x has " + Formatting.count(length, "value") + ": give a point, or columns.");
    }
    Bounds box = Bounds.cube(length, 0, 1);
    return wantsObjective
        ? JavaFunctions.problem(recipe, box)
        : JavaFunctions.constrain(Problem.of(x -> Double.NaN, box), recipe);
  }
}
