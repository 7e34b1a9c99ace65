package jdgo.evaluation;

import jdgo.model.Constraints;
import jdgo.model.Model;
import jdgo.model.Objective;
import jdgo.model.Problem;

/** Calls a problem's Java functions, one point after the other. Each thread needs its own. */
public final class JavaBackend extends QueueBackend {
  private final Objective objective;
  private final Constraints constraints;
  private final Model model;
  private final boolean skipsErrors;
  private final double[] x;
  private final double[] f = new double[1];
  private final double[] g;
  private final double[] h;
  private volatile boolean cancelled;

  /** With {@code skipsErrors}, an exception fails its point and not the run. */
  public JavaBackend(Problem problem, boolean skipsErrors) {
    this.objective = cancellable(problem.objective());
    this.constraints = problem.constraints().orElse(null);
    this.model = problem.model().map(this::cancellableModel).orElse(null);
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

  @Override
  public void cancel() {
    cancelled = true;
  }

  @Override
  protected void answerQueued(CompletionListener listener) {
    while (queued() > 0) {
      call(batch(), index(0));
      report(1, listener);
    }
  }

  private void call(RawBatch batch, int i) {
    boolean wantsConstraints = batch.requested(i).wants(OutputKind.G);
    try {
      // The point is copied again for each function, because the first may have changed it.
      if (model != null && wantsConstraints) {
        batch.point(i, x, 0);
        f[0] = model.evaluate(x, g, h);
        batch.set(i, OutputKind.F, f);
      } else {
        if (batch.requested(i).wants(OutputKind.F)) {
          batch.point(i, x, 0);
          f[0] = objective.value(x);
          batch.set(i, OutputKind.F, f);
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
}
