package jdgo.evaluation;

import java.util.ArrayList;
import java.util.List;
import jdgo.journal.EvaluationCache;
import jdgo.model.Option;
import jdgo.model.Stop;
import jdgo.space.Space;
import jdgo.store.IntList;

/**
 * Evaluates the batches of one run: the one place that counts, keeps the budget, and knows the best
 * point. It takes the answers of a batch in the batch's order, however they came in.
 */
public final class Evaluator {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Sees every evaluation, in the order in which they count. */
  public interface Listener {
    /** Point {@code i} of the batch has been counted. */
    void evaluated(Batch batch, int i);
  }

  private final ProblemSpec task;
  private final Space space;
  private final Backend source;
  private final ConstraintSet feasibility;
  private final boolean constraintsFirst;
  private final double sign;
  private final CompletionListener watch;
  private final List<Listener> listeners = new ArrayList<>();
  private final RawBatch feasibleOnes;
  private final IntList feasibleIndices = new IntList();

  /** With integers, searches meet the same point again, and then its first answer serves. */
  private final EvaluationCache known;

  private final Batch unknown;

  private long cap = Long.MAX_VALUE;
  private long evaluations;
  private long failed;
  private long errors;
  private String firstError;
  private volatile Sample best;

  /**
   * With {@code constraintsFirst} the objective is not called at infeasible points, unless it is
   * one function with the constraints. The run's clock is asked after every point whether to go on.
   */
  Evaluator(RunContext run, Backend source, boolean constraintsFirst) {
    this.task = run.task();
    this.space = run.space();
    this.source = source;
    this.feasibility = new ConstraintSet(task, run.options().get(Option.EPT));
    this.constraintsFirst =
        constraintsFirst && task.isConstrained() && task.form() != ProblemSpec.Form.MODEL;
    this.sign = run.options().get(Option.MAXIMIZE) ? -1 : 1;
    this.watch = run.clock();
    int n = task.bounds().dimension();
    this.feasibleOnes = new RawBatch(n, task.shape());
    this.known = space.hasIntegers() ? new EvaluationCache(run.arena(), n) : null;
    this.unknown = new Batch(space, task.shape(), feasibility);
    this.best = Sample.none(n);
  }

  /** An empty batch. */
  public Batch newBatch() {
    return new Batch(space, task.shape(), feasibility);
  }

  /** The numbering and the tolerances of the constraints. */
  public ConstraintSet feasibility() {
    return feasibility;
  }

  /** From now on, passes every evaluation to the listener. */
  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** From now on, halts rather than count beyond {@code total} evaluations. */
  public void cap(long total) {
    cap = total;
  }

  /**
   * Evaluates every point of the batch.
   *
   * @throws StopSignal if the budget or the time ends first; what was evaluated by then counts
   */
  public void evaluate(Batch batch) {
    if (known == null) {
      evaluateAnew(batch);
      return;
    }
    unknown.clear();
    for (int i = 0; i < batch.size(); i++) {
      if (known.expect(batch.query, i)) {
        unknown.query.addFrom(batch.query, i);
      }
    }
    try {
      evaluateAnew(unknown);
    } finally {
      for (int k = 0; k < unknown.size(); k++) {
        known.add(unknown.query, k);
      }
    }
    for (int i = 0; i < batch.size(); i++) {
      known.recall(batch.query, i);
    }
    read(batch, false);
  }

  /** Evaluates every point of the batch, also those that have been evaluated before. */
  public void evaluateAnew(Batch batch) {
    boolean overBudget = batch.size() > cap - evaluations;
    if (overBudget) {
      batch.truncate((int) (cap - evaluations));
    }
    try {
      if (constraintsFirst) {
        askWhereFeasible(batch.query);
      } else {
        ask(
            batch.query,
            task.form() == ProblemSpec.Form.OBJECTIVE
                ? RequestedOutputs.OBJECTIVE
                : RequestedOutputs.BOTH);
      }
    } finally {
      read(batch, true);
    }
    if (task.isConstrained()) {
      feasibility.checkTolerances();
    }
    if (overBudget) {
      throw new StopSignal(Stop.MAXEVALS);
    }
  }

