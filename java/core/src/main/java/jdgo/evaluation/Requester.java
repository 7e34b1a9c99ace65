package jdgo.evaluation;

import java.util.Arrays;
import jdgo.model.Option;
import jdgo.store.IntList;

/**
 * Sends points to the backend: with rising ids, for the outputs that the problem has, and no more
 * than {@code maxpending} at once. With <i>constraints first</i> the objective is not called at
 * infeasible points, unless it is one function with the constraints.
 */
final class Requester implements CompletionListener {
  private final ProblemSpec spec;
  private final Backend backend;
  private final ConstraintSet constraints;
  private final Deadline deadline;
  private final RequestedOutputs everything;
  private final int maxPending;
  private boolean constraintsFirst;

  /** The indices of the points that the backend has not reported yet, and their number. */
  private boolean[] open = new boolean[16];

  private int pending;
  private long lastId;

  Requester(RunContext run, Backend backend, ConstraintSet constraints, boolean constraintsFirst) {
    this.spec = run.spec();
    this.backend = backend;
    this.constraints = constraints;
    this.deadline = run.deadline();
    this.everything = RequestedOutputs.of(true, spec.form() != ProblemSpec.Form.OBJECTIVE);
    this.maxPending = run.options().get(Option.MAXPENDING).intValue();
    if (constraintsFirst) {
      putConstraintsFirst();
    }
  }

  void putConstraintsFirst() {
    constraintsFirst = spec.isConstrained() && spec.form() != ProblemSpec.Form.MODEL;
  }

  boolean isConstraintsFirst() {
    return constraintsFirst;
  }

  /**
   * Answers the points of a range; with {@code origins}, only those that are new to the archive.
   */
  void answer(RawBatch batch, int from, int to, IntList origins) {
    if (backend instanceof JavaBackend && origins == null && !constraintsFirst) {
      // Java functions answer at once, and the queue would cost as much as a cheap one does.
      for (int i = from; i < to; i++) {
        ((JavaBackend) backend).call(batch, i, everything);
        deadline.check();
      }
      return;
    }
    if (constraintsFirst && spec.form() == ProblemSpec.Form.CONSTRAINED) {
      for (int i = from; i < to; i++) {
        if (origins == null || origins.get(i) == Archive.NONE) {
          submit(batch, i, RequestedOutputs.CONSTRAINTS);
        }
      }
      awaitAll();
    }
    for (int i = from; i < to; i++) {
      if ((origins == null || origins.get(i) == Archive.NONE)
          && !(constraintsFirst && isRuledOut(batch, i))) {
        submit(batch, i, constraintsFirst ? RequestedOutputs.OBJECTIVE : everything);
      }
    }
    awaitAll();
  }

  private boolean isRuledOut(RawBatch batch, int i) {
    return batch.error(i) != null || constraints.violation(batch, i, 1) > 0;
  }

  void answerConstraints(RawBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      submit(batch, i, RequestedOutputs.CONSTRAINTS);
    }
    awaitAll();
  }

  /** Whether point {@code i} has all the outputs that it will get. */
  boolean isComplete(RawBatch batch, int i) {
    boolean hasConstraints = batch.has(i, OutputKind.H) || !everything.wants(OutputKind.H);
    return batch.error(i) != null
        || (hasConstraints
            && (batch.has(i, OutputKind.F) || (constraintsFirst && isRuledOut(batch, i))));
  }

  /** Queues a point for all outputs. */
  void submit(RawBatch batch, int i) {
    submit(batch, i, everything);
  }

  private void submit(RawBatch batch, int i, RequestedOutputs wanted) {
    while (pending >= maxPending) {
      await();
    }
    batch.request(i, wanted);
    batch.setId(i, ++lastId);
    if (i >= open.length) {
      open = Arrays.copyOf(open, 2 * batch.size());
    }
    open[i] = true;
    backend.submit(batch, i);
    pending++;
  }

  /** Waits until the backend has reported point {@code i}. */
  void awaitReported(int i) {
    while (open[i]) {
      await();
    }
  }

  private void await() {
    try {
      backend.await(this);
    } catch (RuntimeException | Error e) {
      pending = 0;
      throw e;
    }
  }

  void awaitAll() {
    while (pending > 0) {
      await();
    }
  }

  @Override
  public void answered(int i) {
    open[i] = false;
    pending--;
    deadline.check();
  }
}
