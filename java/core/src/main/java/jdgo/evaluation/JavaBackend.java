package jdgo.evaluation;

import java.util.Arrays;
import jdgo.model.Constraints;
import jdgo.model.Model;
import jdgo.model.Objective;
import jdgo.model.Problem;
import jdgo.model.VectorFunction;

/** Calls a problem's Java functions, one point after the other. Each thread needs its own. */
public final class JavaBackend extends QueueBackend {
  private final Objective objective;
  private final Constraints constraints;
  private final Model model;
  private final VectorFunction vector;
  private final boolean skipsErrors;
  private final double[] x;
  private final int objectiveLength;

  /** What the objective returns. A vector model's g and h follow it. */
  private final double[] f;

  private final double[] g;
  private final double[] h;
  private volatile boolean cancelled;

  /** With {@code skipsErrors}, an exception fails its point and not the run. */
  public JavaBackend(Problem problem, boolean skipsErrors) {
    this.objective = cancellable(problem.objective());
    this.constraints = problem.constraints().orElse(null);
    this.model = problem.model().map(this::cancellableModel).orElse(null);
    this.vector = problem.vectorFunction().map(this::cancellableVector).orElse(null);
    this.objectiveLength = problem.objectiveLength();
    this.f =
        new double
            [objectiveLength + (model == null ? 0 : problem.inequalities() + problem.equalities())];
    this.skipsErrors = skipsErrors;
    this.x = new double[problem.bounds().dimension()];
    this.g = new double[problem.inequalities()];
    this.h = new double[problem.equalities()];
  }

  private Objective cancellable(Objective plain) {
    if (!(plain instanceof CancellableFunction)) {
      return plain;
    }
    Model watched = cancellableModel((CancellableFunction) plain);
    return at -> watched.evaluate(at, new double[0], new double[0]);
  }

  private Model cancellableModel(Model plain) {
    return plain instanceof CancellableFunction
        ? (at, gs, hs) -> ((CancellableFunction) plain).evaluate(at, gs, hs, () -> cancelled)
        : plain;
  }

  private VectorFunction cancellableVector(VectorFunction plain) {
    return plain instanceof CancellableFunction
        ? (at, out) -> ((CancellableFunction) plain).evaluate(at, out, () -> cancelled)
        : plain;
  }

  @Override
  public void cancel() {
    cancelled = true;
  }

  @Override
  protected void answerQueued(CompletionListener listener) {
    while (queued() > 0) {
      call(batch(), index(0), requested());
      report(1, listener);
    }
  }

  /** Answers a point at once, without the queue. */
  void call(RawBatch batch, int i, RequestedOutputs wanted) {
    boolean wantsConstraints = wanted.wants(OutputKind.G);
    try {
      // The point is copied again for each function, because the first may have changed it.
      if (model != null && wantsConstraints) {
        batch.point(i, x, 0);
        callModel();
        batch.set(i, OutputKind.F, f, 0, objectiveLength);
      } else {
        if (wanted.wants(OutputKind.F)) {
          batch.point(i, x, 0);
          callObjective();
          batch.set(i, OutputKind.F, f, 0, objectiveLength);
        }
        if (wantsConstraints) {
          batch.point(i, x, 0);
          constraints.evaluate(x, g, h);
        }
      }
      if (wantsConstraints) {
        batch.set(i, OutputKind.G, g);
        batch.set(i, OutputKind.H, h);
      }
    } catch (CommandFailure e) {
      batch.fail(i, e.getMessage());
    } catch (StopSignal signal) {
      throw signal;
    } catch (RuntimeException e) {
      if (!skipsErrors) {
        throw new PointException(batch.point(i), e);
      }
      batch.fail(i, e.toString());
    }
  }

  private void callObjective() {
    if (vector == null) {
      f[0] = objective.value(x);
    } else {
      // An entry that the function leaves out must not keep the value of the point before.
      Arrays.fill(f, Double.NaN);
      vector.evaluate(x, f);
    }
  }

  private void callModel() {
    if (vector == null) {
      f[0] = model.evaluate(x, g, h);
    } else {
      callObjective();
      System.arraycopy(f, objectiveLength, g, 0, g.length);
      System.arraycopy(f, objectiveLength + g.length, h, 0, h.length);
    }
  }
}