  /**
   * Finds the constraints of the batch's points, and nothing else. These are no evaluations, unless
   * the constraints come from a model.
   */
  public void probeConstraints(Batch batch) {
    if (task.form() == ProblemSpec.Form.MODEL) {
      evaluate(batch);
    } else if (task.form() == ProblemSpec.Form.CONSTRAINED) {
      ask(batch.query, RequestedOutputs.CONSTRAINTS);
    }
  }

  private void ask(RawBatch query, RequestedOutputs request) {
    query.ask(request);
    if (query.size() > 0) {
      source.answer(query, watch);
    }
  }

  private void askWhereFeasible(RawBatch query) {
    if (task.form() == ProblemSpec.Form.CONSTRAINED) {
      ask(query, RequestedOutputs.CONSTRAINTS);
    }
    feasibleOnes.truncate(0);
    feasibleIndices.clear();
    for (int i = 0; i < query.size(); i++) {
      if (query.error(i) == null && feasibility.violation(query, i, 1) == 0) {
        feasibleOnes.addFrom(query, i);
        feasibleIndices.add(i);
      }
    }
    try {
      ask(feasibleOnes, RequestedOutputs.OBJECTIVE);
    } finally {
      for (int k = 0; k < feasibleOnes.size(); k++) {
        query.copyAnswer(feasibleIndices.get(k), feasibleOnes, k);
      }
    }
  }

  /** Reads the answers into the batch, and perhaps counts the points that have theirs. */
  private void read(Batch batch, boolean counts) {
    RawBatch query = batch.query;
    batch.values.clear();
    batch.violations.clear();
    boolean constrained = task.isConstrained();
    boolean needsConstraints = task.form() != ProblemSpec.Form.OBJECTIVE;
    for (int i = 0; i < query.size(); i++) {
      String error = query.error(i);
      double violation = constrained && error == null ? feasibility.violation(query, i, 1) : 0;
      boolean ruledOut = constraintsFirst && violation > 0;
      double value = sign * query.value(i);
      boolean valued = error == null && Math.abs(value) < NONE;
      batch.values.add(valued ? value : NONE);
      batch.violations.add(valued || ruledOut ? violation : NONE);
      boolean answered =
          (query.hasValue(i) || ruledOut) && (query.hasConstraints(i) || !needsConstraints);
      if (counts && (answered || error != null)) {
        count(batch, i, valued || ruledOut);
      }
    }
  }

  private void count(Batch batch, int i, boolean succeeded) {
    evaluations++;
    if (!succeeded) {
      failed++;
      if (batch.query.error(i) != null && errors++ == 0) {
        firstError = batch.query.error(i);
      }
    } else if (best.losesTo(batch.value(i), batch.violation(i))) {
      best = sample(batch, i);
    }
    for (int k = 0; k < listeners.size(); k++) {
      listeners.get(k).evaluated(batch, i);
    }
  }

  /** Point {@code i} of an evaluated batch, to keep. */
  public Sample sample(Batch batch, int i) {
    double[] constraints = new double[feasibility.count()];
    for (int k = 0; k < constraints.length; k++) {
      constraints[k] = batch.constraint(i, k);
    }
    return new Sample(batch.point(i), batch.value(i), batch.violation(i), constraints);
  }

  /** The earliest feasible point of least value; without one, the least violating point. */
  public Sample best() {
    return best;
  }

  /** The least value of a feasible point, or +Inf. */
  public double record() {
    Sample leader = best;
    return leader.isFeasible() ? leader.value() : NONE;
  }

  /** A value of the search in the user's sign, with NaN for none. */
  public double inUserSign(double value) {
    return value == NONE ? Double.NaN : sign * value;
  }

  /** The number of points evaluated. */
  public long evaluations() {
    return evaluations;
  }

  /** The number of points at which the objective was asked and had no value. */
  public long failed() {
    return failed;
  }

  /** The number of failed points at which the user's code threw. */
  public long errors() {
    return errors;
  }

  /** The message of the first of those, or null. */
  public String firstError() {
    return firstError;
  }
}
