package jdgo.evaluation;

import jdgo.model.Constraints;
import jdgo.model.Model;
import jdgo.model.Objective;
import jdgo.model.Problem;

/** Calls a problem's Java functions, one point after the other. Each thread needs its own. */
public final class JavaBackend implements Backend {
  private final Objective objective;
  private final Constraints constraints;
  private final Model model;
  private final boolean skipsErrors;
  private final double[] x;
  private final double[] g;
  private final double[] h;
  private volatile boolean cancelled;

  /** With {@code skipsErrors}, an exception fails its point and not the run. */
  public JavaBackend(Problem problem, boolean skipsErrors) {
    this.objective = watchedObjective(problem.objective());
    this.constraints = problem.constraints().orElse(null);
    this.model = problem.model().map(this::watchedModel).orElse(null);
    this.skipsErrors = skipsErrors;
    this.x = new double[problem.bounds().dimension()];
    this.g = new double[problem.inequalities()];
    this.h = new double[problem.equalities()];
  }

  private Objective watchedObjective(Objective plain) {
    if (!(plain instanceof CancellableFunction)) {
      return plain;
    }
    Model watched = watchedModel((CancellableFunction) plain);
    return at -> watched.evaluate(at, new double[0], new double[0]);
  }

  private Model watchedModel(Model plain) {
    return plain instanceof CancellableFunction
        ? (at, gs, hs) -> ((CancellableFunction) plain).evaluate(at, gs, hs, () -> cancelled)
        : plain;
  }

  @Override
  public void cancel() {
    cancelled = true;
  }

  @Override
  public void answer(RawBatch query, CompletionListener receipt) {
    for (int i = 0; i < query.size(); i++) {
      call(query, i);
      receipt.answered(i);
    }
  }

  /**
   * Answers one point.
   *
   * @throws StopSignal if a cancellation broke it off, and it has no answer
   */
  public void call(RawBatch query, int i) {
    try {
      // The point is read anew for each function, because the first may have changed it.
      if (model != null && query.request().wantsConstraints()) {
        query.point(i, x);
        query.setValue(i, model.evaluate(x, g, h));
        query.setConstraints(i, g, h);
        return;
      }
      if (query.request().wantsObjective()) {
        query.point(i, x);
        query.setValue(i, objective.value(x));
      }
      if (query.request().wantsConstraints()) {
        query.point(i, x);
        constraints.evaluate(x, g, h);
        query.setConstraints(i, g, h);
      }
    } catch (CommandFailure e) {
      query.fail(i, e.getMessage());
    } catch (StopSignal halt) {
      throw halt;
    } catch (RuntimeException e) {
      if (!skipsErrors) {
        throw new PointException(query.point(i), e);
      }
      query.fail(i, e.toString());
    }
  }
}
