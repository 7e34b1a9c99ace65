package jdgo.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.model.Option;
import jdgo.model.Stop;
import jdgo.space.Space;
import jdgo.store.Arena;
import jdgo.store.IntList;

/**
 * Evaluates the batches of one run: the one place that counts evaluations, enforces the budget and
 * knows the incumbent. It counts the points of a batch in the batch's order, in whatever order
 * their answers arrived.
 */
public final class Evaluator {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Sees every evaluation, in the order in which they count. */
  public interface Listener {
    /** Point {@code i} of the batch has been counted. */
    void evaluated(Batch batch, int i);
  }

  private final ProblemSpec spec;
  private final Space space;
  private final Backend backend;
  private final ConstraintSet constraints;
  private boolean constraintsFirst;
  private final double sign;
  private final CompletionListener watch;
  private final List<Listener> listeners = new ArrayList<>();
  private final Arena arena;
  private Archive archive;

  /** With integers, a search meets the same point again, and then reuses its first answer. */
  private final boolean reusesPoints;

  /** The points of a batch that the archive lacks, and each point's number in the archive. */
  private final Batch unknown;

  private final IntList interned = new IntList();

  private long cap = Long.MAX_VALUE;
  private long evaluations;

  private long paid;
  private final FailureLog failures = new FailureLog();
  private volatile Sample best;

  /**
   * With {@code constraintsFirst} the objective is not called at infeasible points, unless it is
   * one function with the constraints. The deadline is checked after every point.
   */
  Evaluator(RunContext run, Backend backend, boolean constraintsFirst) {
    this.spec = run.spec();
    this.space = run.space();
    this.backend = backend;
    this.constraints =
        new ConstraintSet(spec, run.options().get(Option.EPT), !run.isGiven(Option.EPT));
    this.constraintsFirst =
        constraintsFirst && spec.isConstrained() && spec.form() != ProblemSpec.Form.MODEL;
    this.sign = run.options().get(Option.MAXIMIZE) ? -1 : 1;
    this.watch = run.deadline();
    int n = spec.bounds().dimension();
    this.arena = run.arena();
    this.reusesPoints = space.hasIntegers();
    this.archive = reusesPoints ? new Archive(arena, n) : null;
    this.unknown = new Batch(space, spec.layout(), constraints);
    this.best = Sample.none(n);
  }

  /** An empty batch. */
  public Batch newBatch() {
    return new Batch(space, spec.layout(), constraints);
  }

  /** The numbering and the tolerances of the constraints. */
  public ConstraintSet constraints() {
    return constraints;
  }

  /** The archive. The first call starts it, and must come before the first evaluation. */
  public Archive archive() {
    if (archive == null) {
      archive = new Archive(arena, spec.bounds().dimension());
    }
    return archive;
  }

  /** Replaces the batch's points by one row of the archive, with all its outputs. */
  public void load(int row, Batch into) {
    double[] x = space.newPoint();
    archive.point(row, x);
    into.clear();
    archive.restore(row, into.raw, into.add(x));
    read(into, false);
  }

  /** From now on, passes every evaluation to the listener. */
  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** From now on, the objective is not called where an inequality is violated by any amount. */
  public void evaluateOnlyFeasiblePoints() {
    constraints.makeInequalitiesExact();
    constraintsFirst = spec.isConstrained() && spec.form() != ProblemSpec.Form.MODEL;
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
    if (!reusesPoints) {
      evaluateAnew(batch);
      return;
    }
    unknown.clear();
    interned.clear();
    for (int i = 0; i < batch.size(); i++) {
      interned.add(archive.intern(batch.raw, i));
      if (archive.firstRow(interned.last()) == Archive.NONE) {
        archive.setFirstRow(interned.last(), Archive.PENDING);
        unknown.raw.addFrom(batch.raw, i);
      }
    }
    try {
      evaluateAnew(unknown);
    } finally {
      for (int i = 0; i < batch.size(); i++) {
        int row = archive.firstRow(interned.get(i));
        if (row >= 0) {
          archive.restore(row, batch.raw, i);
        } else {
          archive.setFirstRow(interned.get(i), Archive.NONE);
        }
      }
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
        askWhereFeasible(batch.raw);
      } else {
        ask(
            batch.raw,
            spec.form() == ProblemSpec.Form.OBJECTIVE
                ? RequestedOutputs.OBJECTIVE
                : RequestedOutputs.BOTH);
      }
    } finally {
      read(batch, true);
    }
    if (spec.isConstrained()) {
      constraints.checkTolerances();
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
    if (spec.form() == ProblemSpec.Form.MODEL) {
      evaluate(batch);
    } else if (spec.form() == ProblemSpec.Form.CONSTRAINED) {
      ask(batch.raw, RequestedOutputs.CONSTRAINTS);
    }
  }

  private void ask(RawBatch raw, RequestedOutputs request) {
    backend.answer(raw, request, watch);
  }

  private void askWhereFeasible(RawBatch raw) {
    if (spec.form() == ProblemSpec.Form.CONSTRAINED) {
      ask(raw, RequestedOutputs.CONSTRAINTS);
    }
    boolean open = false;
    for (int i = 0; i < raw.size(); i++) {
      if (raw.error(i) == null && constraints.violation(raw, i, 1) == 0) {
        raw.request(i, RequestedOutputs.OBJECTIVE);
        backend.submit(raw, i);
        open = true;
      }
    }
    while (open) {
      open = backend.await(watch);
    }
  }

  /** Reads the answers into the batch, and perhaps counts the points that have theirs. */
  private void read(Batch batch, boolean counts) {
    RawBatch raw = batch.raw;
    batch.values.clear();
    batch.violations.clear();
    boolean constrained = spec.isConstrained();
    boolean needsConstraints = spec.form() != ProblemSpec.Form.OBJECTIVE;
    for (int i = 0; i < raw.size(); i++) {
      String error = raw.error(i);
      double violation = constrained && error == null ? constraints.violation(raw, i, 1) : 0;
      boolean ruledOut = constraintsFirst && violation > 0;
      double value = sign * raw.value(i);
      boolean complex = (Double.isNaN(value) || violation == NONE) && raw.isComplex(i);
      boolean valued = error == null && Math.abs(value) < NONE && !complex;
      batch.values.add(valued ? value : NONE);
      batch.violations.add(valued || ruledOut ? violation : NONE);
      boolean answered =
          (raw.has(i, OutputKind.F) || ruledOut) && (raw.has(i, OutputKind.H) || !needsConstraints);
      if (counts && (answered || error != null)) {
        count(batch, i, (valued || ruledOut) && !complex);
      }
    }
  }

  private void count(Batch batch, int i, boolean succeeded) {
    evaluations++;
    paid += batch.raw.isPaid(i) ? 1 : 0;
    if (!succeeded) {
      failures.add(batch.raw, i);
    } else if (best.losesTo(batch.value(i), batch.violation(i))) {
      best = sample(batch, i);
    }
    if (archive != null) {
      archive.add(batch, i);
    }
    for (int k = 0; k < listeners.size(); k++) {
      listeners.get(k).evaluated(batch, i);
    }
  }

  /** Point {@code i} of an evaluated batch, to keep. */
  public Sample sample(Batch batch, int i) {
    double[] values = new double[constraints.count()];
    Arrays.setAll(values, k -> batch.constraint(i, k));
    return new Sample(batch.point(i), batch.value(i), batch.violation(i), values);
  }

  /**
   * The incumbent: the earliest feasible point of least value, or else the least violating point.
   */
  public Sample best() {
    return best;
  }

  /** The incumbent's value, or +Inf while no point is feasible. */
  public double incumbentValue() {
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

  /** With a journal: how many of the evaluations it could not supply. */
  public long paid() {
    return paid;
  }

  /** The points at which the objective was called and had no value. */
  public FailureLog failures() {
    return failures;
  }
}
